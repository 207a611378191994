//! A variant, its rules and its options.

use std::ops::Range;

use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::spanned::Spanned;
use syn::{Error, Fields, Ident, LitStr, Meta, Result, Type};

use super::arguments::{self, each, set_once, simple_value};
use super::rule::{self, RuleKind};
use super::{Definition, Encoding};
use crate::diagnostics::{Diagnostics, unknown};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct VariantId(pub usize);

#[derive(Clone, Copy)]
pub enum Shape {
    Unit,
    /// One unnamed field that borrows the matched text: `&str` or `&[u8]`, written here.
    Slice(Span),
    /// Any other unnamed field, whose type is written here.
    Field(Span),
    /// Any other fields. The lexer never makes such a variant, but the parser may.
    Other,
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
    let shape = match &variant.fields {
        Fields::Unit => Shape::Unit,
        Fields::Unnamed(fields) if fields.unnamed.len() == 1 => {
            let ty = &fields.unnamed[0].ty;
            let is_slice = is_slice(ty, definition.options.encoding());
            if is_slice { Shape::Slice(ty.span()) } else { Shape::Field(ty.span()) }
        }
        _ => Shape::Other,
    };
    definition.variants.push(Variant {
        name: variant.ident.clone(),
        shape,
        display_name: None,
        rules: 0..0,
    });
    let (rules_before, prefix) = (definition.rules.len(), definition.options.dialect.attribute());

    for attribute in &variant.attrs {
        if let Some(kind) = RuleKind::of(attribute) {
            let example = if kind == RuleKind::Token {
                "#[token(\"text\")]"
            } else {
                "#[regex(\"pattern\")]"
            };
            arguments::of(attribute, example, diagnostics, |input, diagnostics| {
                definition.rules.extend(rule::parse(
                    input,
                    kind,
                    Some(id),
                    &definition.options,
                    diagnostics,
                ));
            });
        } else if attribute.path().is_ident(prefix) {
            arguments::of(
                attribute,
                &format!("#[{prefix}(fallback)]"),
                diagnostics,
                |input, diagnostics| {
                    each(input, diagnostics, |input, _| parse_option(input, id, definition));
                },
            );
        } else if matches!(&attribute.meta, Meta::Path(path) if path.is_ident("error")) {
            let message = format!(
                "`#[error]` is gone: unmatched text is an `Err` item\n\
                 help: remove this variant, or mark it `#[{prefix}(fallback)]` to get it as a token"
            );
            diagnostics.error(attribute.meta.span(), message);
        }
    }

    for attribute in variant.fields.iter().flat_map(|field| &field.attrs) {
        if RuleKind::of(attribute).is_some() || attribute.path().is_ident(prefix) {
            diagnostics.error(
                attribute.path().span(),
                "this attribute goes on the variant, not on its field",
            );
        }
    }

    let is_made = definition.rules.len() > rules_before
        || [definition.fallback, definition.end].contains(&Some(id));
    if is_made && matches!(shape, Shape::Other) {
        let message = "a token has no field or one unnamed field\nhelp: put several values in a tuple or a struct";
        diagnostics.check::<()>(Err(Error::new_spanned(&variant.fields, message)));
        definition.rules.truncate(rules_before);
        definition.fallback.take_if(|variant| *variant == id);
        definition.end.take_if(|variant| *variant == id);
    }
    definition.variants[id.0].rules = rules_before..definition.rules.len();
}

fn is_slice(ty: &Type, encoding: Encoding) -> bool {
    let is = |ty: &Type, name| matches!(ty, Type::Path(ty) if ty.path.is_ident(name));
    match ty {
        Type::Group(group) => is_slice(&group.elem, encoding),
        Type::Reference(reference) => match (&*reference.elem, encoding) {
            (Type::Slice(slice), Encoding::Bytes) => is(&slice.elem, "u8"),
            (text, _) => encoding == Encoding::Utf8 && is(text, "str"),
        },
        _ => false,
    }
}

fn parse_option(input: ParseStream, id: VariantId, definition: &mut Definition) -> Result<()> {
    let name = &Ident::parse_any(input).map_err(|error| {
        Error::new(error.span(), "expected `end`, `fallback` or `name = \"identifier\"`")
    })?;
    let mark = |slot: &mut Option<VariantId>| {
        set_once(slot, name, id)
            .map_err(|_| Error::new(name.span(), format!("only one variant can be the `{name}`")))
    };
    match name.to_string().as_str() {
        "fallback" => mark(&mut definition.fallback),
        "end" => mark(&mut definition.end),
        "name" => set_once(
            &mut definition.variants[id.0].display_name,
            name,
            simple_value(input, name, "name = \"identifier\"")?,
        ),
        "skip" => Err(Error::new(name.span(), "`skip` goes on the enum: `skip \"pattern\"`")),
        other => Err(Error::new(
            name.span(),
            unknown("variant option", other, &["end", "fallback", "name"]),
        )),
    }
}
