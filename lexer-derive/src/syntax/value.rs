//! The value of a literal token, which the compiler gives a derive only as source text.

use proc_macro2::{Span, TokenTree};

use super::tokens::{respan, trees};

#[derive(Debug, PartialEq)]
pub enum Value {
    Str(String),
    Bytes(Vec<u8>),
    Char(char),
    /// In decimal digits.
    Integer(String),
    /// A float or a `bool`, as `concat!` spells it.
    Spelt(String),
    /// A byte, a C string, or a literal that the compiler has refused.
    Other,
}

/// A string in an option.
pub struct Quoted {
    pub value: String,
    pub span: Span,
}

impl Quoted {
    /// The string read as Rust, or nothing if it is not.
    pub fn code(&self) -> Vec<TokenTree> {
        trees(respan(self.value.parse().unwrap_or_default(), self.span))
    }
}

impl Value {
    /// `None` if it is not a literal.
    pub fn of(tree: &TokenTree) -> Option<Value> {
        match tree {
            TokenTree::Literal(literal) => Some(read(&literal.to_string()).unwrap_or(Value::Other)),
            TokenTree::Ident(word) if word == "true" || word == "false" => {
                Some(Value::Spelt(word.to_string()))
            }
            _ => None,
        }
    }
}

fn read(source: &str) -> Option<Value> {
    let is_quote = |c| c == '"' || c == '\'';
    let Some((prefix, rest)) = source.split_once(is_quote) else { return number(source) };
    let mut end = rest.len();
    while !is_quote(rest.as_bytes()[end.checked_sub(1)?] as char) {
        end -= 1;
    }
    let (body, is_char) = (&rest[..end - 1], rest.as_bytes()[end - 1] == b'\'');
    let bytes = if prefix.contains('r') { body.as_bytes().to_vec() } else { unescape(body)? };
    match prefix.as_bytes() {
        [b'b', ..] if !is_char => Some(Value::Bytes(bytes)),
        [] if is_char => Some(Value::Char(String::from_utf8(bytes).ok()?.chars().next()?)),
        [] | [b'r', ..] => Some(Value::Str(String::from_utf8(bytes).ok()?)),
        _ => None,
    }
}

fn unescape(mut text: &str) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    while let Some((plain, escape)) = text.split_once('\\') {
        bytes.extend_from_slice(plain.as_bytes());
        text = escape.get(1..)?;
        match escape.as_bytes()[0] {
            b'n' => bytes.push(b'\n'),
            b'r' => bytes.push(b'\r'),
            b't' => bytes.push(b'\t'),
            b'0' => bytes.push(0),
            b'x' => {
                bytes.push(u32::from_str_radix(text.get(..2)?, 16).ok()? as u8);
                text = &text[2..];
            }
            b'u' => {
                let (digits, rest) = text.get(1..)?.split_once('}')?;
                let c = char::from_u32(u32::from_str_radix(&digits.replace('_', ""), 16).ok()?)?;
                bytes.extend_from_slice(c.encode_utf8(&mut [0; 4]).as_bytes());
                text = rest;
            }
            b'\n' | b'\r' => {
                while let [b' ' | b'\t' | b'\n' | b'\r', ..] = text.as_bytes() {
                    text = &text[1..];
                }
            }
            byte @ (b'\\' | b'"' | b'\'') => bytes.push(byte),
            _ => return None,
        }
    }
    bytes.extend_from_slice(text.as_bytes());
    Some(bytes)
}

fn number(source: &str) -> Option<Value> {
    let (radix, digits) = match source.as_bytes() {
        [b'0', b'x', ..] => (16, &source[2..]),
        [b'0', b'o', ..] => (8, &source[2..]),
        [b'0', b'b', ..] => (2, &source[2..]),
        _ => (10, source),
    };
    let mut kept = String::new();
    for c in digits.chars() {
        match c {
            '_' => {}
            _ if c.is_digit(radix) || ".eE+-".contains(c) => kept.push(c),
            // A suffix, such as `u8`.
            _ => break,
        }
    }
    Some(match u128::from_str_radix(&kept, radix) {
        Ok(number) => Value::Integer(number.to_string()),
        Err(_) => Value::Spelt(kept),
    })
}

#[cfg(test)]
mod tests {
    use super::{Value, read};

    /// The compiler is the reference: each literal is read both by it and from its source text.
    macro_rules! assert_reads {
        ($make:expr; $($literal:literal)*) => {
            $(assert_eq!(read(stringify!($literal)), Some($make($literal)));)*
        };
    }

    #[test]
    fn literals_have_the_values_that_the_compiler_gives_them() {
        assert_reads!(|text: &str| Value::Str(text.into());
            "" "é'" "\n\r\t\0\\\"\'\x7F" "\u{1_F600}a\u{e9}" r"\n" r#"a"'\"# r##""#"## "a\
                b");
        assert_reads!(|bytes: &[u8]| Value::Bytes(bytes.into()); b"" b"\xFF\\x\n" br"\xFF" br#"""#);
        assert_reads!(Value::Char; 'r' '"' '\'' 'é' '\u{2028}');
        assert_reads!(|number: u64| Value::Integer(number.to_string()); 0 1_000 0xEF 0xef 0o17 0b1_0 7u64);
        assert_eq!(read("1_0.5e-3f32"), Some(Value::Spelt("10.5e-3".into())));
    }

    #[test]
    fn other_literals_have_no_value() {
        for source in [
            "b'a'",
            "c\"a\"",
            "\"",
            "''",
            "\"\\q\"",
            "\"\\\"",
            "\"\\é\"",
            "\"\\xé\"",
            "\"\\xFF\"",
            "\"\\u{D800}\"",
        ] {
            assert_eq!(read(source), None, "{source}");
        }
    }
}
