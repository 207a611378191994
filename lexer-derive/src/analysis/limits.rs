//! What the options allow a grammar's automata, and the errors for those that pass a limit.

use crate::automaton::{Limit, Limits, TooLarge, Unit};
use crate::diagnostics::Error;
use crate::grammar::{Grammar, LookAround};
use crate::syntax::Encoding;

pub fn unit(grammar: &Grammar) -> Unit {
    if grammar.encoding == Encoding::Utf8 { Unit::Char } else { Unit::Byte }
}

pub fn limits(grammar: &Grammar) -> Limits {
    match grammar.definition.options.state_limit {
        // Even with no rules there is a start state for each mode.
        Some(states) if !grammar.rules.is_empty() => Limits { states },
        _ => Limits::DEFAULT,
    }
}

/// The grammar's patterns are its rules, its look-aheads and then its look-behinds. Those of the
/// automaton that failed start at `first`.
pub fn too_large(grammar: &Grammar, first: usize, TooLarge { limit, pattern }: TooLarge) -> Error {
    let Grammar { definition, rules, look_aheads, look_behinds, .. } = grammar;
    let rules = rules.iter().map(|it| (definition.describe(it.syntax), it.syntax.pattern.span));
    let name = |what, it: &LookAround| (format!("the {what} {}", it.literal), it.literal.span);
    let ahead = look_aheads.iter().map(|it| name("look-ahead", it));
    let mut all = rules.chain(ahead).chain(look_behinds.iter().map(|it| name("look-behind", it)));
    let (culprit, span) = all.nth(first + pattern.0).expect("a pattern is to blame");
    let limits = limits(grammar);
    let most = limits.of(limit);
    let passed = match limit {
        Limit::NfaStates => format!("the NFA has more than {most} states"),
        Limit::DfaStates => format!("the automaton has more than {most} states"),
        Limit::Cases => format!("the look-behinds can hold in more than {most} combinations"),
        Limit::Work => format!("the automaton takes more than {most} steps to build"),
    };
    // The other limits never fall below their defaults.
    let least = if limit == Limit::DfaStates { 0 } else { Limits::DEFAULT.states };
    let message = format!(
        "{passed}, mostly because of {culprit}\n\
         help: counted repetitions multiply states; match loosely and check the length in a callback\n\
         help: or raise this limit, which grows with `state_limit`, on the enum: `#[{}(state_limit = {})]`",
        definition.options.dialect.attribute(),
        limits.states.max(least).saturating_mul(5).max(100),
    );
    Error::new(span, message)
}
