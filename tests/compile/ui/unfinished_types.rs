use lexer_runtime::Lexer;

#[derive(Clone, Debug, Default, PartialEq)]
enum Problem {
    #[default]
    Unknown,
    Open(usize),
}

#[derive(Lexer)]
enum NoErrorType {
    #[regex("'a*'", unfinished = Problem::Unknown)]
    Text,
}

#[derive(Lexer)]
#[lexer(error = Problem)]
enum WrongType {
    #[regex("'a*'", unfinished = Problem::Open)]
    Function,
    #[regex("<a*>", unfinished = "unmatched")]
    Quoted,
}

fn main() {}
