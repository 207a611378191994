use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer]
#[lexer("a", skip, skip = " ", skip())]
#[lexer(backend, extras =, error, error())]
#[lexer(modes, modes(), allow, export_dir = automata)]
#[lexer(subpattern, subpattern digit, type T, lifetime = a, crate)]
#[lexer(state_limit, state_limit = many)]
#[lexer(display utf8 = true)]
enum Token {
    #[token]
    A,
    #[regex = "b"]
    B,
    #[token()]
    C,
    #[token("d", priority =, callback =, ignore())]
    D,
    #[token("e", followed_by =, ignore = case, mode())]
    E,
    #[token("f" priority = 3)]
    F,
    #[token("g", |lex|)]
    G,
    #[lexer]
    #[lexer(name, name = word, "word")]
    H,
    #[token("i", ignore(7), allow_greedy = yes)]
    I,
}

fn main() {
    Token::lexer("").count();
}
