use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(extras = Vec u8)]
#[lexer(error = Vec<u8)]
#[lexer(type T = 7, crate = "no path")]
enum Types<T> {
    #[token("a")]
    A(T),
}

#[derive(Lexer)]
enum Closures {
    #[token("a", |lex| lex.slice().len() priority = 3)]
    NoComma(usize),
    #[token("b", |lex)]
    OneBar,
    #[regex("(?<c>.)", |_, (c, d)| c)]
    NoName(char),
}

#[derive(Lexer)]
enum HalfTyped {
    #[token("a", |lex| lex.slice().len().)]
    A(usize),
}

#[derive(Lexer)]
enum Statements {
    #[token("a", |lex| let end = lex.span().end; end)]
    A(usize),
}

#[derive(Lexer)]
#[lexer(modes(
    //! Inner.
    First,
    #[allow(dead_code)]
    Second,
    /// Nothing.
))]
enum Documented {
    #[token("a", push = Second)]
    A,
}

fn main() {
    Types::<u8>::lexer("").count();
    Closures::lexer("").count();
    HalfTyped::lexer("").count();
    Documented::lexer("").set_mode(DocumentedMode::First);
}
