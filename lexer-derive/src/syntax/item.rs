//! The item that the derive is on, cut into its parts. The compiler has checked its syntax.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

use super::input::Input;
use super::tokens::{
    Lifetime, angles_len, expression_len, find, flatten, inside, is_punct, is_word, split, stream,
    trees, type_len,
};
use super::{Dialect, Type, logos};
use crate::diagnostics::{Diagnostics, Error};

pub struct Item {
    pub attributes: Vec<Attribute>,
    pub visibility: TokenStream,
    pub name: Ident,
    pub parameters: Vec<Parameter>,
    /// Those of the `where` clause.
    pub predicates: Vec<TokenStream>,
    /// `None` if it is not an enum.
    pub variants: Option<Vec<Variant>>,
}

/// An attribute whose path is one word.
pub struct Attribute {
    pub name: Ident,
    /// All that is between its square brackets.
    pub tokens: TokenStream,
    pub arguments: Option<Group>,
    pub is_bare: bool,
}

/// A generic parameter.
pub struct Parameter {
    pub name: ParameterName,
    /// With its bounds, and without its default.
    pub declaration: TokenStream,
}

pub enum ParameterName {
    Lifetime(Lifetime),
    Type(Ident),
    Const(Ident),
}

pub struct Variant {
    pub attributes: Vec<Attribute>,
    pub name: Ident,
    pub fields: Vec<Field>,
    /// Where they are, with their brackets.
    pub fields_span: Span,
}

pub struct Field {
    pub attributes: Vec<Attribute>,
    pub name: Option<Ident>,
    pub ty: Type,
}

impl Attribute {
    /// A cursor over the arguments. `example` shows what they should look like.
    pub fn input(
        &self,
        example: &str,
        dialect: Dialect,
        diagnostics: &mut Diagnostics,
    ) -> Option<Input> {
        let Some(arguments) = &self.arguments else {
            diagnostics.add(Error::new_spanned(
                crate::template::fill(
                    proc_macro2::Span::call_site(),
                    "#x",
                    &crate::template::Variables::More(
                        &crate::template::Variables::End,
                        &self.tokens,
                    ),
                ),
                format!("expected `{example}`"),
            ));
            return None;
        };
        Some(match dialect {
            Dialect::Logos => Input::new(&logos::normalise(arguments, diagnostics)),
            Dialect::Lexer => Input::new(arguments),
        })
    }
}

impl Item {
    pub fn parse(input: TokenStream) -> Option<Item> {
        let mut code = trees(input);
        if code.len() == 1 {
            code = inside(&code[0], Delimiter::None).unwrap_or(code);
        }
        item(&code)
    }
}

impl syn::parse::Parse for Item {
    fn parse(input: syn::parse::ParseStream) -> syn::Result<Item> {
        Item::parse(input.parse()?).ok_or_else(|| input.error("expected an enum"))
    }
}

fn item(mut code: &[TokenTree]) -> Option<Item> {
    let attributes = attributes(&mut code);
    let is_keyword =
        |tree| ["enum", "struct", "union"].iter().any(|word| is_word(Some(tree), word));
    let (visibility, code) = code.split_at(code.iter().position(is_keyword)?);
    let [keyword, TokenTree::Ident(name), code @ .., body] = code else { return None };
    let (generics, code) = code.split_at(angles_len(code).unwrap_or(0));
    let mut item = Item {
        attributes,
        visibility: stream(visibility),
        name: name.clone(),
        parameters: Vec::new(),
        predicates: Vec::new(),
        variants: None,
    };
    if let [_, list @ .., _] = generics {
        for code in split(list, type_len) {
            item.parameters.push(parameter(code)?);
        }
    }
    if let Some(start) = code.iter().position(|tree| is_word(Some(tree), "where")) {
        for code in split(&code[start + 1..], type_len) {
            item.predicates.push(stream(code));
        }
    }
    if is_word(Some(keyword), "enum") {
        let mut variants = Vec::new();
        for code in split(&inside(body, Delimiter::Brace)?, variant_len) {
            variants.push(variant(code)?);
        }
        item.variants = Some(variants);
    }
    Some(item)
}

/// Takes those at the start of `code`.
fn attributes(code: &mut &[TokenTree]) -> Vec<Attribute> {
    let mut attributes = Vec::new();
    while let [TokenTree::Punct(hash), TokenTree::Group(group), rest @ ..] = *code {
        if hash.as_char() != '#' {
            break;
        }
        *code = rest;
        let inner = flatten(&trees(group.stream()));
        let [TokenTree::Ident(name), after @ ..] = &inner[..] else { continue };
        let arguments = match after {
            [TokenTree::Group(arguments)] => Some(arguments.clone()),
            _ if is_punct(after.first(), ':') => continue,
            _ => None,
        };
        let (name, tokens, is_bare) = (name.clone(), stream(&inner), after.is_empty());
        attributes.push(Attribute { name, tokens, arguments, is_bare });
    }
    attributes
}

fn parameter(mut code: &[TokenTree]) -> Option<Parameter> {
    let declaration = stream(&code[..find(code, '=')]);
    attributes(&mut code);
    let name = match &flatten(code)[..] {
        [TokenTree::Punct(_), TokenTree::Ident(name), ..] => {
            ParameterName::Lifetime(Lifetime(name.clone()))
        }
        [TokenTree::Ident(_), TokenTree::Ident(name), ..] => ParameterName::Const(name.clone()),
        [TokenTree::Ident(name), ..] => ParameterName::Type(name.clone()),
        _ => return None,
    };
    Some(Parameter { name, declaration })
}

fn variant_len(code: &[TokenTree]) -> usize {
    let is_end = |tree| is_punct(Some(tree), ',') || is_punct(Some(tree), '=');
    let len = code.iter().position(is_end).unwrap_or(code.len());
    len + expression_len(&code[len..])
}

fn variant(mut code: &[TokenTree]) -> Option<Variant> {
    let attributes = self::attributes(&mut code);
    let head = flatten(&code[..find(code, '=')]);
    let (name, group) = match &head[..] {
        [.., TokenTree::Ident(name)] => (name, None),
        [.., TokenTree::Ident(name), TokenTree::Group(group)] => (name, Some(group)),
        _ => return None,
    };
    let fields_span = group.map_or(name.span(), Group::span);
    let mut fields = Vec::new();
    if let Some(group) = group {
        for code in split(&trees(group.stream()), type_len) {
            fields.push(field(code, group.delimiter() == Delimiter::Brace)?);
        }
    }
    Some(Variant { attributes, name: name.clone(), fields, fields_span })
}

fn field(mut code: &[TokenTree], is_named: bool) -> Option<Field> {
    let (attributes, mut name) = (attributes(&mut code), None);
    if is_named {
        let colon = find(code, ':');
        let Some(TokenTree::Ident(ident)) = flatten(&code[..colon]).pop() else { return None };
        (name, code) = (Some(ident), code.get(colon + 1..)?);
    } else if code.len() > 1 && (flatten(&code[..1]).is_empty() || is_word(code.first(), "pub")) {
        code = &code[1..];
    }
    Some(Field { attributes, name, ty: Type(code.to_vec()) })
}
