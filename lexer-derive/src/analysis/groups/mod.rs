//! How to find a rule's groups in a text that is known to match it.
//!
//! That is done after the automaton has chosen the token, so other rules pay nothing. Most patterns
//! can be walked in one pass with no choice to make. The rest run on the runtime's Pike machine.

mod program;
mod walk;

use super::actions::{ActionId, Actions};
use super::limits::{limits, too_large};
use crate::automaton::{Interner, Nfa, Pattern, Unit};
use crate::diagnostics::Result;
use crate::grammar::{Binding, Grammar};
pub use program::{Instruction, Program, STACK_ROOM};
pub use walk::Step;

pub struct Groups<'d> {
    pub action: ActionId,
    /// With the number of each one's group. Group `n` has the slots `2n` and `2n + 1`.
    pub bindings: Vec<(Binding<'d>, Option<usize>)>,
    pub slots: usize,
    pub finder: Finder,
}

pub enum Finder {
    Walk(Vec<Step>),
    Machine(Program),
}

pub fn plan<'d>(grammar: &Grammar<'d>, actions: &Actions, unit: Unit) -> Result<Vec<Groups<'d>>> {
    let mut planned = Vec::new();
    for &(action, index) in &actions.grouped {
        let rule = &grammar.rules[index];
        let mut names = Interner::default();
        let numbers =
            rule.bindings.iter().map(|binding| Some(names.intern(binding.group.as_deref()?)));
        let bindings = rule.bindings.iter().cloned().zip(numbers).collect();
        let blame = |error| too_large(grammar, index, error);
        let (groups, slots) = (&names.values[..], 2 * names.values.len());
        let finder = match walk::steps(&rule.regex, groups) {
            Some(steps) => Finder::Walk(steps),
            None => {
                let patterns = [Pattern { groups, ..Pattern::new(&rule.regex) }];
                let nfa = Nfa::new(&patterns, unit, limits(grammar)).map_err(blame)?;
                Finder::Machine(program::compile(nfa, slots))
            }
        };
        planned.push(Groups { action, bindings, slots, finder });
    }
    Ok(planned)
}
