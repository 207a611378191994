use lexer_runtime::{Lexer, Stream};

#[derive(Clone, Debug, PartialEq)]
struct NoDefault;

#[derive(Lexer)]
#[lexer(error = NoDefault)]
enum BadError {
    #[token("a")]
    A,
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Problem;

#[derive(Lexer)]
#[lexer(error(Problem, |_| "text"))]
enum BadErrorCallback {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(extras = NoDefault)]
enum NeedsExtras {
    #[token("a")]
    A,
}

#[derive(Lexer)]
enum Borrowed<'s> {
    #[token("a")]
    A(&'s str),
}

fn main() {
    NeedsExtras::lexer("");
    Stream::<Borrowed, _>::new(std::io::empty());
}
