//! What makes a lexer fast. None of it changes a token: whatever an acceleration cannot decide is
//! *deferred* to the exact scanner, which runs the minimal DFA.

use super::accept::Accept;
use super::build::Automata;
use super::keywords::{self, KeywordTable};
use super::masks::{self, MaskSet};
use super::questions::Questions;
use super::scanner::rollback::{self, Exit};
use super::scanner::runs::{self, Run};
use super::scanner::situations::Situations;
use super::scanner::{errors, fast};
use crate::automaton::{Alphabet, Dfa, merge_classes};
use crate::diagnostics;

/// The fast automaton, and the short cuts that are worked out from it.
pub struct Fast {
    /// The starts come first, and nothing leads into them: one for each mode, and then one for each
    /// mode in each situation.
    pub dfa: Dfa<Accept>,
    pub questions: Questions,
    pub situations: Option<Situations>,
    /// By mode, the keywords that are hashed and so are not in `dfa`.
    pub keywords: Vec<Option<KeywordTable>>,
    /// By state, the token of a scan that stops there.
    pub exits: Vec<Exit>,
    /// By state, the bytes of its loop that vector instructions pass.
    pub runs: Vec<Option<Run>>,
    /// By state, the two bytes that a search for the end of its loop looks for.
    pub closers: Vec<Option<[u8; 2]>>,
    pub mask_sets: Vec<MaskSet>,
    /// By mode and byte, its action if it is always a whole token.
    pub singles: Vec<u8>,
}

impl Fast {
    /// Also gives the classes that the fast automaton shares with the `minimal` one, which this
    /// renumbers.
    pub fn new(
        automata: &Automata,
        minimal: &mut Dfa<Accept>,
    ) -> diagnostics::Result<(Fast, Alphabet)> {
        let options = &automata.grammar.definition.options;
        let hashed = keywords::extract(automata, minimal)?;
        let (mut dfa, situations) = fast::automaton(automata, &hashed);
        let (keywords, mut questions) = (hashed.tables, hashed.rest.questions);
        let mut answers = questions.as_table(dfa.classes);
        let alphabet =
            merge_classes(&automata.nfa.alphabet, &mut [minimal, &mut dfa, &mut answers]);
        questions.set_table(&answers);

        errors::add(&mut dfa, options);
        let (mask_sets, singles) =
            masks::plan(&dfa, &alphabet, automata.actions, &keywords, situations.as_ref());
        errors::ask_about_gaps(&mut dfa, &mut questions);
        fast::prune_starts(&mut dfa, options.mode_count());

        let exits = rollback::exits(&dfa);
        let runs = runs::find(&dfa, &alphabet, automata.actions);
        let closers = runs::closers(&dfa, &alphabet, &runs, automata.actions);
        let fast =
            Fast { dfa, questions, situations, keywords, exits, runs, closers, mask_sets, singles };
        Ok((fast, alphabet))
    }
}
