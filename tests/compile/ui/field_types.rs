use lexer_runtime::Lexer;

type Port = u16;

#[derive(Lexer)]
enum Aliases {
    #[regex("a(?<port>[0-9]+)?")]
    MayBeAbsent { port: Port },
    #[regex("b(?<port>[0-9]+)")]
    #[token("b")]
    OneRuleLacksIt { port: Port },
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Problem;

#[derive(Lexer)]
#[lexer(error = Problem, field_errors)]
enum NoConversion {
    #[regex("(?<host>[a-z]+):(?<port>[0-9]+)")]
    Address { host: String, port: u16 },
}

#[derive(Lexer)]
enum OnARule {
    #[regex("[0-9]+", field_errors)]
    Number(u8),
}

fn main() {}
