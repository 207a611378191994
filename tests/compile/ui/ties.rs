use lexer_runtime::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex("[a-q]+7")]
    Lower,
    #[regex("[q-z]+7")]
    Upper,
}

#[derive(Lexer)]
#[lexer(skip r"\s+")]
enum Copied {
    #[token("+")]
    Plus,
    #[token("+")]
    Add,
    #[regex(r"\n")]
    Newline,
}

#[derive(Lexer)]
#[lexer(utf8 = false, modes(Code, Data))]
enum Modal {
    #[regex(b"[\x80-\xF0]", mode(Code, Data))]
    Low,
    #[regex(b"[\xF0-\xFF]", mode = Data)]
    High,
}

fn main() {
    Token::lexer("").count();
    Copied::lexer("").count();
    Modal::lexer(b"").count();
}
