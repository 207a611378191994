//! Token categories: rules with the same effect share an action.

use quote::ToTokens;

use crate::collections::{Interner, sort_by_key};
use crate::pattern::Grammar;
use crate::syntax::{Definition, Rule, Shape};

/// The batch engine keeps a flag in an action's top bit.
const LIMIT: usize = 1 << 15;

/// The first two are the runtime's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ActionId(pub u16);

impl ActionId {
    pub const DEFER: ActionId = ActionId(0);
    pub const SKIP: ActionId = ActionId(1);
    const FIRST_OWN: usize = 2;
}

pub struct Actions<'d> {
    /// A rule that has each of the grammar's own actions.
    examples: Vec<&'d Rule>,
    /// By rule of the grammar.
    pub of_rule: Vec<ActionId>,
    pub definition: &'d Definition,
}

impl<'d> Actions<'d> {
    /// Unit actions come first, in the order of their variants, so that the compiler can often
    /// turn an action into its token by subtraction.
    pub fn new(grammar: &Grammar<'d>) -> syn::Result<Actions<'d>> {
        let mut actions = Actions {
            examples: Vec::new(),
            of_rule: vec![ActionId::SKIP; grammar.rules.len()],
            definition: grammar.definition,
        };
        let mut order: Vec<usize> = (0..grammar.rules.len()).collect();
        sort_by_key(&mut order, |index| usize::from(!actions.is_unit(grammar.rules[index].syntax)));
        let mut effects = Interner::default();
        for index in order {
            let rule = grammar.rules[index].syntax;
            let callback =
                rule.callback.as_ref().map(|callback| callback.to_token_stream().to_string());
            let effect = (rule.variant, callback, rule.mode_change);
            if effect == (None, None, None) {
                continue;
            }
            let number = ActionId::FIRST_OWN + effects.intern(effect);
            if number == LIMIT {
                return Err(syn::Error::new(
                    rule.pattern.span,
                    format!(
                        "a lexer can have {} kinds of token at most",
                        LIMIT - ActionId::FIRST_OWN
                    ),
                ));
            } else if number == actions.len() {
                actions.examples.push(rule);
            }
            actions.of_rule[index] = ActionId(number as u16);
        }
        Ok(actions)
    }

    /// With the runtime's.
    pub fn len(&self) -> usize {
        ActionId::FIRST_OWN + self.examples.len()
    }

    /// The grammar's own actions, each with a rule that has it.
    pub fn iter(&self) -> impl Iterator<Item = (ActionId, &'d Rule)> {
        self.examples
            .iter()
            .enumerate()
            .map(|(index, &rule)| (ActionId((ActionId::FIRST_OWN + index) as u16), rule))
    }

    /// Whether the rule only yields a variant without a field.
    pub fn is_unit(&self, rule: &Rule) -> bool {
        let is_unit_variant = rule.variant.is_some_and(|variant| {
            matches!(self.definition.variants[variant.0].shape, Shape::Unit)
        });
        is_unit_variant && rule.callback.is_none() && rule.mode_change.is_none()
    }

    /// The name of the action's variant, or "skip".
    pub fn name(&self, action: ActionId) -> String {
        let variant = usize::from(action.0)
            .checked_sub(ActionId::FIRST_OWN)
            .and_then(|index| self.examples[index].variant);
        variant.map_or("skip".to_owned(), |variant| {
            self.definition.variants[variant.0].name.to_string()
        })
    }
}
