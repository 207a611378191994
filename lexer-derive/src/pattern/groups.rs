//! Binds a rule's fields and parameters to the groups of their names.

use proc_macro2::Ident;

use crate::automaton::{Regex, RegexKind};
use crate::collections::insert;
use crate::diagnostics::{Diagnostics, Warning, advice};
use crate::grammar::{self, Binding, Grammar, Presence};
use crate::syntax::tokens::unraw;
use crate::syntax::{Definition, Literal, Rule, Shape, Type};

/// In the order of the fields or parameters. `None` if a mistake has been reported.
pub fn bind<'d>(
    definition: &'d Definition,
    rule: &'d Rule,
    regex: &Regex,
    diagnostics: &mut Diagnostics,
) -> Option<Vec<Binding<'d>>> {
    let variant = rule.variant.map(|variant| &definition.variants[variant.0]);
    let mut wanted = Vec::new();
    let (what, has_siblings) = match variant.map(|variant| (&variant.shape, variant.rules.len())) {
        Some((Shape::Named(fields), rules)) if rule.callback.is_none() => {
            for (name, ty) in fields {
                wanted.push((name, Some(ty)));
            }
            ("field", rules > 1)
        }
        _ => {
            for parameter in &rule.parameters {
                wanted.push((&parameter.name, parameter.ty.as_ref()));
            }
            ("parameter", false)
        }
    };
    let (groups, count, mut bindings) = (names(regex), wanted.len(), Vec::new());
    for (name, ty) in wanted {
        let written = unraw(name);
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
    let written = unraw(name);
    let advice = advice(&written, groups).unwrap_or(format!("write one as `(?<{written}>…)`"));
    format!("the {what} `{written}` has no group in {}; {advice}", definition.describe(rule))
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
        let mut own: Vec<&mut grammar::Rule> = Vec::new();
        for rule in rules {
            if rule.syntax.callback.is_none() && !rule.bindings.is_empty() {
                own.push(rule);
            }
        }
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
    for context in grammar.contexts.iter().chain(&grammar.look_behinds) {
        for group in names(&context.regex) {
            if spells(context.literal, group) {
                warn(
                    context.literal,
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

fn names(regex: &Regex) -> Vec<&str> {
    fn list<'h>(regex: &'h Regex, names: &mut Vec<&'h str>) {
        if let Some(name) = regex.group_name() {
            insert(names, name);
        }
        for sub in regex.subs() {
            list(sub, names);
        }
    }
    let mut names = Vec::new();
    list(regex, &mut names);
    names
}

/// Whether every match passes through the group.
fn takes_part(regex: &Regex, group: &str) -> bool {
    let mut subs = regex.subs().iter();
    match &regex.kind {
        _ if regex.group_name() == Some(group) => true,
        RegexKind::Repetition(repetition) if repetition.min == 0 => false,
        RegexKind::Alternation(_) => subs.all(|sub| takes_part(sub, group)),
        _ => subs.any(|sub| takes_part(sub, group)),
    }
}
