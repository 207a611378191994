#[derive(lexer_runtime::Lexer)]
#[lexer(utf8 = false, export_dir = "automata")]
pub enum Token {
    #[token(":=")] Assign,
    #[token("+")]  Plus,
    #[token("-")]  Minus,
    #[token("*")]  Times,
    #[token("/")]  Divide,
    #[token("(")]  Open,
    #[token(")")]  Close,
    #[regex("[a-zA-Z][a-zA-Z0-9]*")]                     Name,
    #[regex(r"[0-9]+|[0-9]*(\.[0-9]|[0-9]\.)[0-9]*")]    Number,
    #[regex(r"[ \t\n]+")]                                Space,
    #[regex(r"(?-u)/\*([^*]|\*+[^*/])*\*+/|//[^\n]*\n")] Comment,
}
