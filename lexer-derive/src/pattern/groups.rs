//! Binds a rule's fields and parameters to the groups of their names.

use proc_macro2::Ident;
use quote::ToTokens;
use regex_syntax::hir::{Hir, HirKind};
use syn::ext::IdentExt;

use super::properties::group_name;
use crate::diagnostics::{Diagnostics, Warning, advice};
use crate::grammar::{self, Binding, Grammar, Presence};
use crate::syntax::{Definition, Literal, Rule, Shape, Type};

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
        let presence = match group {
            Some(group) if takes_part(regex, group) && ty.is_some_and(Type::is_option) => {
                Presence::InThisRule
            }
            Some(group) if takes_part(regex, group) => Presence::Always,
            None if !(may_be_absent && has_siblings) => {
                let mut message = no_group(definition, rule, what, name, &groups);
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
        let is_repeated = group.is_some_and(|group| most_turns(regex, group) > 1);
        if is_repeated && ty.is_some_and(is_collection) && definition.options.warns_unreachable {
            let message = keeps_last_turn(definition, rule, what, &written);
            diagnostics.warning(Warning::RepeatedGroup, name.span(), message);
        }
        bindings.push(Binding { ty, group: group.map(str::to_owned), presence });
    }
    (bindings.len() == count).then_some(bindings)
}

fn no_group(
    definition: &Definition,
    rule: &Rule,
    what: &str,
    name: &Ident,
    groups: &[&str],
) -> String {
    let written = name.unraw().to_string();
    let advice = advice(&written, groups).unwrap_or(format!("write one as `(?<{written}>…)`"));
    format!("the {what} `{written}` has no group in {}; {advice}", definition.describe(rule))
}

fn keeps_last_turn(definition: &Definition, rule: &Rule, what: &str, name: &str) -> String {
    format!(
        "the {what} `{name}` does not collect the turns of its group in {}, but is made from the text of the last turn alone; \
         put the group around the whole repetition and split its text in a closure, `|_, {name}| …`, \
         or add `allow(unreachable)` to the enum's options",
        definition.describe(rule)
    )
}

/// Whether the type is spelt like a collection, from which a reader expects an item for each turn.
fn is_collection(ty: &Type) -> bool {
    let spelling = ty.to_token_stream().to_string().replace(char::is_whitespace, "");
    ["Vec<", "Deque<", "List<", "Set<", "Heap<", "Map<", "<["]
        .iter()
        .any(|part| spelling.contains(part))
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
                let rule = &own[0];
                let message = no_group(definition, rule.syntax, "field", name, &names(&rule.regex));
                diagnostics.error(name.span(), message);
            }
            if own.iter().any(|rule| rule.bindings[field].presence == Presence::Sometimes) {
                for rule in &mut own {
                    if rule.bindings[field].presence == Presence::Always {
                        rule.bindings[field].presence = Presence::InThisRule;
                    }
                }
            }
        }
    }
    if definition.options.warns_unreachable {
        warn_of_unused(grammar, diagnostics);
    }
}

fn warn_of_unused(grammar: &Grammar, diagnostics: &mut Diagnostics) {
    let mut warn = |literal: &Literal, group: &str, problem: &str| {
        if !group.starts_with('_') {
            let message = format!("the group `{group}` {problem}, or write it as `(?:…)`");
            diagnostics.warning(Warning::UnusedGroup, literal.span, message);
        }
    };
    let uses = |rule: &grammar::Rule, group: &str| {
        rule.bindings.iter().any(|binding| binding.group.as_deref() == Some(group))
    };
    for (index, rule) in grammar.rules.iter().enumerate() {
        let (syntax, definition) = (rule.syntax, grammar.definition);
        for group in names(&rule.regex) {
            // A subpattern's group may be there for another rule.
            let is_used = uses(rule, group)
                || !spells(&syntax.pattern, group)
                    && grammar.rules.iter().any(|other| uses(other, group));
            if is_used || rule.original != index {
                continue;
            }
            let advice = match syntax.variant.map(|id| &definition.variants[id.0].shape) {
                _ if syntax.callback.is_some() => {
                    format!("; take it in a closure, `|lex, {group}| …`")
                }
                Some(Shape::Slice(_) | Shape::Field(_)) => {
                    format!(
                        ", so the field is made from the whole match; name the field, `{{ {group}: … }}`"
                    )
                }
                Some(_) => format!("; add a field `{group}`"),
                None => format!("; add a closure, `|lex, {group}| …`"),
            };
            warn(
                &syntax.pattern,
                group,
                &format!("of {} is not used{advice}", definition.describe(syntax)),
            );
        }
    }
    for look_around in grammar.look_aheads.iter().chain(&grammar.look_behinds) {
        for group in names(&look_around.regex) {
            if spells(look_around.literal, group) {
                warn(
                    look_around.literal,
                    group,
                    "lies outside the token, where no field can use it; move it into the rule's pattern",
                );
            }
        }
    }
}

/// Whether the group is written in the pattern itself, and not in a subpattern.
fn spells(pattern: &Literal, group: &str) -> bool {
    String::from_utf8_lossy(pattern.text.as_bytes()).contains(&format!("<{group}>"))
}

/// Of the pattern's groups, in the order written.
fn names(regex: &Hir) -> Vec<&str> {
    let mut all = Vec::from_iter(group_name(regex));
    for name in regex.kind().subs().iter().flat_map(names) {
        // A subpattern that is used twice has its groups twice.
        if !all.contains(&name) {
            all.push(name);
        }
    }
    all
}

/// How often one match can pass through the group.
fn most_turns(regex: &Hir, group: &str) -> u32 {
    let subs = regex.kind().subs().iter().map(|sub| most_turns(sub, group));
    match regex.kind() {
        _ if group_name(regex) == Some(group) => 1,
        HirKind::Repetition(repetition) => {
            subs.fold(repetition.max.unwrap_or(u32::MAX), u32::saturating_mul)
        }
        HirKind::Alternation(_) => subs.fold(0, u32::max),
        _ => subs.fold(0, u32::saturating_add),
    }
}

/// Whether every match passes through the group.
fn takes_part(regex: &Hir, group: &str) -> bool {
    let mut subs = regex.kind().subs().iter();
    match regex.kind() {
        _ if group_name(regex) == Some(group) => true,
        HirKind::Repetition(repetition) if repetition.min == 0 => false,
        HirKind::Alternation(_) => subs.all(|sub| takes_part(sub, group)),
        _ => subs.any(|sub| takes_part(sub, group)),
    }
}
