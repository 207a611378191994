use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(modes(A(includes = B), B(includes = C), C(includes = A), Own(includes = Own)))]
enum IncludesCircle {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(modes(A(otherwise = B), B(otherwise = A), Own(otherwise = Own)))]
enum OtherwiseCircle {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(modes(
    Main,
    Unknown(includes = Mian),
    Bare(includes),
    Empty(includes()),
    Every(includes = _),
    Bracketed(includes = [Main, Bare]),
    Misspelt(include = Main),
    Unnamed(Main),
    Assigned = Main,
))]
enum Includes {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(modes(
    Main,
    Unknown(otherwise = pip),
    Bare(otherwise),
    Several(otherwise(Main, Bare)),
    Twice(otherwise = pop, otherwise = Main),
    Popped(pop),
))]
enum Otherwise {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(modes(Main(unmatched = gaps), Twice(unmatched = gap, unmatched = run), Text(fallback), Code(skip " ")))]
enum Unmatched {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(modes(Main, Inner), includes = Main, otherwise = pop)]
enum Misplaced {
    #[token("a", otherwise = pop)]
    A,
    #[token("b", includes = Main)]
    B,
}

#[derive(Lexer)]
#[lexer(modes(Main, Inner))]
enum Fallbacks {
    #[token("a", mode = _)]
    A,
    #[lexer(fallback, mode = Inner)]
    First,
    #[lexer(fallback, mode(Main, Inner))]
    Second,
    #[lexer(fallback, mode = Outer)]
    Unknown,
    #[lexer(fallback)]
    #[lexer(mode = Main)]
    Apart,
}

fn main() {}
