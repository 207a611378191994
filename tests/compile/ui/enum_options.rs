use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(bakend = table, colour = red)]
#[lexer(backend = tabel, bom = drop, unmatched = "one char", utf8 = 0)]
#[lexer(allow(unreachible, "dead code"), state_limit = -1)]
#[lexer(error(String, calback = make))]
enum Misspelt {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(backend = table, backend = direct)]
#[lexer(extras = u8, extras = u16)]
#[lexer(subpattern digit = "[0-9]", subpattern digit = "[0-7]")]
#[lexer(modes(Code, Code), modes(Text))]
#[lexer(error(u8, |_| 1, |_| 2))]
enum Twice {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[regex(" +")]
enum Misplaced {
    #[lexer(skip " +")]
    A,
    B(#[token("b")] u8),
}

fn main() {
    Misspelt::lexer("").count();
    Twice::lexer("").count();
    Misplaced::lexer("").count();
}
