use lexer_conformance::{Lexeme, compare, lex};

/// An independent lexer, in which recursion does the work of the mode stack.
struct ByHand<'s> {
    source: &'s str,
    offset: usize,
    lexemes: Vec<Lexeme>,
}

impl<'s> ByHand<'s> {
    fn rest(&self) -> &'s str {
        &self.source[self.offset..]
    }

    /// Takes `len` bytes as a token, if there are any.
    fn take(&mut self, kind: &str, len: usize) -> bool {
        if len > 0 {
            self.lexemes.push(Lexeme::new(kind, self.offset..self.offset + len));
            self.offset += len;
        }
        len > 0
    }

    fn literal(&mut self, kind: &str, text: &str) -> bool {
        self.rest().starts_with(text) && self.take(kind, text.len())
    }

    fn run(&mut self, kind: &str, belongs: fn(char) -> bool) -> bool {
        self.take(kind, self.rest().len() - self.rest().trim_start_matches(belongs).len())
    }

    fn text(&mut self) {
        while !self.rest().is_empty() {
            if self.literal("OpenTag", "{{") {
                self.expression("CloseTag", "}}");
            } else if let Some(comment) = self.rest().strip_prefix("{#") {
                match comment.find("#}") {
                    Some(len) => self.offset += len + 4,
                    None => _ = self.take(Lexeme::ERROR, self.rest().len()),
                }
            } else if !self.literal("Text", "{") {
                self.run("Text", |c| c != '{');
            }
        }
    }

    fn expression(&mut self, closer: &str, end: &str) {
        while let Some(next) = self.rest().chars().next() {
            match next {
                _ if self.literal(closer, end) => return,
                _ if self.literal("OpenQuote", "\"") => self.string(),
                _ if self.literal("OpenBrace", "{") => self.expression("CloseBrace", "}"),
                _ if self.run("Number", |c| c.is_ascii_digit()) => {}
                _ if self.run("Name", |c| c.is_ascii_alphanumeric() || c == '_') => {}
                ' ' | '\t' | '\r' | '\n' => self.offset += 1,
                _ if "+-*/.,:|()".contains(next) => _ = self.take("Operator", 1),
                _ => _ = self.take(Lexeme::ERROR, next.len_utf8()),
            }
        }
    }

    fn string(&mut self) {
        while !self.rest().is_empty() && !self.literal("CloseQuote", "\"") {
            if self.literal("Interpolate", "${") {
                self.expression("CloseBrace", "}");
            } else if let Some(escaped) = self.rest().strip_prefix('\\') {
                match escaped.chars().next() {
                    Some(c) => self.take("Escape", 1 + c.len_utf8()),
                    None => self.take(Lexeme::ERROR, 1),
                };
            } else if !self.literal("Text", "$") {
                self.run("Text", |c| !"\"\\$".contains(c));
            }
        }
    }
}

#[track_caller]
fn check(source: &str) {
    let mut by_hand = ByHand { source, offset: 0, lexemes: Vec::new() };
    by_hand.text();
    assert_eq!(compare(source, &lex::template(source), &by_hand.lexemes), Ok(()), "in {source:?}");
}

#[test]
fn two_braces_close_a_tag_only_at_its_own_level() {
    assert_eq!(
        crate::dump(lex::template, "{{{{}}}}}"),
        "OpenTag({{) OpenBrace({) OpenBrace({) CloseBrace(}) CloseBrace(}) CloseTag(}}) Text(})"
    );
}

#[test]
fn the_sample_is_lexed_as_by_hand() {
    check(&include_str!("../../../samples/sample.tpl").repeat(100));
}

#[test]
fn strings_nest_deeply() {
    check(&["{{", &"\"a${".repeat(100), &"}b\"".repeat(100), "}}"].concat());
}

#[test]
fn any_text_is_lexed_as_by_hand() {
    let pieces = ["{{", "}}", "{", "}", "\"", "\"${", "$", "\\", "#", "a_", "7", "|", " ", "é"];
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        check(&crate::shuffle(&mut rng, &pieces, 40));
    }
}
