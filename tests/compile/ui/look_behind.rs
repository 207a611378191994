use lexer_runtime::Lexer;

#[derive(Lexer)]
enum Options {
    #[token("b", preceded_by = Dot)]
    Variant,
    #[token("c", preceded_by = "x", preceded_by = "y")]
    Twice,
    #[token("d", preceeded_by = "x")]
    Misspelt,
    #[lexer(fallback, preceded_by = "x")]
    Fallback,
}

#[derive(Lexer)]
enum Patterns {
    #[token("a", preceded_by = "x+")]
    Endless,
    #[token("b", not_preceded_by = "x{65}")]
    Long,
    #[token("c", preceded_by = "(")]
    Invalid,
    #[token("g", preceded_by = b"\xFF")]
    Bytes,
    #[regex("(?<!x)h")]
    InPattern,
}

fn main() {}
