use lexer_runtime::Lexer;

#[derive(Lexer)]
enum Options {
    #[regex(" +", skip)]
    Space,
    #[token("a", ignore_case)]
    A,
    #[token("b", popp)]
    B,
}

struct Opaque;

#[derive(Lexer)]
enum Field {
    #[regex("(?<part>[a-z]+)=")]
    Pair { part: Opaque },
}

fn main() {}
