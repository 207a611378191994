use lexer_runtime::Lexer;

#[derive(Lexer)]
struct Struct;

#[derive(Lexer)]
union Union {
    byte: u8,
}

#[derive(Lexer)]
enum Variants {
    #[token("a")]
    Pair(u8, u8),
    #[token("b")]
    Named { value: u8 },
    #[token("c")]
    Empty(),
    #[lexer(fallback, end)]
    First,
    #[lexer(fallback, end)]
    Second,
    #[lexer(fallbak, name = "a", name = "b")]
    Third,
}

#[derive(Lexer)]
enum TwoLifetimes<'a, 'b> {
    #[token("a")]
    A(&'a str),
    B(&'b str),
}

#[derive(Lexer)]
#[lexer(lifetime = 'src, type Numbr = u8)]
enum Generic<'source, Number> {
    #[token("a")]
    A(&'source str),
    B(Number),
}

fn main() {
    Struct::lexer("").count();
    Variants::lexer("").count();
    TwoLifetimes::lexer("").count();
    Generic::<u8>::lexer("").count();
}
