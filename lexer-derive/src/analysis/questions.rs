//! Look-ahead for the fast scanners.
//!
//! A scan has the longest match if some rule's look-ahead holds where it stops. So a state whose
//! token depends on look-ahead gets a *question* for its action. The questions are the states of a
//! small DFA, which follows the look-aheads of all the state's rules at once, until the best rule that
//! holds is known.
//!
//! ```text
//! Call: [a-z]+ followed by " *\("    question 1, on " ": question 1
//! Name: [a-z]+                                   on "(": Call
//!                                                on anything else: Name
//! ```

use super::accept::{Accept, Candidate};
use super::actions::ActionId;
use crate::automaton::{Boundaries, ClassId, Dfa, Interner, Nfa, Side, StateId};
use crate::syntax::Polarity;

/// Beyond so many, a token is deferred to keep the table small.
const MOST_QUESTIONS: usize = 1024;

/// The fast scanners' provisional actions, which the runtime turns into final ones.
impl ActionId {
    pub const FIRST_QUESTION: ActionId = ActionId(0x9000);
    /// No rule starts with any of this text, but one may start with the next character.
    pub const GAP: ActionId = ActionId(0xFFFD);
    /// No rule matches, and the mode says what becomes of the text.
    pub const FAILED: ActionId = ActionId(0xFFFE);
    /// The token depends on the text before it.
    pub const FORK: ActionId = ActionId(0xFFFF);
}

/// For each question, its answer for each class and then for the end of input.
#[derive(Default)]
pub struct Questions(pub Vec<Vec<ActionId>>);

impl Questions {
    pub fn add(&mut self, answers: Vec<ActionId>) -> ActionId {
        self.0.push(answers);
        question(self.0.len() - 1)
    }

    /// The answers for the classes as if they were transitions, so that classes can be merged.
    pub fn as_table(&self, classes: usize) -> Dfa<Accept> {
        let answers = self.0.iter().flat_map(|row| &row[..classes]);
        let transitions = answers.map(|answer| StateId(answer.0.into())).collect();
        Dfa { classes, transitions, labels: Vec::new(), starts: Vec::new() }
    }

    pub fn set_table(&mut self, table: &Dfa<Accept>) {
        for (row, answers) in self.0.iter_mut().zip(table.transitions.chunks(table.classes)) {
            row.splice(..row.len() - 1, answers.iter().map(|answer| ActionId(answer.0 as u16)));
        }
    }
}

fn question(index: usize) -> ActionId {
    ActionId(ActionId::FIRST_QUESTION.0 + index as u16)
}

/// A DFA in which every token is known from the state in which a scan stops.
pub struct Decided {
    pub dfa: Dfa<Accept>,
    pub questions: Questions,
    /// A scan that comes here is deferred.
    pub undecided: StateId,
    /// A scan comes here on a character before which no rule's look-ahead holds, and rolls back.
    pub refused: StateId,
}

/// A rule that may still win, and what has to hold for that.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Contender {
    action: ActionId,
    boundaries: Boundaries,
    /// The state of each look-ahead that is still open.
    open: Vec<(Polarity, StateId)>,
}

#[derive(PartialEq)]
enum Answer {
    Action(ActionId),
    NoRule,
    /// These are left, the best first.
    Open(Vec<Contender>),
}

/// The look-aheads' entries in `dfa` follow those of the `modes`.
pub fn decide(mut dfa: Dfa<Accept>, nfa: &Nfa, modes: usize) -> Decided {
    let no_way = vec![StateId::DEAD; dfa.classes];
    let undecided = dfa.add(&no_way, Accept::If(Vec::new()));
    let refused = dfa.add(&no_way, Accept::Never);
    let mut asked = Interner::default();
    let ask = |asked: &mut Interner<_>, answer| match answer {
        Answer::Action(action) => action,
        Answer::Open(left) if asked.values.len() < MOST_QUESTIONS => question(asked.intern(left)),
        _ => ActionId::DEFER,
    };
    for state in dfa.live_states() {
        if dfa.label(state).commits() {
            // The way on depends on look-ahead.
            dfa.row_mut(state).fill(StateId::DEAD);
            continue;
        }
        let Accept::If(candidates) = dfa.label(state) else { continue };
        let contenders = candidates.iter().map(|candidate| contender(&dfa, modes, candidate));
        let Some(contenders) = contenders.collect::<Option<Vec<_>>>() else { continue };
        // No question is needed if every character that can stop a scan here gives the same rule.
        let at_end = answer(&dfa, nfa, &contenders, None);
        let mut is_known = matches!(at_end, Answer::Action(_));
        for class in nfa.alphabet.classes() {
            if !contenders.is_empty() && dfa.next(state, class) == StateId::DEAD {
                match answer(&dfa, nfa, &contenders, Some(class)) {
                    Answer::NoRule => dfa.row_mut(state)[class.0] = refused,
                    answer => is_known &= answer == at_end,
                }
            }
        }
        let action = match is_known || contenders.is_empty() {
            true => ask(&mut asked, at_end),
            false => ask(&mut asked, Answer::Open(contenders)),
        };
        if action != ActionId::DEFER {
            dfa.labels[state.index()] = Accept::OnStop(action);
        }
    }
    let mut questions = Questions::default();
    while let Some(contenders) = asked.values.get(questions.0.len()).cloned() {
        let columns = nfa.alphabet.classes().map(Some).chain([None]);
        questions.add(
            columns.map(|next| ask(&mut asked, answer(&dfa, nfa, &contenders, next))).collect(),
        );
    }
    Decided { dfa, questions, undecided, refused }
}

/// `None` if a look-ahead depends on the text before it.
fn contender(dfa: &Dfa<Accept>, modes: usize, candidate: &Candidate) -> Option<Contender> {
    let mut open = Vec::new();
    for &(polarity, look_ahead) in &candidate.look_aheads {
        let starts = &dfa.starts[modes + look_ahead.0];
        open.push((polarity, starts.iter().all(|&other| other == starts[0]).then_some(starts[0])?));
    }
    Some(Contender { action: candidate.action, boundaries: candidate.boundaries, open })
}

/// What the class `next`, or without one the end of input, makes of the contenders.
fn answer(dfa: &Dfa<Accept>, nfa: &Nfa, contenders: &[Contender], next: Option<ClassId>) -> Answer {
    let side = next.map_or(Some(Side::Edge), |class| nfa.sides[class.0]);
    let possible = side.map_or(Boundaries::ALL, Boundaries::before);
    let is_unclear =
        |set: Boundaries| set.overlaps(possible) && possible.without(set) != Boundaries::NONE;
    let mut left = Vec::new();
    for &Contender { action, boundaries, ref open } in contenders {
        if is_unclear(boundaries) {
            return Answer::Action(ActionId::DEFER);
        }
        let (mut holds, mut still_open) = (boundaries.overlaps(possible), Vec::new());
        for &(polarity, state) in open {
            let target = next.map_or(StateId::DEAD, |class| dfa.next(state, class));
            match *dfa.label(state) {
                Accept::LookAhead(at) if is_unclear(at) => return Answer::Action(ActionId::DEFER),
                Accept::LookAhead(at) if at.overlaps(possible) => {
                    holds &= polarity == Polarity::Present;
                }
                _ if target == StateId::DEAD => holds &= polarity == Polarity::Absent,
                _ if *dfa.label(target) == Accept::LookAhead(Boundaries::ALL) => {
                    holds &= polarity == Polarity::Present;
                }
                _ => still_open.push((polarity, target)),
            }
        }
        if holds && still_open.is_empty() && left.is_empty() {
            return Answer::Action(action);
        } else if holds {
            left.push(Contender { action, boundaries: Boundaries::ALL, open: still_open });
        }
    }
    if left.is_empty() { Answer::NoRule } else { Answer::Open(left) }
}
