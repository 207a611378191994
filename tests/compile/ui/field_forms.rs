use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(field_errors = true)]
enum Token {
    #[regex("a(?<n>[0-9])")]
    #[token("a")]
    NotOptional { n: u8 },
    #[regex("b(?<unit>[km])")]
    #[token("b")]
    InNoRule { unit: Option<char>, count: Option<u8> },
    #[token("c")]
    InItsOnlyRule { flag: bool },
    #[regex("d(?<n>[0-9])?", |_, n: u8| n)]
    Parameter(u8),
    #[regex("f(?<n>[0-9])")]
    #[lexer(field_errors)]
    OnAVariant { n: u8 },
}

fn main() {}
