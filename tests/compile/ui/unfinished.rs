use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(unfinished = unmatched)]
enum Misplaced {
    #[regex("'a*'")]
    #[lexer(unfinished = unmatched)]
    Text,
}

#[derive(Lexer)]
enum Malformed {
    #[regex("a+;", unfinished =)]
    NoValue,
    #[regex("b+;", unfinished(unmatched))]
    Brackets,
    #[regex("c+;", unfinished = |lex| Problem::Open(lex.span().start))]
    Closure,
    #[regex("d+;", unfinished = unmatched, unfinished = unmatched)]
    Twice,
    #[regex("e+;", unfinishd = unmatched)]
    Misspelt,
}

// The warning is a deprecation, and only an error has a snapshot.
#[deny(deprecated)]
mod idle {
    #[derive(lexer_runtime::Lexer)]
    enum Token {
        #[regex("[a-z]+", unfinished = unmatched)]
        Word,
        #[token("=")]
        Assign,
        #[token("==", unfinished = unmatched)]
        Equal,
    }
}

fn main() {}
