//! What a state accepts, once the rules that match in it have been ranked.

use std::cmp::Reverse;

use super::actions::ActionId;
use crate::automaton::{Boundaries, Matches, PatternId};
use crate::grammar::{Grammar, LookAroundId, Rank, Rule};
use crate::syntax::{Polarity, RuleKind};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Accept {
    Never,
    Always(ActionId),
    /// The first candidate whose look-ahead holds, if any does.
    If(Vec<Candidate>),
    /// In the fast automaton: this action if the scan stops here, but no place to roll back to.
    OnStop(ActionId),
    /// A look-ahead has matched, at these boundaries.
    LookAhead(Boundaries),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Candidate {
    pub action: ActionId,
    pub boundaries: Boundaries,
    pub look_aheads: Vec<(Polarity, LookAroundId)>,
    /// If so, it is no token: where it holds a lazy rule has ended, and the scan goes on from this
    /// entry. Such candidates come first.
    pub commit: Option<usize>,
}

impl Candidate {
    pub fn new(action: ActionId, boundaries: Boundaries) -> Candidate {
        Candidate { action, boundaries, look_aheads: Vec::new(), commit: None }
    }

    pub fn is_sure(&self) -> bool {
        self.boundaries == Boundaries::ALL && self.look_aheads.is_empty()
    }
}

impl Accept {
    /// The action of a scan that stops here, if it depends on nothing but the state.
    pub fn action(&self) -> Option<ActionId> {
        let (Accept::Always(action) | Accept::OnStop(action)) = *self else { return None };
        Some(action)
    }

    /// In the fast automaton: whether a scan that stops here has found unmatched text.
    pub fn is_error(&self) -> bool {
        matches!(self.action(), Some(ActionId::UNMATCHED | ActionId::FAILED))
    }

    pub fn commits(&self) -> bool {
        matches!(self, Accept::If(candidates) if candidates.first().is_some_and(|first| first.commit.is_some()))
    }

    pub fn new(
        grammar: &Grammar,
        actions: &[ActionId],
        matches: &Matches,
        commits: &[(PatternId, usize)],
        unfinished: Vec<Candidate>,
    ) -> Accept {
        match matches[..] {
            [] if unfinished.is_empty() => return Accept::Never,
            [(PatternId(pattern), boundaries)] if pattern >= grammar.rules.len() => {
                return Accept::LookAhead(boundaries);
            }
            _ => {}
        }
        let contenders = rank(grammar, matches).into_iter().filter(|standing| standing.can_win());
        let candidate = |rule: usize, boundaries, commit| Candidate {
            action: actions[rule],
            boundaries,
            look_aheads: grammar.rules[rule].look_aheads.clone(),
            commit,
        };
        let commits =
            commits.iter().map(|&(rule, entry)| candidate(rule.0, Boundaries::ALL, Some(entry)));
        let mut candidates: Vec<Candidate> = commits
            .chain(contenders.map(|standing| candidate(standing.rule, standing.boundaries, None)))
            .chain(unfinished)
            .collect();
        match candidates.iter().position(Candidate::is_sure) {
            Some(0) => return Accept::Always(candidates[0].action),
            Some(last) => candidates.truncate(last + 1),
            None => {}
        }
        Accept::If(candidates)
    }
}

/// How a rule that matches in a state fares against the others that do.
pub struct Standing {
    pub rule: usize,
    pub boundaries: Boundaries,
    /// The boundaries at which no better rule is sure to match.
    pub open: Boundaries,
    /// The better rules that took the others.
    pub beaten_by: Vec<usize>,
}

impl Standing {
    pub fn can_win(&self) -> bool {
        self.open != Boundaries::NONE
    }
}

/// The rules among `matches`, the best first. At equal rank, the one written first leads.
pub fn rank(grammar: &Grammar, matches: &Matches) -> Vec<Standing> {
    let mut rules: Matches =
        matches.iter().copied().filter(|(pattern, _)| pattern.0 < grammar.rules.len()).collect();

    rules.sort_by_key(|(pattern, _)| {
        let Rank { depth, priority, kind, looks_around } = grammar.rules[pattern.0].rank;
        (depth, Reverse(priority), kind != RuleKind::Token, !looks_around)
    });
    let mut standings: Vec<Standing> = Vec::new();
    for (PatternId(rule), boundaries) in rules {
        let mut standing = Standing { rule, boundaries, open: boundaries, beaten_by: Vec::new() };
        for better in &standings {
            if better.boundaries.overlaps(standing.open)
                && asks_no_more(&grammar.rules[better.rule], &grammar.rules[rule])
            {
                standing.open = standing.open.without(better.boundaries);
                standing.beaten_by.push(better.rule);
            }
            if !standing.can_win() {
                break;
            }
        }
        standings.push(standing);
    }
    standings
}

/// Whether the look-aheads of `rule` hold wherever those of `other` do.
fn asks_no_more(rule: &Rule, other: &Rule) -> bool {
    rule.look_aheads.iter().all(|look_ahead| other.look_aheads.contains(look_ahead))
}
