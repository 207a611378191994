//! An *action* is the number that a scanner gives for a match. Rules with the same effect share one.
//!
//! In `#[token("&&")] #[token("and")] And`, both rules yield `And` and do nothing else. They get one
//! action, so the minimal DFA can merge the states that accept them.

use std::hash::Hash;

use quote::ToTokens;

use super::callbacks::{is_local, only_slices};
use crate::automaton::Interner;
use crate::diagnostics::{self, Error};
use crate::grammar::{self, Grammar};
use crate::syntax::{Definition, Encoding, ModeChange, ModeId, Rule, Shape, Type};

/// An action is 16 bits wide, and no automaton of this size would compile in useful time.
const LIMIT: usize = 32_766;

/// Every grammar has the three actions that are named here. Its own are numbered after them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ActionId(pub u16);

impl ActionId {
    pub const DEFER: ActionId = ActionId(0);
    pub const SKIP: ActionId = ActionId(1);
    pub const UNMATCHED: ActionId = ActionId(2);
    const FIRST_OWN: usize = 3;
}

/// The first two are *plain*: they need no lexer, cannot fail, and at most `switch` the mode.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    /// Yields a variant without a field.
    Unit,
    /// Yields a variant that borrows the matched text.
    Slice,
    /// Makes the error of a text that is unfinished for a rule, and does nothing else of that rule.
    Unfinished,
    /// Uses only the matched text and the extras.
    Local,
    Other,
}

pub struct Actions<'d> {
    /// For each of the grammar's own actions, a rule that has it, and its kind.
    examples: Vec<(&'d Rule, Kind)>,
    /// The rules that have groups to find, each with an action of its own.
    pub grouped: Vec<(ActionId, usize)>,
    /// The rules that have `unfinished`, in order, each with the action of its error.
    pub unfinished: Vec<(ActionId, usize)>,
    /// By rule of the grammar.
    pub of_rule: Vec<ActionId>,
    /// By rule, a number that is the same for rules that may overlap, because they are written with
    /// the same variant, callback and change of mode.
    pub effects: Vec<usize>,
    /// The rules whose callbacks no action runs, because it is plain or has an equal one.
    pub spared: Vec<(&'d Rule, Kind)>,
    pub definition: &'d Definition,
}

impl<'d> Actions<'d> {
    /// Actions are in the order of their kinds and then of their variants, so that the compiler can often
    /// turn an action into its token by subtraction.
    pub fn new(grammar: &Grammar<'d>) -> diagnostics::Result<Actions<'d>> {
        let Grammar { definition, ref rules, .. } = *grammar;
        let mut effects = Interner::default();
        let mut actions = Actions {
            examples: Vec::new(),
            grouped: Vec::new(),
            unfinished: Vec::new(),
            of_rule: vec![ActionId::SKIP; rules.len()],
            effects: rules.iter().map(|it| effects.intern(effect(definition, it.syntax))).collect(),
            spared: Vec::new(),
            definition,
        };
        let mut order = Vec::new();
        for (index, rule) in rules.iter().enumerate() {
            order.push((kind(grammar, &rules[rule.original]), index));
            order.extend(rule.syntax.unfinished.as_ref().map(|_| (Kind::Unfinished, index)));
        }
        order.sort_unstable();
        let mut known = Interner::default();
        for (kind, index) in order {
            let grammar::Rule { syntax: written, original, ref bindings, .. } = rules[index];
            if kind == Kind::Unfinished {
                let number = known.intern((None, Some(original)));
                let action = actions.add(number, written, kind)?;
                actions.unfinished.push((action, index));
                continue;
            } else if original != index {
                actions.of_rule[index] = actions.of_rule[original];
                continue;
            }
            let has_groups = !bindings.is_empty();
            let rule = if has_groups { written } else { representative(definition, written) };
            if let (None, None, None) = (rule.variant, &rule.callback, rule.mode_change) {
                continue;
            }
            let is_own = std::ptr::eq(rule, written);
            let effect = if is_own {
                actions.effects[index]
            } else {
                effects.intern(effect(definition, rule))
            };
            let number = known.intern((Some(effect), has_groups.then_some(index)));
            let is_run = number == actions.examples.len() && kind >= Kind::Local && is_own;
            let action = actions.add(number, rule, kind)?;
            if written.callback.is_some() && !is_run {
                actions.spared.push((written, kind));
            }
            actions.of_rule[index] = action;
            actions.grouped.extend(has_groups.then_some((action, index)));
        }
        Ok(actions)
    }

    /// The action that has this `number` among the grammar's own. It may be the next new one.
    fn add(&mut self, number: usize, rule: &'d Rule, kind: Kind) -> diagnostics::Result<ActionId> {
        if number == LIMIT {
            let message = format!("a lexer can have {LIMIT} kinds of token at most");
            return Err(Error::new(rule.pattern.span, message));
        }
        self.examples.extend((number == self.examples.len()).then_some((rule, kind)));
        Ok(ActionId((ActionId::FIRST_OWN + number) as u16))
    }

    /// How many actions there are, with the three that every grammar has.
    pub fn len(&self) -> usize {
        ActionId::FIRST_OWN + self.examples.len()
    }

    /// The grammar's own actions, each with a rule that has it.
    pub fn iter(&self) -> impl Iterator<Item = (ActionId, &'d Rule)> {
        (ActionId::FIRST_OWN as u16..).map(ActionId).zip(self.examples.iter().map(|it| it.0))
    }

    pub fn of_kind(&self, kind: Kind) -> Vec<(ActionId, &'d Rule)> {
        let first = self.examples.partition_point(|example| example.1 < kind);
        self.iter().take(self.end_of(kind) - ActionId::FIRST_OWN).skip(first).collect()
    }

    /// The first action after those of this kind.
    pub fn end_of(&self, kind: Kind) -> usize {
        ActionId::FIRST_OWN + self.examples.partition_point(|example| example.1 <= kind)
    }

    /// Those of the rules that are not plain.
    pub fn with_lexer(&self) -> Vec<(ActionId, &'d Rule)> {
        self.iter().skip(self.end_of(Kind::Unfinished) - ActionId::FIRST_OWN).collect()
    }

    pub fn is_unfinished(&self, action: ActionId) -> bool {
        self.example(action).is_some_and(|(_, kind)| kind == Kind::Unfinished)
    }

    /// The name of the action's variant, or "skip".
    pub fn name(&self, action: ActionId) -> String {
        let variant = self.example(action).and_then(|(rule, _)| rule.variant);
        let name =
            variant.map_or("skip".to_owned(), |id| self.definition.variants[id.0].name.to_string());
        if self.is_unfinished(action) { format!("unfinished({name})") } else { name }
    }

    fn example(&self, action: ActionId) -> Option<(&'d Rule, Kind)> {
        self.examples.get(usize::from(action.0).checked_sub(ActionId::FIRST_OWN)?).copied()
    }
}

fn kind(grammar: &Grammar, original: &grammar::Rule) -> Kind {
    let (Definition { options, variants, .. }, rule) = (grammar.definition, original.syntax);
    // The runtime keeps one more than the mode in a byte.
    let only_switches = matches!(rule.mode_change, None | Some(ModeChange::Switch(ModeId(..=254))));
    let has_anchors = !original.regex.properties().look_set().is_empty();
    // Over bytes, a `&str` has to be checked.
    let is_valid = |ty: &Type| grammar.encoding == Encoding::Utf8 || !ty.is_text();
    match rule.variant.map(|id| &variants[id.0].shape) {
        Some(Shape::Unit) if only_switches && rule.callback.is_none() => Kind::Unit,
        Some(Shape::Slice(ty)) if only_switches && only_makes(rule) && is_valid(ty) => Kind::Slice,
        // Its groups can depend on the character after the token.
        _ if !original.bindings.is_empty() && has_anchors => Kind::Other,
        _ if is_local(rule.callback.as_ref(), options.error_callback.is_some()) => Kind::Local,
        _ => Kind::Other,
    }
}

/// The rule whose action `rule` takes. A rule that stays in its one mode might as well switch to it.
/// If another of its variant does so, they share an action, which makes their modes alike for that token.
fn representative<'d>(definition: &'d Definition, rule: &'d Rule) -> &'d Rule {
    let (&[mode @ ModeId(..=254)], None, Some(variant)) =
        (rule.modes(), rule.mode_change, rule.variant)
    else {
        return rule;
    };
    if definition.options.mode_options.iter().any(|other| other.includes.contains(&mode)) {
        return rule;
    }
    let makes = |rule: &Rule| only_makes(rule).then_some(rule.callback.is_some());
    let has_same_effect = |other: &&Rule| {
        other.mode_change == Some(ModeChange::Switch(mode))
            && makes(rule).is_some()
            && makes(rule) == makes(other)
    };
    let siblings = &definition.rules[definition.variants[variant.0].rules.clone()];
    siblings.iter().find(has_same_effect).unwrap_or(rule)
}

/// What a rule does, as it is written.
fn effect(definition: &Definition, rule: &Rule) -> impl Eq + Hash + use<> {
    // To print a callback is slow, and needless if there is no other to compare it with.
    let has_siblings = rule.variant.is_none_or(|id| definition.variants[id.0].rules.len() > 1);
    let callback = rule.callback.as_ref().filter(|_| has_siblings).map(|callback| {
        let parameters = rule.parameters.iter().map(|parameter| parameter.name.to_string());
        (callback.to_token_stream().to_string(), Vec::from_iter(parameters))
    });
    (rule.variant, callback, rule.mode_change)
}

/// Whether the rule's field, if it has one, is only made from the matched text.
fn only_makes(rule: &Rule) -> bool {
    rule.parameters.is_empty() && rule.callback.as_ref().is_none_or(only_slices)
}
