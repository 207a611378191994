//! Turns a fuzzer's bytes into the source of an enum that is usually well formed, so that the late
//! stages are reached, with raw text allowed at every level, so that the early ones are too.

use std::fmt::{self, Debug, Display, Formatter};

use libfuzzer_sys::arbitrary::{Arbitrary, Result, Unstructured};

pub const LOW_STATE_LIMIT: &str = "state_limit = 20,";

/// In these lists `§` stands for a pattern literal.
#[rustfmt::skip]
const ENUM_OPTIONS: &[&str] = &[
    "backend = direct", "backend = table", "backend = \"table\"", "skip §", "skip(§, priority = 3)",
    "skip(§, f, mode(A, B))", "subpattern a = §", "subpattern b = §", "utf8 = false", "bom = keep",
    "unmatched = char", "unmatched = run", "modes(A, B)", "modes(A)", "modes()", "display", "extras = u8",
    "error = E", "error(E, |lex| E)", "lifetime = 'a", "lifetime = none", "type T = &str", "crate = ::x",
    "allow(unreachable)", "source = [u8]", "backend =", "skip", "state_limit = 20, display",
    "unmatched = gap", "ignore(case)", "ignore(ascii_case)", "skip(NAME, f)", "skip(§, |_, a| ())",
    "bom = strip", "skip(§, unfinished = unmatched)", "emit", "emit, error = E<'s>",
];
#[rustfmt::skip]
const RULE_OPTIONS: &[&str] = &[
    "f", "|lex| lex.slice().parse::<A<B, C>>()", "callback = f::<1, 2>", "priority = 0", "priority = 2",
    "priority = 18446744073709551615", "ignore(case)", "ignore(ascii_case)", "allow_greedy = true",
    "followed_by = §", "not_followed_by = §", "mode = B", "mode(A, B)", "push = B", "pop", "switch = A",
    "ignore()", "mode()", "|", "priority = -1", "mode = _", "|_, a| a", "|_, a: u8, b| (a, b)", "|_, (a, b)| ()",
    "skip", "popp", "followed_by = NAME", "unfinished = unmatched", "unfinished = E::Open",
];
#[rustfmt::skip]
const PATTERN_PIECES: &[&str] = &[
    "a", "b", "k", "s", "if", "0", " ", "é", "ſ", "🌲", r"\n", ".", "[a-z]", "[a-z]+", "[^a]", "[ab]", r"\w",
    r"\s", r"\p{L}", r"\p{XID_Continue}*", r"\xFF", r"(?-u:\xFF)", "[a&&b]", "*", "+", "?", "*?", "+?", "{2}",
    "{0}", "{1,12}", "{24}", "{1000}", "{4294967295}", "|", "(", "(?:", ")", "(a|bc)", "[", "[^", "]", "-", "^",
    "$", r"\A", r"\z", r"\b", r"\B", r"(?-u:\b)", r"\b{start}", r"\b{end-half}", "(?i)", "(?m)", "(?mR)",
    "(?s)", "(?x)", "(?U)", "(?-u)", "(?&a)", "(?&b)", "[(?&a)]", "(?&", "(?=", "(?<!", r"\1", r"\", "#",
    "(?<a>", "(?<a>a*)", "(?<b>[ab]+)", "(?<a>a|)", "(?P<b>.*?)",
];
const GENERICS: &[&str] =
    &["", "", "", "", "<'a>", "<'a, 'b: 'a>", "<T>", "<'a, T: Copy, const N: usize>"];
const FIELDS: &[&str] = &[
    "",
    "",
    "",
    "",
    "(u8)",
    "(&'a str)",
    "(T)",
    "()",
    "(u8, u8)",
    "{ a: u8 }",
    "{ a: T, b: Option<u8> }",
    "{}",
    "= 3",
];
const MARKERS: &[&str] =
    &["fallback", "end", "name = §", "end, mode = B", "end, repeat = f", "repeat = |_| true"];

pub struct Enum {
    pub logos: bool,
    source: String,
}

impl<'a> Arbitrary<'a> for Enum {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        let logos = u.arbitrary()?;
        let attribute = if logos { "logos" } else { "lexer" };
        let options = list(u, 4, ", ", |u| phrase(u, ENUM_OPTIONS))?;
        let keyword = if rarely(u)? { "struct" } else { "enum" };
        let mut source =
            format!("#[{attribute}({options})]\n{keyword} Token{} {{\n", u.choose(GENERICS)?);
        for index in 0..u.int_in_range(0..=8)? {
            let attributes = list(u, 2, " ", |u| variant_attribute(u, attribute))?;
            source += &format!("    {attributes} V{index}{},\n", u.choose(FIELDS)?);
        }
        Ok(Self { logos, source: source + "}" })
    }
}

impl Display for Enum {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(&self.source)
    }
}

/// A finding is printed as the source that caused it.
impl Debug for Enum {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        Display::fmt(self, f)
    }
}

/// False once the bytes run out.
fn rarely(u: &mut Unstructured) -> Result<bool> {
    Ok(u.arbitrary::<u8>()? >= 248)
}

fn list(
    u: &mut Unstructured,
    max: usize,
    separator: &str,
    item: impl Fn(&mut Unstructured) -> Result<String>,
) -> Result<String> {
    let items = (0..u.int_in_range(0..=max)?).map(|_| item(u));
    Ok(items.collect::<Result<Vec<_>>>()?.join(separator))
}

/// One of `choices`, or rarely raw text.
fn phrase(u: &mut Unstructured, choices: &[&str]) -> Result<String> {
    if rarely(u)? {
        let len = u.int_in_range(0..=40)?.min(u.len());
        return Ok(String::from_utf8_lossy(u.bytes(len)?).into_owned());
    }
    let choice = u.choose(choices)?;
    Ok(if choice.contains('§') { choice.replace('§', &literal(u)?) } else { choice.to_string() })
}

fn variant_attribute(u: &mut Unstructured, attribute: &str) -> Result<String> {
    let name = match u.int_in_range(0..=15)? {
        0..=9 => "regex",
        10..=13 => "token",
        14 => return Ok(format!("#[{attribute}({})]", phrase(u, MARKERS)?)),
        _ => {
            return Ok(format!(
                "#[{}]",
                phrase(u, &["error", "token", "regex = §", "regex()", "token(NAME)"])?
            ));
        }
    };
    Ok(format!("#[{name}({}, {})]", literal(u)?, list(u, 3, ", ", |u| phrase(u, RULE_OPTIONS))?))
}

fn literal(u: &mut Unstructured) -> Result<String> {
    let mut pattern = phrase(u, PATTERN_PIECES)? + &list(u, 9, "", |u| phrase(u, PATTERN_PIECES))?;
    if rarely(u)? {
        let depth = u.int_in_range(1..=400)?;
        let (open, close) = u.choose(&[("(", ")"), ("(", ")+"), ("(a|", "){2}"), ("[a", "]")])?;
        pattern = open.repeat(depth) + &pattern + &close.repeat(depth);
    }
    Ok(match u.int_in_range(0..=10)? {
        0..=6 => format!("{pattern:?}"),
        10 => u
            .choose(&["NAME", "a::B", "f(1)", "1 + 2", "stringify!(a + b)", "m!()", "|a| a"])?
            .to_string(),
        7 => format!("r#\"{pattern}\"#"),
        8 => format!("b\"{}\"", pattern.as_bytes().escape_ascii()),
        _ => format!("concat!({pattern:?}, 1, 'c')"),
    })
}
