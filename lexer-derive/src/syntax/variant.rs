//! A variant, its rules and its options.

use std::ops::Range;

use proc_macro2::Ident;

use super::input::{Input, set_once};
use super::item::{self, Attribute, Field};
use super::mode;
use super::options::ModeId;
use super::rule::{self, RuleKind};
use super::tokens::{flatten, is_word, trees};
use super::value::Quoted;
use super::{Callback, Definition, Dialect, Type, callback, logos};
use crate::collections::List;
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
    pub display_name: Option<Quoted>,
    /// Its place among the definition's rules.
    pub rules: Range<usize>,
}

pub fn parse(variant: &item::Variant, definition: &mut Definition, diagnostics: &mut Diagnostics) {
    let id = VariantId(definition.variants.len());
    let shape = shape(&variant.fields);
    definition.variants.push(Variant {
        name: variant.name.clone(),
        shape,
        display_name: None,
        rules: 0..0,
    });
    let (rules_before, dialect) = (definition.rules.len(), definition.options.dialect);

    for attribute in &variant.attributes {
        parse_attribute(attribute, id, definition, diagnostics);
    }
    for field in &variant.fields {
        for attribute in &field.attributes {
            let (span, advice) =
                (attribute.name.span(), "this attribute goes on the variant, not on its field");
            match dialect {
                _ if RuleKind::of(attribute).is_none() && attribute.name != dialect.attribute() => {
                }
                Dialect::Lexer => diagnostics.error(span, advice),
                Dialect::Logos => logos::ignored(span, "this", advice, diagnostics),
            }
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
        diagnostics.error(variant.fields_span, problem);
        definition.rules.truncate(rules_before);
        definition.fallbacks.keep(|fallback| fallback.variant != id);
        definition.endings.keep(|end| end.variant != id);
    }
    definition.variants[id.0].rules = rules_before..definition.rules.len();
}

fn shape(fields: &[Field]) -> Shape {
    let mut named = Vec::new();
    for Field { name, ty, .. } in fields {
        if let Some(name) = name {
            named.push((name.clone(), ty.clone()));
        }
    }
    match fields {
        [] => Shape::Unit,
        _ if !named.is_empty() => Shape::Named(named),
        [only] if only.ty.is_slice() => Shape::Slice(only.ty.clone()),
        [only] => Shape::Field(only.ty.clone()),
        several => Shape::Tuple(several.len()),
    }
}

fn parse_attribute(
    attribute: &Attribute,
    id: VariantId,
    definition: &mut Definition,
    diagnostics: &mut Diagnostics,
) {
    let dialect = definition.options.dialect;
    let prefix = dialect.attribute();
    if let Some(kind) = RuleKind::of(attribute) {
        let example = match kind {
            RuleKind::Token => "#[token(\"text\")]",
            RuleKind::Regex => "#[regex(\"pattern\")]",
        };
        let Some(input) = &mut attribute.input(example, dialect, diagnostics) else { return };
        if let Some(rule) = rule::parse(input, kind, Some(id), &definition.options, diagnostics) {
            definition.rules.push(rule);
        }
    } else if attribute.name == prefix {
        let arguments = attribute.arguments.as_ref();
        let first = arguments.and_then(|group| flatten(&trees(group.stream())).first().cloned());
        if dialect == Dialect::Logos && !NAMES.iter().any(|name| is_word(first.as_ref(), name)) {
            let word = first.map_or(String::new(), |first| first.to_string());
            let advice = format!("on a variant, {}", advice(&word, NAMES).unwrap_or_default());
            return logos::ignored(attribute.name.span(), "this", &advice, diagnostics);
        }
        let example = format!("#[{prefix}(fallback)]");
        if let Some(input) = &mut attribute.input(&example, dialect, diagnostics) {
            parse_options(input, id, definition, diagnostics);
        }
    } else if attribute.name == "error" && attribute.is_bare {
        let message = format!(
            "`#[error]` is gone: unmatched text is an `Err` item\n\
             help: remove this variant, or mark it `#[{prefix}(fallback)]` to get it as a token"
        );
        diagnostics.error(attribute.name.span(), message);
    }
}

fn parse_options(
    input: &mut Input,
    id: VariantId,
    definition: &mut Definition,
    diagnostics: &mut Diagnostics,
) {
    let (mut roles, errors_before) = (Roles::default(), diagnostics.error_count());
    input.each(diagnostics, &mut |input, diagnostics| {
        parse_option(input, id, &mut roles, definition, diagnostics)
    });
    let Roles { end, fallback, mut modes, repeat_name, repeat } = roles;
    // Beside both `end` and `fallback`, `mode` belongs to `end`.
    if end.is_some() {
        let modes = modes.take().map(|(_, modes)| modes);
        definition.endings.push(Ending { variant: id, modes, repeat });
    } else if let Some(name) = repeat_name {
        diagnostics
            .error(name.span(), "`repeat` goes with `end`, in one attribute: `end, repeat = …`");
    }
    match (fallback, modes) {
        // Without the modes that were meant, it could clash with another fallback.
        (Some(_), _) if diagnostics.error_count() > errors_before => {}
        (Some(name), modes) => {
            let fallback = Fallback { variant: id, modes: modes.map(|(_, modes)| modes) };
            diagnostics.check(add_fallback(fallback, &name, definition));
        }
        (None, Some((name, _))) => diagnostics.error(
            name.span(),
            "`mode` goes with `end` or `fallback`, in one attribute: `end, mode = …`",
        ),
        (None, None) => {}
    }
}

fn add_fallback(fallback: Fallback, name: &Ident, definition: &mut Definition) -> Result<()> {
    for other in &definition.fallbacks {
        let taken = &definition.variants[other.variant.0].name;
        let message = match (&fallback.modes, &other.modes) {
            (None, None) if definition.options.modes.is_empty() => {
                "only one variant can be the `fallback`".to_owned()
            }
            (None, None) => format!(
                "`{taken}` is already the `fallback`; for that of one mode, write `fallback, mode = …`"
            ),
            (Some(own), Some(others)) => {
                let Some(shared) = own.iter().find(|mode| others.contains(mode)) else { continue };
                match definition.options.modes.get(usize::from(shared.0)) {
                    Some(mode) => format!(
                        "`{taken}` is already the `fallback` of the mode `{mode}`; name that mode for only one of them"
                    ),
                    None => "only one variant can be the `fallback`".to_owned(),
                }
            }
            _ => continue,
        };
        return Err(Error::new(name.span(), message));
    }
    definition.fallbacks.push(fallback);
    Ok(())
}

fn parse_option(
    input: &mut Input,
    id: VariantId,
    roles: &mut Roles,
    definition: &mut Definition,
    diagnostics: &mut Diagnostics,
) -> Result<()> {
    let name = &input.name("expected `end`, `fallback` or `name = \"identifier\"`")?;
    match name.to_string().as_str() {
        "fallback" => set_once(&mut roles.fallback, name, name.clone()),
        "end" => set_once(&mut roles.end, name, ()),
        "mode" => {
            let modes = mode::several(input, name, &definition.options, diagnostics)?;
            set_once(&mut roles.modes, name, (name.clone(), modes))
        }
        "repeat" => {
            roles.repeat_name = Some(name.clone());
            let callback = Callback::parse(input.value(name, "repeat = |lex| …")?)?;
            callback::set(&mut roles.repeat, callback, definition.options.dialect)
        }
        "name" => set_once(
            &mut definition.variants[id.0].display_name,
            name,
            input.string(name, "name = \"identifier\"")?,
        ),
        "skip" => Err(Error::new(name.span(), "`skip` goes on the enum: `skip \"pattern\"`")),
        "field_errors" => Err(Error::new(
            name.span(),
            "`field_errors` goes on the enum, and holds for every field",
        )),
        other => Err(Error::new(name.span(), unknown("variant option", other, NAMES))),
    }
}
