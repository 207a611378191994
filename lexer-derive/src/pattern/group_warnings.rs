//! Warnings of groups that do less than they seem to.

use quote::ToTokens;
use syn::spanned::Spanned;

use super::groups::names;
use super::properties::{most, turns};
use crate::diagnostics::{Diagnostics, Warning};
use crate::grammar::{Grammar, LookAround, Rule};
use crate::syntax::{Literal, Shape, Type};

/// Of a collection whose group repeats, which holds only what the last turn makes.
pub fn repeated(grammar: &Grammar, diagnostics: &mut Diagnostics) {
    for Rule { syntax, regex, bindings, .. } in &grammar.rules {
        for binding in bindings {
            let (Some(ty), Some(group)) = (binding.ty, &binding.group) else { continue };
            if most(regex, &turns(group)) > 1 && is_collection(ty) {
                let message = format!(
                    "the group `{group}` of {} repeats, but this is made from the text of its last turn alone; \
                     put the group around the whole repetition and split its text in a closure, `|_, {group}| …`, \
                     or add `allow(unreachable)` to the enum's options",
                    grammar.definition.describe(syntax)
                );
                diagnostics.warning(Warning::REPEATED_GROUP, ty.span(), message);
            }
        }
    }
}

/// Whether the type is spelt like a collection, from which a reader expects an item for each turn.
fn is_collection(ty: &Type) -> bool {
    let spelling = ty.to_token_stream().to_string().replace(char::is_whitespace, "");
    let signs = ["Vec<", "Deque<", "List<", "Set<", "Heap<", "Map<", "<["];
    signs.iter().any(|sign| spelling.contains(sign))
}

/// Of a named group that no field or parameter takes.
pub fn unused(grammar: &Grammar, diagnostics: &mut Diagnostics) {
    let mut warn = |literal: &Literal, group: &str, problem: &str| {
        if !group.starts_with('_') {
            let message = format!("the group `{group}` {problem}, or write it as `(?:…)`");
            diagnostics.warning(Warning::UNUSED_GROUP, literal.span, message);
        }
    };
    let uses = |rule: &Rule, group: &str| {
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
                Some(Shape::Slice(_) | Shape::Field(_)) => format!(
                    ", so the field is made from the whole match; name the field, `{{ {group}: … }}`"
                ),
                Some(_) => format!("; add a field `{group}`"),
                None => format!("; add a closure, `|lex, {group}| …`"),
            };
            let problem = format!("of {} is not used{advice}", definition.describe(syntax));
            warn(&syntax.pattern, group, &problem);
        }
    }
    let problem =
        "lies outside the token, where no field can use it; move it into the rule's pattern";
    for LookAround { regex, literal } in grammar.look_aheads.iter().chain(&grammar.look_behinds) {
        for group in names(regex).into_iter().filter(|group| spells(literal, group)) {
            warn(literal, group, problem);
        }
    }
}

/// Whether the group is written in the pattern itself, and not in a subpattern.
fn spells(pattern: &Literal, group: &str) -> bool {
    String::from_utf8_lossy(pattern.text.as_bytes()).contains(&format!("<{group}>"))
}
