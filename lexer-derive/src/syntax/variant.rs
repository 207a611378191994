//! A variant, its rules and its options.

use std::ops::Range;

use syn::spanned::Spanned;
use syn::visit_mut::VisitMut;
use syn::{Attribute, Fields, Ident, LitStr, Meta, MetaList};

use super::arguments::{self, each};
use super::fixed_types::FixedTypes;
use super::mode;
use super::options::ModeId;
use super::rule::{self, RuleKind};
use super::setting::Setting;
use super::{Callback, Definition, Dialect, Type, callback, logos, ty};
use crate::diagnostics::{Diagnostics, Error, Result, advice, unknown};

const NAMES: &[&str] = &["end", "fallback", "mode", "name", "repeat"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct VariantId(pub usize);

pub enum Shape {
    Unit,
    /// One unnamed field that borrows the matched text: `&str` or `&[u8]`.
    Slice(Type),
    /// Any other unnamed field.
    Field(Type),
    /// Two or more of those.
    Tuple(usize),
    Named(Vec<(Ident, Type)>),
}

/// A variant's turn at the end of input.
pub struct Ending {
    pub variant: VariantId,
    /// `None` for any.
    pub modes: Option<Vec<ModeId>>,
    pub repeat: Option<Callback>,
}

/// The variant that unmatched text becomes.
pub struct Fallback {
    pub variant: VariantId,
    /// `None` for the modes that no other fallback names.
    pub modes: Option<Vec<ModeId>>,
}

/// The options of one attribute that depend on each other, each with its name as written.
#[derive(Default)]
struct Roles {
    end: Option<()>,
    fallback: Option<Ident>,
    modes: Option<(Ident, Vec<ModeId>)>,
    repeat_name: Option<Ident>,
    repeat: Option<Callback>,
}

pub struct Variant {
    pub name: Ident,
    pub shape: Shape,
    pub display_name: Option<LitStr>,
    /// Its place among the definition's rules.
    pub rules: Range<usize>,
}

pub fn parse(variant: &syn::Variant, definition: &mut Definition, diagnostics: &mut Diagnostics) {
    let id = VariantId(definition.variants.len());
    let name = variant.ident.clone();
    let shape = shape(&variant.fields, &mut definition.generics.fixed);
    definition.variants.push(Variant { name, shape, display_name: None, rules: 0..0 });
    let (rules_before, dialect) = (definition.rules.len(), definition.options.dialect);

    for attribute in &variant.attrs {
        parse_attribute(attribute, definition, diagnostics);
    }
    for attribute in variant.fields.iter().flat_map(|field| &field.attrs) {
        let (path, advice) =
            (attribute.path(), "this attribute goes on the variant, not on its field");
        match dialect {
            _ if RuleKind::of(attribute).is_none() && !path.is_ident(dialect.attribute()) => {}
            Dialect::Lexer => diagnostics.error(path.span(), advice),
            Dialect::Logos => logos::ignored(path.span(), "this", advice, diagnostics),
        }
    }

    let has_no_rule = definition.fallbacks.last().is_some_and(|fallback| fallback.variant == id)
        || definition.endings.last().is_some_and(|end| end.variant == id);
    let lacks_callback =
        definition.rules[rules_before..].iter().any(|rule| rule.callback.is_none());
    let problem = match definition.variants[id.0].shape {
        Shape::Tuple(_) | Shape::Named(_) if has_no_rule => {
            Some("a `fallback` or `end` variant has no field or one unnamed field")
        }
        Shape::Tuple(_) if lacks_callback => Some(
            "several unnamed fields need a callback that returns them as a tuple\n\
             help: or name them, and give the pattern a group `(?<name>…)` for each",
        ),
        _ => None,
    };
    if let Some(problem) = problem {
        diagnostics.error(variant.fields.span(), problem);
        definition.rules.truncate(rules_before);
        definition.fallbacks.retain(|fallback| fallback.variant != id);
        definition.endings.retain(|end| end.variant != id);
    }
    definition.variants[id.0].rules = rules_before..definition.rules.len();
}

fn shape(fields: &Fields, fixed: &mut FixedTypes) -> Shape {
    let mut ty = |field: &syn::Field| {
        let mut ty = field.ty.clone();
        fixed.visit_type_mut(&mut ty);
        Type(ty)
    };
    match Vec::from_iter(fields)[..] {
        [] => Shape::Unit,
        [first, ..] if first.ident.is_some() => Shape::Named(
            fields.iter().filter_map(|field| Some((field.ident.clone()?, ty(field)))).collect(),
        ),
        [only] if ty::is_slice(&only.ty) => Shape::Slice(ty(only)),
        [only] => Shape::Field(ty(only)),
        _ => Shape::Tuple(fields.len()),
    }
}

/// The variant whose attributes are being parsed.
fn latest(definition: &Definition) -> VariantId {
    VariantId(definition.variants.len() - 1)
}

fn parse_attribute(
    attribute: &Attribute,
    definition: &mut Definition,
    diagnostics: &mut Diagnostics,
) {
    let (id, dialect) = (latest(definition), definition.options.dialect);
    let prefix = dialect.attribute();
    if let Some(kind) = RuleKind::of(attribute) {
        let example = match kind {
            RuleKind::Token => "#[token(\"text\")]",
            RuleKind::Regex => "#[regex(\"pattern\")]",
        };
        let Some(list) = arguments::of(attribute, example, dialect, diagnostics) else { return };
        let rule = rule::parse(&list, kind, Some(id), &definition.options, diagnostics);
        definition.rules.extend(rule);
    } else if attribute.path().is_ident(prefix) {
        let list = attribute.meta.require_list().ok();
        let first = list.and_then(|list| list.tokens.clone().into_iter().next());
        let word = first.map_or(String::new(), |first| first.to_string());
        if dialect == Dialect::Logos && !NAMES.contains(&word.as_str()) {
            let advice = format!("on a variant, {}", advice(&word, NAMES).unwrap_or_default());
            return logos::ignored(attribute.path().span(), "this", &advice, diagnostics);
        }
        let example = format!("#[{prefix}(fallback)]");
        if let Some(list) = arguments::of(attribute, &example, dialect, diagnostics) {
            parse_options(&list, definition, diagnostics);
        }
    } else if matches!(&attribute.meta, Meta::Path(path) if path.is_ident("error")) {
        let message = format!(
            "`#[error]` is gone: unmatched text is an `Err` item\n\
             help: remove this variant, or mark it `#[{prefix}(fallback)]` to get it as a token"
        );
        diagnostics.error(attribute.path().span(), message);
    }
}

fn parse_options(list: &MetaList, definition: &mut Definition, diagnostics: &mut Diagnostics) {
    let id = latest(definition);
    let (mut roles, errors_before) = (Roles::default(), diagnostics.error_count());
    each(list, diagnostics, |input, diagnostics| {
        let name = arguments::name(input, "expected `end`, `fallback` or `name = \"identifier\"`")?;
        parse_option(&mut Setting { name, input, diagnostics }, &mut roles, definition)
    });
    let Roles { end, fallback, mut modes, repeat_name, repeat } = roles;
    // Beside both `end` and `fallback`, `mode` belongs to `end`.
    if end.is_some() {
        let modes = modes.take().map(|(_, modes)| modes);
        definition.endings.push(Ending { variant: id, modes, repeat });
    } else if let Some(name) = repeat_name {
        let message = "`repeat` goes with `end`, in one attribute: `end, repeat = …`";
        diagnostics.error(name.span(), message);
    }
    match (fallback, modes) {
        // Without the modes that were meant, it could clash with another fallback.
        (Some(_), _) if diagnostics.error_count() > errors_before => {}
        (Some(name), modes) => {
            let fallback = Fallback { variant: id, modes: modes.map(|(_, modes)| modes) };
            diagnostics.check(add_fallback(fallback, &name, definition));
        }
        (None, Some((name, _))) => {
            let message = "`mode` goes with `end` or `fallback`, in one attribute: `end, mode = …`";
            diagnostics.error(name.span(), message);
        }
        (None, None) => {}
    }
}

fn add_fallback(fallback: Fallback, name: &Ident, definition: &mut Definition) -> Result<()> {
    for other in &definition.fallbacks {
        let taken = &definition.variants[other.variant.0].name;
        let modes = &definition.options.modes;
        let message = match (&fallback.modes, &other.modes) {
            (None, Some(_)) | (Some(_), None) => continue,
            _ if modes.is_empty() => "only one variant can be the `fallback`".to_owned(),
            (None, None) => format!(
                "`{taken}` is already the `fallback`; for that of one mode, write `fallback, mode = …`"
            ),
            (Some(own), Some(others)) => {
                let Some(shared) = own.iter().find(|mode| others.contains(mode)) else { continue };
                format!(
                    "`{taken}` is already the `fallback` of the mode `{}`; name that mode for only one of them",
                    modes[usize::from(shared.0)]
                )
            }
        };
        return Err(Error::new(name.span(), message));
    }
    definition.fallbacks.push(fallback);
    Ok(())
}

fn parse_option(
    setting: &mut Setting,
    roles: &mut Roles,
    definition: &mut Definition,
) -> Result<()> {
    let (name, id) = (setting.name.clone(), latest(definition));
    match name.to_string().as_str() {
        "fallback" => setting.set(&mut roles.fallback, name),
        "end" => setting.set(&mut roles.end, ()),
        "mode" => {
            let modes = mode::several(setting, &definition.options)?;
            setting.set(&mut roles.modes, (name, modes))
        }
        "repeat" => {
            roles.repeat_name = Some(name);
            let dialect = definition.options.dialect;
            let callback = Callback::parse(setting.value("repeat = |lex| …")?, dialect)?;
            callback::set(&mut roles.repeat, callback, dialect, setting.diagnostics)
        }
        "name" => {
            let text = setting.simple_value("name = \"identifier\"")?;
            setting.set(&mut definition.variants[id.0].display_name, text)
        }
        "skip" => setting.refuse("`skip` goes on the enum: `skip \"pattern\"`"),
        "unfinished" => rule::misplaced_unfinished(setting),
        "field_errors" => {
            setting.refuse("`field_errors` goes on the enum, and holds for every field")
        }
        other => setting.refuse(unknown("variant option", other, NAMES)),
    }
}
