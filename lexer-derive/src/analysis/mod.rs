//! Stage 4: from patterns to a [`Plan`], which says all that the generated code needs to know.
//!
//! [`try_plan`] takes the textbook's way: patterns, an NFA, a DFA, a minimal DFA, and then code or
//! tables. That alone would be a correct lexer, and the [`accelerations`] only make it faster.
//!
//! A plan has up to four DFAs:
//!
//! - The *exact* one is the grammar's minimal DFA. The runtime's exact scanner runs it from tables,
//!   and rolls back to the last state that accepted.
//! - The *fast* one is what a back end runs. It lacks the keywords that can be hashed, and defers
//!   to the exact one wherever a token depends on more than a few bytes around it.
//! - The *reverse* one serves look-behind. It reads back from a token's start, and picks the state
//!   in which the other two start.
//! - The [`questions`] serve short look-ahead. They read on from where the fast one has stopped.

mod accelerations;
mod accept;
mod actions;
mod backend;
mod build;
mod callbacks;
mod checks;
mod groups;
mod keywords;
mod limits;
mod look_behind;
pub mod masks;
mod questions;
mod scanner;
mod unfinished;

pub use accelerations::Fast;
pub use accept::{Accept, Candidate};
pub use actions::{ActionId, Actions, Kind};
pub use callbacks::{RestoreNeed, restore_need};
pub use groups::{Finder, Groups, Instruction, Program, STACK_ROOM, Step};
pub use keywords::KeywordTable;
pub use keywords::perfect_hash::{Layout, PerfectHash, Spelling};
pub use look_behind::{Entries, LookBehind};
pub use scanner::overshoot::Exact;
pub use scanner::rollback::{Exit, ROLLBACK};
pub use scanner::runs::{Length, Run, byte_ranges};
pub use scanner::situations::Situations;

use regex_syntax::hir::LookSet;

use crate::automaton::Alphabet;
use crate::diagnostics::{self, Diagnostics};
use crate::grammar::Grammar;
use crate::syntax::Backend;
use build::Automata;
use checks::{conflicts, modes};
use scanner::overshoot;

pub struct Plan<'d> {
    pub actions: Actions<'d>,
    /// The classes of the exact and the fast automaton.
    pub alphabet: Alphabet,
    /// Those that occur in any rule or look-ahead.
    pub anchors: LookSet,
    pub exact: Exact,
    pub entries: Entries,
    pub look_behind: Option<LookBehind>,
    pub fast: Fast,
    pub backend: Backend,
    pub groups: Vec<Groups<'d>>,
}

/// After any error the plan is that of a grammar with no rules, so that no other error follows on.
pub fn plan<'d>(grammar: &Grammar<'d>, diagnostics: &mut Diagnostics) -> Plan<'d> {
    modes::report(grammar.definition, diagnostics);
    let planned = try_plan(grammar, diagnostics);
    diagnostics.check(planned).filter(|_| !diagnostics.has_errors()).unwrap_or_else(|| {
        let empty = Grammar::empty(grammar.definition, grammar.encoding);
        try_plan(&empty, diagnostics).expect("no rules pass no limit")
    })
}

fn try_plan<'d>(
    grammar: &Grammar<'d>,
    diagnostics: &mut Diagnostics,
) -> diagnostics::Result<Plan<'d>> {
    let options = &grammar.definition.options;
    let actions = Actions::new(grammar)?;

    // Thompson's construction makes one NFA of all the patterns.
    let automata = Automata::new(grammar, &actions)?;
    // The subset construction makes a DFA. Each state knows all the rules that match in it, so
    // this is where ties show.
    let subsets = automata.determinise(&[])?;
    conflicts::report(&automata, &subsets.dfa, diagnostics);
    // Each state keeps its best rule, and Hopcroft's algorithm merges the states that behave alike.
    let mut minimal = automata.minimise(subsets);
    conflicts::report_idle_errors(&automata, &minimal, diagnostics);

    // The accelerations derive a second automaton from it, and the two share their classes.
    let (fast, alphabet) = Fast::new(&automata, &mut minimal)?;

    Ok(Plan {
        // The minimal DFA becomes tables, and the fast one code or tables.
        exact: overshoot::arrange(minimal, automata.entries, options),
        backend: options.backend.unwrap_or(backend::choose(fast.dfa.len())),
        anchors: automata.nfa.anchors,
        entries: automata.entries,
        look_behind: automata.look_behind,
        groups: groups::plan(grammar, &actions, alphabet.unit)?,
        actions,
        alphabet,
        fast,
    })
}
