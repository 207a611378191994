use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(skip r"\s*")]
enum Token {
    #[regex("[0-9]*")]
    Digits,
    #[token("")]
    Nothing,
    #[regex("[a-z]+(?=:)")]
    Label,
    #[regex(r"[0-9]+(?!\.)")]
    Whole,
    #[regex("(?<=@)[a-z]+")]
    Handle,
    #[regex(r"(['`]).*\1")]
    Quoted,
    #[regex("+")]
    Plus,
    #[regex("0x[0-9a-f+")]
    Unclosed,
    #[regex("größe[z-a]")]
    Backwards,
    #[regex(r"\p{Leter}+")]
    Property,
    #[regex("a", followed_by = "b{2,1}")]
    Context,
    #[regex(b"\xFF+")]
    Bytes,
    #[regex("(monday|tuesday|wednesday|thursday|friday)\n\\q(saturday|sunday|holiday|birthday|payday|someday)")]
    Long,
}

#[derive(Lexer)]
#[lexer(utf8 = false)]
enum Bytes {
    #[regex(r"a\b.")]
    Boundary,
}

fn main() {
    Token::lexer("").count();
    Bytes::lexer(b"").count();
}
