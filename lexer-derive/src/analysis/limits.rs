//! What the options allow a grammar's automata, and the errors for those that pass a limit.

use proc_macro2::Span;

use crate::automaton::{Limit, Limits, TooLarge, Unit};
use crate::diagnostics::Error;
use crate::grammar::Grammar;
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

pub fn too_large(grammar: &Grammar, error: &TooLarge) -> Error {
    let (culprit, span) = match grammar.rules.get(error.pattern.0) {
        Some(rule) => (grammar.definition.describe(rule.syntax), rule.syntax.pattern.span),
        None => {
            let literal = grammar.look_aheads[error.pattern.0 - grammar.rules.len()].literal;
            (format!("the look-ahead {literal}"), literal.span)
        }
    };
    too_large_for(grammar, &error.limit, &culprit, span)
}

pub fn too_large_for(grammar: &Grammar, limit: &Limit, culprit: &str, span: Span) -> Error {
    let limits = limits(grammar);
    let passed = match limit {
        Limit::NfaStates => format!("the NFA has more than {} states", limits.nfa_states()),
        Limit::DfaStates => format!("the automaton has more than {} states", limits.states),
        Limit::Cases => {
            format!("the look-behinds can hold in more than {} combinations", limits.cases())
        }
        Limit::Work => format!("the automaton takes more than {} steps to build", limits.work()),
    };
    // The other limits never fall below their defaults.
    let least = if *limit == Limit::DfaStates { 0 } else { Limits::DEFAULT.states };
    let message = format!(
        "{passed}, mostly because of {culprit}\n\
         help: counted repetitions multiply states; match loosely and check the length in a callback\n\
         help: or raise this limit, which grows with `state_limit`, on the enum: `#[{}(state_limit = {})]`",
        grammar.definition.options.dialect.attribute(),
        limits.states.max(least).saturating_mul(5).max(100),
    );
    Error::new(span, message)
}
