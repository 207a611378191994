//! Judges the Rust example by the compiler's lexer.

use ra_ap_rustc_lexer::{FrontmatterAllowed, LiteralKind, TokenKind, strip_shebang, tokenize};

use crate::{Lexeme, compare, lex};

/// The number of tokens in `source`, if both lexers give the same spans and kinds.
pub fn check(source: &str) -> Result<usize, String> {
    // The compiler does this before it lexes.
    let source = &source.replace("\r\n", "\n");
    let mut found = lex::rust(source);
    for lexeme in &mut found {
        if let Some(kind) = coarse_kind(lexeme, source) {
            kind.clone_into(&mut lexeme.kind);
        }
    }
    compare(source, &found, &expected(source)).map(|()| found.len())
}

/// The compiler's lexer knows no keywords, and the span of a punctuation mark tells which it is.
fn coarse_kind(lexeme: &Lexeme, source: &str) -> Option<&'static str> {
    let text = &source[lexeme.span.clone()];
    match lexeme.kind.as_str() {
        "Identifier" | Lexeme::ERROR => None,
        kind if kind.eq_ignore_ascii_case(text) || kind.starts_with("Self") => Some("Identifier"),
        _ if matches!(text.as_bytes(), [mark] if mark.is_ascii_punctuation()) => Some("Mark"),
        _ => None,
    }
}

fn expected(source: &str) -> Vec<Lexeme> {
    let shebang = strip_shebang(source);
    let mut lexemes = Vec::from_iter(shebang.map(|end| Lexeme::new("Shebang", 0..end)));
    let mut start = shebang.unwrap_or(0);
    for token in tokenize(&source[start..], FrontmatterAllowed::No) {
        let end = start + token.len as usize;
        if token.kind != TokenKind::Whitespace {
            lexemes.push(Lexeme::new(kind(token.kind), start..end));
        }
        start = end;
    }
    lexemes
}

fn kind(kind: TokenKind) -> &'static str {
    use LiteralKind::*;
    use TokenKind::*;

    match kind {
        LineComment { .. } => "LineComment",
        BlockComment { terminated: true, .. } => "BlockComment",
        Ident | RawIdent => "Identifier",
        Lifetime { .. } | RawLifetime => "Lifetime",
        Literal { kind, .. } => match kind {
            Int { .. } => "Integer",
            Float { .. } => "Float",
            Char { terminated: true } | Byte { terminated: true } => "Character",
            Str { terminated } | ByteStr { terminated } | CStr { terminated } if terminated => {
                "String"
            }
            RawStr { n_hashes } | RawByteStr { n_hashes } | RawCStr { n_hashes }
                if n_hashes.is_some() =>
            {
                "RawString"
            }
            _ => Lexeme::ERROR,
        },
        Semi | Comma | Dot | OpenParen | CloseParen | OpenBrace | CloseBrace | OpenBracket
        | CloseBracket | At | Pound | Tilde | Question | Colon | Dollar | Eq | Bang | Lt | Gt
        | Minus | And | Or | Plus | Star | Slash | Caret | Percent => "Mark",
        _ => Lexeme::ERROR,
    }
}
