//! What makes a lexer fast. None of it changes a token: whatever an acceleration cannot decide is
//! *deferred* to the exact scanner, which runs the minimal DFA.

use super::accept::Accept;
use super::build::Automata;
use super::keywords::{self, KeywordTable};
use super::masks::{self, MaskSet};
use super::scanner::rollback::{self, Exit};
use super::scanner::runs::{self, Run};
use super::scanner::{errors, fast};
use crate::automaton::{Alphabet, Dfa};
use crate::diagnostics;
use crate::syntax::Options;

/// The fast automaton, and the short cuts that are worked out from it.
pub struct Fast {
    /// State `1 + m` starts mode `m`, and nothing leads into it.
    pub dfa: Dfa<Accept>,
    /// By mode, the keywords that are hashed and so are not in `dfa`.
    pub keywords: Vec<Option<KeywordTable>>,
    /// By state, the token of a scan that stops there.
    pub exits: Vec<Exit>,
    /// By state, the bytes of its loop that vector instructions pass.
    pub runs: Vec<Option<Run>>,
    /// By state, the two bytes that a search for the end of its loop looks for.
    pub closers: Vec<Option<[u8; 2]>>,
    pub mask_sets: Vec<MaskSet>,
    /// By byte, its action if it is always a whole token.
    pub singles: Vec<u8>,
}

/// The fast automaton for the `minimal` DFA, and by mode the keywords that it leaves out.
pub fn automaton(
    automata: &Automata,
    minimal: &Dfa<Accept>,
) -> diagnostics::Result<(Dfa<Accept>, Vec<Option<KeywordTable>>)> {
    let hashed = keywords::extract(automata, minimal)?;
    Ok((fast::automaton(&hashed, &automata.nfa, automata.entries), hashed.tables))
}

impl Fast {
    pub fn new(
        mut dfa: Dfa<Accept>,
        keywords: Vec<Option<KeywordTable>>,
        alphabet: &Alphabet,
        options: &Options,
    ) -> Fast {
        errors::add(&mut dfa, options);
        let exits = rollback::exits(&dfa, alphabet);
        let runs = runs::find(&dfa, alphabet);
        let closers = runs::closers(&dfa, alphabet, &runs);
        let (mask_sets, singles) = masks::plan(&dfa, alphabet, &keywords);
        Fast { dfa, keywords, exits, runs, closers, mask_sets, singles }
    }
}
