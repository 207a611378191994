use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(subpattern digit = "[0-9]", subpattern word = "[a-z]+")]
#[lexer(subpattern list = r"\((?&item)*\)", subpattern item = "x|(?&list)")]
#[lexer(subpattern broken = "(a|b", subpattern high = b"[\x80-\xFF]")]
enum Token {
    #[regex("(?&digt)+")]
    Misspelt,
    #[regex("(?&exponent)")]
    Unknown,
    #[regex("[^(?&word)]")]
    NotAClass,
    #[regex("[é(?&high)]")]
    Mixed,
    // Their subpatterns have been reported, so these are not.
    #[regex("(?&list)")]
    #[regex("(?&broken)")]
    Users,
}

#[derive(Lexer)]
enum Undeclared {
    #[regex("(?&digit)+")]
    Number,
}

fn main() {
    Token::lexer("").count();
    Undeclared::lexer("").count();
}
