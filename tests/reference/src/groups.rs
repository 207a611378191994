//! A token's groups, as the `regex` crate finds them.

use std::ops::Range;
use std::sync::OnceLock;

use regex::bytes::Regex;

use crate::grammar::{Case, Grammar, Pattern, Rule};

pub(crate) struct Groups {
    pattern: String,
    count: usize,
    has_assertions: bool,
    /// Assertions need a character on each side of the token. These pass over so many bytes there.
    padded: [[OnceLock<Regex>; 5]; 5],
}

impl Groups {
    pub fn new(rule: &Rule) -> Self {
        let pattern = match (&rule.pattern, rule.case) {
            (Pattern::Regex(regex), Case::Exact) => regex.clone(),
            (Pattern::Regex(regex), _) => format!("(?i){regex}"),
            (Pattern::Token(_), _) => String::new(),
        };
        let has_assertions = !rule.hir().properties().look_set().is_empty();
        Self { pattern, count: rule.groups, has_assertions, padded: Default::default() }
    }

    pub fn find<'t>(
        &self,
        grammar: &Grammar,
        text: &'t [u8],
        token: Range<usize>,
    ) -> Vec<Option<&'t [u8]>> {
        if self.count == 0 {
            return Vec::new();
        }
        let mut seen = token.clone();
        if self.has_assertions {
            seen.start = grammar.floor(text, token.start.saturating_sub(1));
            seen.end = grammar.unit_end(text, token.end).min(text.len());
        }
        let (before, after) = (token.start - seen.start, seen.end - token.end);
        let regex = self.padded[before][after].get_or_init(|| {
            let regex = format!(r"\A(?s-u:.){{{before}}}(?:{})(?s-u:.){{{after}}}\z", self.pattern);
            Regex::new(&regex).expect("the pattern is valid")
        });
        let captures = regex.captures(&text[seen]).expect("the rule has matched");
        (0..self.count).map(|n| Some(captures.name(&format!("g{n}"))?.as_bytes())).collect()
    }
}
