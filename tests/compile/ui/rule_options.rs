use lexer_runtime::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a", priorty = 3, colour = red)]
    Misspelt,
    #[token("b", ignore(caps), priority = -1)]
    BadValues,
    #[token("c", priority = 1, priority = 2)]
    Twice,
    #[token("d", "e")]
    TwoPatterns,
    #[token("f", |_| true, |_| false)]
    TwoCallbacks,
    #[token("g", || true)]
    NoArgument,
    #[token("h", push = Text)]
    #[token("i", pop)]
    NoModes,
}

#[derive(Lexer)]
#[lexer(modes(Code, Text))]
enum Modal {
    #[token("a", push = Txet)]
    #[token("b", mode(Code, Comment))]
    Misspelt,
    #[token("c", push = Text, pop)]
    TwoChanges,
}

fn main() {
    Token::lexer("").count();
    Modal::lexer("").set_mode(ModalMode::Text);
}
