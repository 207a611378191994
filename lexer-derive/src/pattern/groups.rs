//! Binds a rule's fields and parameters to the groups of their names.

use regex_syntax::hir::{Hir, HirKind};
use syn::ext::IdentExt;
use syn::{GenericArgument, Ident, PathArguments, Type};

use crate::collections::insert;
use crate::diagnostics::{Diagnostics, advice};
use crate::syntax::{Definition, Rule, Shape};

/// A field or a parameter, and its group.
#[derive(Clone)]
pub struct Binding<'d> {
    pub group: String,
    /// What the text is made into, inside any `Option`. `None` for the text itself.
    pub ty: Option<&'d Type>,
    pub is_optional: bool,
}

/// In the order of the fields or parameters. `None` if a mistake has been reported.
pub fn bind<'d>(
    definition: &'d Definition,
    rule: &'d Rule,
    hir: &Hir,
    diagnostics: &mut Diagnostics,
) -> Option<Vec<Binding<'d>>> {
    let shape = rule.variant.map(|variant| &definition.variants[variant.0].shape);
    let (what, wanted): (_, Vec<(&Ident, Option<&Type>)>) = match shape {
        Some(Shape::Named(fields)) if rule.callback.is_none() => {
            ("field", fields.iter().map(|(name, ty)| (name, Some(ty))).collect())
        }
        _ => (
            "parameter",
            rule.parameters
                .iter()
                .map(|parameter| (&parameter.name, parameter.ty.as_ref()))
                .collect(),
        ),
    };
    let mut groups = Vec::new();
    list(hir, &mut groups);
    let mut binding = |(name, ty): (&Ident, Option<&'d Type>)| {
        let written = name.unraw().to_string();
        // An underscore only keeps the compiler from calling it unused.
        let group = [&written, written.trim_start_matches('_')]
            .into_iter()
            .find(|name| groups.contains(name));
        let inner = ty.and_then(inside_option);
        let problem = match group {
            None => {
                let advice =
                    advice(&written, &groups).unwrap_or(format!("write one as `(?<{written}>…)`"));
                format!(
                    "the {what} `{written}` has no group in {}; {advice}",
                    definition.describe(rule)
                )
            }
            Some(group) if ty.is_some() && inner.is_none() && !takes_part(hir, group) => format!(
                "the {what} `{written}` must be an `Option`, because its group may not take part in a match of {}",
                definition.describe(rule)
            ),
            Some(group) => {
                let is_optional = inner.is_some() || !takes_part(hir, group);
                return Some(Binding { group: group.to_owned(), ty: inner.or(ty), is_optional });
            }
        };
        diagnostics.error(name.span(), problem);
        None
    };
    Vec::from_iter(wanted.into_iter().map(&mut binding)).into_iter().collect()
}

fn list<'h>(hir: &'h Hir, names: &mut Vec<&'h str>) {
    if let HirKind::Capture(capture) = hir.kind() {
        capture.name.iter().for_each(|name| insert(names, name));
    }
    hir.kind().subs().iter().for_each(|sub| list(sub, names));
}

/// Whether every match passes through the group.
fn takes_part(hir: &Hir, group: &str) -> bool {
    let mut subs = hir.kind().subs().iter();
    match hir.kind() {
        HirKind::Capture(capture) if capture.name.as_deref() == Some(group) => true,
        HirKind::Repetition(repetition) if repetition.min == 0 => false,
        HirKind::Alternation(_) => subs.all(|sub| takes_part(sub, group)),
        _ => subs.any(|sub| takes_part(sub, group)),
    }
}

fn inside_option(ty: &Type) -> Option<&Type> {
    let last = match ty {
        Type::Group(group) => return inside_option(&group.elem),
        Type::Path(path) => path.path.segments.last().filter(|last| last.ident == "Option")?,
        _ => return None,
    };
    let PathArguments::AngleBracketed(arguments) = &last.arguments else { return None };
    if let GenericArgument::Type(inner) = arguments.args.first()? { Some(inner) } else { None }
}
