//! The minimal automaton with names for its parts, as every format shows it.

use crate::analysis::{Accept, Actions, Plan};
use crate::automaton::{Alphabet, ClassId, Dfa, StateId, Unit, distinct, merge_classes};
use crate::diagnostics::list;
use crate::grammar::Grammar;
use crate::syntax::Otherwise;

/// A label shows this many ranges, and counts the others.
const MOST_RANGES: usize = 8;

pub struct Picture {
    /// Labelled with each state's token, if it has one.
    pub dfa: Dfa<Option<String>>,
    alphabet: Alphabet,
    /// The numbers of the start states, each with what it starts.
    pub starts: Vec<(String, u32)>,
}

impl Picture {
    pub fn new(grammar: &Grammar, plan: &Plan) -> Picture {
        let exact = &plan.exact.dfa;
        let mut dfa = exact
            .select(&exact.reachable(exact.starts.concat()))
            .map_labels(|accept| token(&accept, &plan.actions));
        let alphabet = merge_classes(&plan.alphabet, &mut [&mut dfa]);
        let mut starts = Vec::new();
        for (entry, states) in dfa.starts.iter().enumerate() {
            let name = match plan.entries.mode_and_case(entry) {
                Some((mode, case)) if case > 0 && *states == dfa.starts[mode] => continue,
                Some((mode, case)) => start_name(grammar, plan, mode, case),
                None if entry >= plan.exact.look_aheads.end => "a lazy rule has ended".to_owned(),
                None => format!("look-ahead {}", entry - plan.entries.modes + 1),
            };
            for &state in states.iter().filter(|&&state| state != StateId::DEAD) {
                starts.push((name.clone(), number(state)));
            }
        }
        Picture { dfa, alphabet, starts: distinct(starts) }
    }

    /// Each class as a pattern.
    pub fn classes(&self) -> Vec<String> {
        self.alphabet.classes().map(|wanted| self.pattern(|class| class == wanted)).collect()
    }

    /// The number of each state, and its token.
    pub fn states(&self) -> impl Iterator<Item = (u32, &Option<String>)> {
        (0..).zip(&self.dfa.labels[1..])
    }

    /// The numbers at the ends of each edge, with the pattern of all its classes.
    pub fn edges(&self) -> impl Iterator<Item = (u32, u32, String)> {
        self.dfa.live_states().flat_map(move |from| {
            self.dfa.successors(from).into_iter().map(move |to| {
                (number(from), number(to), self.pattern(|class| self.dfa.next(from, class) == to))
            })
        })
    }

    /// The wanted classes in regex syntax, negated if that is shorter.
    fn pattern(&self, is_wanted: impl Fn(ClassId) -> bool) -> String {
        let (members, others) =
            (self.alphabet.union(&is_wanted), self.alphabet.union(|class| !is_wanted(class)));
        let negated = others.len() < members.len();
        let ranges = if negated { others } else { members };
        match ranges[..] {
            [] => return "any".to_owned(),
            [(first, last)] if first == last && !negated => return self.member(first, ""),
            _ => {}
        }
        let range = |&(first, last): &(u32, u32)| {
            let (from, to) = (self.member(first, "[]^-"), self.member(last, "[]^-"));
            match last - first {
                0 => from,
                1 => from + &to,
                _ => format!("{from}-{to}"),
            }
        };
        let shown: String = ranges.iter().take(MOST_RANGES).map(range).collect();
        let hidden = ranges.len().saturating_sub(MOST_RANGES);
        let rest = if hidden > 0 { format!("…+{hidden}") } else { String::new() };
        format!("[{}{shown}{rest}]", if negated { "^" } else { "" })
    }

    fn member(&self, member: u32, special: &str) -> String {
        match char::from_u32(member) {
            Some(c @ ('\t' | '\n' | '\r' | '\\')) => c.escape_default().to_string(),
            Some(c) if special.contains(c) => format!("\\{c}"),
            Some(c) if c.is_ascii_graphic() => c.to_string(),
            Some(c) if c.is_alphanumeric() && self.alphabet.unit == Unit::Char => c.to_string(),
            _ if member <= 0xFF => format!("\\x{member:02X}"),
            _ => format!("\\u{{{member:X}}}"),
        }
    }
}

/// The mode, the look-behind patterns that match, and the mode's `otherwise`.
fn start_name(grammar: &Grammar, plan: &Plan, mode: usize, case: usize) -> String {
    let options = &grammar.definition.options;
    let mut name = options.modes.get(mode).map_or("start".to_owned(), ToString::to_string);
    let matched = plan.look_behind.as_ref().map(|behind| &behind.reverse.cases[case]);
    if let Some(matched) = matched.filter(|matched| !matched.is_empty()) {
        let literals = matched.iter().map(|it| grammar.look_behinds[it.0].literal.to_string());
        name += &format!(" after {}", list(literals, "and"));
    }
    match options.mode_options.get(mode).and_then(|mode| mode.otherwise) {
        Some(Otherwise::Pop) => name + " (otherwise pop)",
        Some(Otherwise::Switch(to)) => {
            format!("{name} (otherwise {})", options.modes[usize::from(to.0)])
        }
        None => name,
    }
}

/// Live states are shown from 0.
pub fn number(state: StateId) -> u32 {
    state.0 - 1
}

/// A name that depends on look-ahead ends with `?`.
fn token(accept: &Accept, actions: &Actions) -> Option<String> {
    match accept {
        Accept::Never => None,
        Accept::Always(action) | Accept::OnStop(action) => Some(actions.name(*action)),
        Accept::LookAhead(_) => Some("(holds)".to_owned()),
        Accept::If(candidates) => {
            let tokens = candidates.iter().filter(|it| it.commit.is_none());
            let names =
                tokens.map(|it| actions.name(it.action) + if it.is_sure() { "" } else { "?" });
            Some(Vec::from_iter(names).join(" "))
        }
    }
}
