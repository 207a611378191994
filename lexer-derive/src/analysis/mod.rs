//! Stage 4: from patterns to a [`Plan`], which says all that either back end needs to know.
//!
//! There are two automata. The *exact* one is the grammar's minimal DFA. The *fast* one is what a
//! back end runs: it lacks the keywords that can be hashed, and defers to the exact one wherever a
//! token depends on more than the state that the scan stopped in.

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
mod scanner;

pub use accept::{Accept, Candidate};
pub use actions::{ActionId, Actions, Kind};
pub use callbacks::{RestoreNeed, restore_need};
pub use groups::{Finder, Groups, Instruction, Program, Step};
pub use keywords::KeywordTable;
pub use look_behind::{Entries, LookBehind};
pub use scanner::overshoot::Exact;
pub use scanner::rollback::Exit;
pub use scanner::runs::{Length, Run, byte_ranges};

use crate::automaton::{Alphabet, Dfa, Looks, merge_classes};
use crate::diagnostics::{self, Diagnostics};
use crate::grammar::Grammar;
use crate::syntax::{Backend, ModeId};
use build::Automata;
use checks::{conflicts, modes};
use scanner::{errors, fast, overshoot, rollback, runs};

pub struct Plan<'d> {
    pub actions: Actions<'d>,
    pub alphabet: Alphabet,
    pub looks: Looks,
    pub exact: Exact,
    pub entries: Entries,
    pub look_behind: Option<LookBehind<'d>>,
    /// State `1 + m` starts mode `m`, and nothing leads into it.
    pub fast: Dfa<Accept>,
    /// By mode.
    pub keywords: Vec<Option<KeywordTable>>,
    /// By state of `fast`.
    pub exits: Vec<Exit>,
    /// By state of `fast`.
    pub runs: Vec<Option<Run>>,
    /// By state of `fast`.
    pub closers: Vec<Option<[u8; 2]>>,
    pub mode_groups: Vec<masks::Group>,
    /// By byte.
    pub singles: Vec<u8>,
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
    let automata = Automata::new(grammar, &actions)?;
    let matches = automata.determinise(&[])?;
    conflicts::report(&automata, &matches.dfa, diagnostics);
    let mut exact = automata.minimise(matches);

    let hashed = keywords::extract(&automata, &exact)?;
    let mut fast = fast::automaton(&hashed, &automata.nfa, automata.entries);
    let alphabet = merge_classes(&automata.nfa.alphabet, &mut [&mut exact, &mut fast]);
    let contexts = options.mode_count()..options.mode_count() + grammar.contexts.len();
    let unmatched = |mode: usize| {
        let has_otherwise = options.mode_options.get(mode).is_some_and(|of| of.otherwise.is_some());
        (!has_otherwise).then(|| options.unmatched_in(ModeId(mode as u8)))
    };
    errors::add(&mut fast, &Vec::from_iter((0..options.mode_count()).map(unmatched)));
    let runs = runs::find(&fast, &alphabet);
    let (mode_groups, singles) = masks::plan(&fast, &alphabet, &hashed.tables);

    Ok(Plan {
        looks: automata.nfa.looks,
        exits: rollback::exits(&fast, &alphabet),
        closers: runs::closers(&fast, &alphabet, &runs),
        runs,
        mode_groups,
        singles,
        backend: options.backend.unwrap_or(backend::choose(fast.len())),
        exact: overshoot::arrange(exact, contexts, options),
        entries: automata.entries,
        look_behind: automata.look_behind,
        groups: groups::plan(grammar, &actions, alphabet.unit)?,
        keywords: hashed.tables,
        actions,
        alphabet,
        fast,
    })
}
