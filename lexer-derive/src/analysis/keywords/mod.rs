//! Keyword hashing: a literal that another rule also matches can leave the fast automaton, and be
//! looked up once that rule, its *host*, has been scanned.
//!
//! Under `ignore(case)`, `s` and `k` also match `ſ` and the Kelvin sign. The table knows only the
//! ASCII spellings, so the states where one of those two could continue a keyword are noted, and
//! defer to the exact scanner when it does.

pub mod perfect_hash;

use regex_syntax::hir::{Hir, HirKind, Literal};

use crate::analysis::accept::Accept;
use crate::analysis::actions::ActionId;
use crate::analysis::build::Automata;
use crate::analysis::questions::{self, Decided};
use crate::automaton::{Dfa, StateId, Unit, distinct, members, sorted};
use crate::diagnostics;
use crate::syntax::ModeId;
use perfect_hash::{Layout, MAX_LEN, PerfectHash, Spelling};

#[derive(PartialEq)]
pub struct KeywordTable {
    pub hosts: Vec<ActionId>,
    pub hash: PerfectHash,
    pub entries: Vec<(Spelling, ActionId)>,
}

impl KeywordTable {
    /// For each first byte, a bit for the length of each keyword, modulo 16.
    pub fn lengths(&self) -> [u16; 256] {
        let mut lengths = [0; 256];
        for (Spelling { text, ignored }, _) in &self.entries {
            lengths[usize::from(text[0])] |= 1 << (text.len() % 16);
            lengths[usize::from(text[0] ^ ignored[0])] |= 1 << (text.len() % 16);
        }
        lengths
    }
}

pub struct Hashed {
    /// The minimal DFA of the other rules.
    pub rest: Decided,
    /// By mode.
    pub tables: Vec<Option<KeywordTable>>,
    /// Where in `rest` a character that is not ASCII could go on to spell a keyword.
    pub odd_letters: Vec<(StateId, char)>,
}

struct Keyword<'a> {
    rule: usize,
    action: ActionId,
    modes: &'a [ModeId],
    letters: Vec<Letter>,
    spelling: Spelling,
}

/// One unit of a keyword.
#[derive(Clone, Copy)]
struct Letter {
    unit: u32,
    /// If so, `unit` is in lower case.
    ignores_case: bool,
    odd: Option<char>,
}

pub fn extract(automata: &Automata, exact: &Dfa<Accept>) -> diagnostics::Result<Hashed> {
    let without = |keywords: &[Keyword]| -> diagnostics::Result<_> {
        let rules: Vec<usize> = keywords.iter().map(|keyword| keyword.rule).collect();
        let rest = if rules.is_empty() {
            exact.clone()
        } else {
            automata.minimise(automata.determinise(&rules)?)
        };
        Ok(questions::decide(rest, &automata.nfa, automata.entries.modes))
    };
    let always_ends = |dfa: &Dfa<Accept>, keyword: &Keyword, is_right: &dyn Fn(_) -> bool| {
        let ends = |&mode| keyword.walk(automata, dfa, mode, &mut Vec::new());
        keyword.modes.iter().flat_map(ends).all(|action| action.is_some_and(is_right))
    };

    let mut keywords: Vec<Keyword> =
        (0..automata.grammar.rules.len()).filter_map(|rule| Keyword::new(automata, rule)).collect();
    keywords.retain(|keyword| always_ends(exact, keyword, &|action| action == keyword.action));
    let (mut rest, candidates) = (without(&keywords)?, keywords.len());
    keywords.retain(|keyword| always_ends(&rest.dfa, keyword, &|action| action != ActionId::SKIP));

    let layout = Layout::of(keywords.iter().map(|keyword| &keyword.spelling));
    let modes = (0..automata.entries.modes).map(|mode| ModeId(mode as u8));
    let hashes: Vec<PerfectHash> =
        modes.clone().map(|mode| hash(&mut keywords, mode, layout)).collect();
    if keywords.len() < candidates {
        rest = without(&keywords)?;
    }

    let mut odd_letters = Vec::new();
    let table = |(mode, hash)| {
        let (mut hosts, mut entries) = (Vec::new(), Vec::new());
        for keyword in keywords.iter().filter(|keyword| keyword.modes.contains(&mode)) {
            let ends = keyword.walk(automata, &rest.dfa, mode, &mut odd_letters);
            hosts.extend(ends.into_iter().flatten());
            entries.push((keyword.spelling.clone(), keyword.action));
        }
        (!entries.is_empty()).then_some(KeywordTable { hosts: sorted(hosts), hash, entries })
    };
    let tables: Vec<_> = modes.zip(hashes).map(table).collect();
    Ok(Hashed { rest, tables, odd_letters: distinct(odd_letters) })
}

/// A hash for the keywords of a mode. Any that it cannot tell apart stay in the automaton.
fn hash(keywords: &mut Vec<Keyword>, mode: ModeId, layout: Layout) -> PerfectHash {
    let in_mode = keywords.iter().filter(|keyword| keyword.modes.contains(&mode));
    let hash = PerfectHash::find(layout, in_mode.map(|keyword| &keyword.spelling));
    let mut taken = vec![false; hash.slots()];
    keywords.retain(|keyword| {
        !keyword.modes.contains(&mode)
            || !std::mem::replace(&mut taken[hash.slot(&keyword.spelling)], true)
    });
    hash
}

impl<'a> Keyword<'a> {
    fn new(automata: &Automata<'a, '_>, index: usize) -> Option<Keyword<'a>> {
        let (rule, action) = (&automata.grammar.rules[index], automata.actions.of_rule[index]);
        let (letters, spelling) = Default::default();
        let mut keyword = Keyword { rule: index, action, modes: &rule.modes, letters, spelling };
        keyword.spell(&rule.regex, automata.nfa.alphabet.unit)?;
        let text = &keyword.spelling.text;
        let is_word =
            text.iter().any(|byte| byte.is_ascii_alphabetic() || *byte == b'_' || !byte.is_ascii());
        let needs_states = rule.rank.looks_around || rule.syntax.unfinished.is_some();
        (is_word && text.len() <= MAX_LEN && !needs_states && action != ActionId::SKIP)
            .then_some(keyword)
    }

    /// `None` unless the pattern is one text, up to the case of ASCII letters.
    fn spell(&mut self, regex: &Hir, unit: Unit) -> Option<()> {
        match regex.kind() {
            HirKind::Concat(parts) => parts.iter().try_for_each(|part| self.spell(part, unit))?,
            HirKind::Literal(Literal(literal)) => {
                let exact = |unit| Letter { unit, ignores_case: false, odd: None };
                self.letters.extend(unit.split(literal).into_iter().map(exact));
                literal.iter().for_each(|&byte| self.spelling.push(byte, false));
            }
            HirKind::Class(class) => {
                let members = members(class).into_iter().flat_map(|(first, last)| first..=last);
                let members: Vec<_> = members.filter_map(char::from_u32).take(4).collect();
                let (lower, odd) = match members[..] {
                    [upper @ 'A'..='Z', low] if low == upper.to_ascii_lowercase() => (low, None),
                    ['K', 'k', '\u{212A}'] | ['S', 's', 'ſ'] => (members[1], Some(members[2])),
                    _ => return None,
                };
                self.letters.push(Letter { unit: lower.into(), ignores_case: true, odd });
                self.spelling.push(lower as u8, true);
            }
            _ => return None,
        }
        Some(())
    }

    /// The actions of the states that the keyword's spellings lead to, without odd letters. Each
    /// state in which one could come next is added to `odd_letters`.
    fn walk(
        &self,
        automata: &Automata,
        dfa: &Dfa<Accept>,
        mode: ModeId,
        odd_letters: &mut Vec<(StateId, char)>,
    ) -> Vec<Option<ActionId>> {
        let mut states = automata.entries.starts(&dfa.starts, mode.0.into());
        for letter in &self.letters {
            let upper = letter.ignores_case.then_some(letter.unit ^ 0x20);
            let mut next = Vec::new();
            for state in states {
                odd_letters.extend(letter.odd.map(|odd| (state, odd)));
                for unit in [letter.unit].into_iter().chain(upper) {
                    next.push(dfa.next(state, automata.nfa.alphabet.class_of(unit)));
                }
            }
            states = distinct(next);
        }
        states.into_iter().map(|state| dfa.label(state).action()).collect()
    }
}
