//! Binds a rule's fields and parameters to the groups of their names.

use std::collections::HashSet;

use regex_syntax::hir::Hir;
use syn::ext::IdentExt;

use super::properties::{group_name, least, turns};
use crate::diagnostics::{Diagnostics, advice};
use crate::grammar::{Binding, Grammar, Presence};
use crate::syntax::{Definition, Rule, Shape, Type};

/// In the order of the fields or parameters. `None` if a mistake has been reported.
pub fn bind<'d>(
    definition: &'d Definition,
    rule: &'d Rule,
    regex: &Hir,
    diagnostics: &mut Diagnostics,
) -> Option<Vec<Binding<'d>>> {
    let variant = rule.variant.map(|variant| &definition.variants[variant.0]);
    let (what, wanted, has_siblings): (_, Vec<_>, _) =
        match variant.map(|variant| (&variant.shape, variant.rules.len())) {
            Some((Shape::Named(fields), rules)) if rule.callback.is_none() => {
                ("field", fields.iter().map(|(name, ty)| (name, Some(ty))).collect(), rules > 1)
            }
            _ => {
                let parameters = rule.parameters.iter();
                ("parameter", parameters.map(|it| (&it.name, it.ty.as_ref())).collect(), false)
            }
        };
    let (groups, count, mut bindings) = (names(regex), wanted.len(), Vec::new());
    for (name, ty) in wanted {
        let written = name.unraw().to_string();
        // An underscore only keeps the compiler from calling it unused.
        let group = [&written, written.trim_start_matches('_')]
            .into_iter()
            .find(|name| groups.contains(name));
        let may_be_absent = ty.is_none_or(Type::may_be_optional);
        let always_takes_part = group.is_some_and(|group| least(regex, &turns(group)) > 0);
        let presence = match group {
            _ if always_takes_part && ty.is_some_and(Type::is_option) => Presence::InThisRule,
            _ if always_takes_part => Presence::Always,
            None if !(may_be_absent && has_siblings) => {
                let mut message = no_group(what, &written, &definition.describe(rule), &groups);
                if has_siblings {
                    message +=
                        "\nhelp: or make the field an `Option`, which this rule leaves `None`";
                }
                diagnostics.error(name.span(), message);
                continue;
            }
            _ if may_be_absent => Presence::Sometimes,
            _ => {
                let message = format!(
                    "the {what} `{written}` must be an `Option`, because its group may not take part in a match of {}",
                    definition.describe(rule)
                );
                diagnostics.error(name.span(), message);
                continue;
            }
        };
        bindings.push(Binding { ty, group: group.map(str::to_owned), presence });
    }
    (bindings.len() == count).then_some(bindings)
}

fn no_group(what: &str, name: &str, rule: &str, groups: &[&str]) -> String {
    let advice = advice(name, groups).unwrap_or(format!("write one as `(?<{name}>…)`"));
    format!("the {what} `{name}` has no group in {rule}; {advice}")
}

/// Settles what depends on the other rules of a variant, once all are bound.
pub fn finish(grammar: &mut Grammar, diagnostics: &mut Diagnostics) {
    let definition = grammar.definition;
    // The rules of a variant stand together.
    for rules in grammar.rules.chunk_by_mut(|a, b| a.syntax.variant == b.syntax.variant) {
        let Some(variant) = rules[0].syntax.variant.map(|id| &definition.variants[id.0]) else {
            continue;
        };
        let Shape::Named(fields) = &variant.shape else { continue };
        let mut own = Vec::from_iter(rules);
        own.retain(|rule| rule.syntax.callback.is_none() && !rule.bindings.is_empty());
        for (field, (name, _)) in fields.iter().enumerate() {
            // A callback, or a rule that has a mistake, could have given the field a value.
            if own.len() == variant.rules.len()
                && own.iter().all(|rule| rule.bindings[field].group.is_none())
            {
                let (rule, groups) = (definition.describe(own[0].syntax), names(&own[0].regex));
                let message = no_group("field", &name.unraw().to_string(), &rule, &groups);
                diagnostics.error(name.span(), message);
            }
            if own.iter().any(|rule| rule.bindings[field].presence == Presence::Sometimes) {
                let bindings = own.iter_mut().map(|rule| &mut rule.bindings[field]);
                for binding in bindings.filter(|binding| binding.presence == Presence::Always) {
                    binding.presence = Presence::InThisRule;
                }
            }
        }
    }
}

/// Of the pattern's groups, in the order written.
pub fn names(regex: &Hir) -> Vec<&str> {
    if regex.properties().explicit_captures_len() == 0 {
        return Vec::new();
    }
    let inner = regex.kind().subs().iter().flat_map(names);
    // A subpattern that is used twice has its groups twice.
    let mut seen = HashSet::new();
    group_name(regex).into_iter().chain(inner).filter(|&name| seen.insert(name)).collect()
}
