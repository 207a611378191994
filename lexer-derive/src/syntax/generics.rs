//! The enum's generics, as the impls need them.

use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Ident, Lifetime};

use super::item::{Item, Parameter, ParameterName};
use super::options::SourceLifetime;
use super::tokens::is_punct;
use super::{Options, Type};
use crate::diagnostics::{Diagnostics, unknown};

/// The generics as declared, for impls that have nothing to do with a source.
pub struct Declared {
    pub parameters: TokenStream,
    pub arguments: TokenStream,
    pub where_clause: TokenStream,
}

pub struct Generics {
    pub declared: Declared,
    pub source: Lifetime,
    /// Whether `source` is one of `parameters`.
    pub borrows_source: bool,
    /// The declared parameters, less those that `type T = U` fixes.
    pub parameters: Vec<TokenStream>,
    /// What follows the enum's name in an impl.
    pub arguments: Vec<TokenStream>,
    pub where_clause: TokenStream,
    /// Whether `'s` in an option means the source's lifetime, whatever that is called, as in logos.
    implicit: bool,
    /// What `type T = U` fixes.
    fixed: Vec<(Ident, TokenStream)>,
}

impl Generics {
    pub fn new(item: &Item, options: &Options, diagnostics: &mut Diagnostics) -> Generics {
        let mut lifetimes = Vec::new();
        for parameter in &item.parameters {
            if let ParameterName::Lifetime(lifetime) = &parameter.name {
                lifetimes.push(lifetime);
            }
        }
        let source = source_lifetime(&lifetimes, options, diagnostics);
        let mut generics = Generics {
            declared: Declared {
                parameters: TokenStream::new(),
                arguments: TokenStream::new(),
                where_clause: quote!(where),
            },
            borrows_source: source.is_some(),
            source: source.unwrap_or_else(|| fresh_lifetime(&lifetimes)),
            parameters: Vec::new(),
            arguments: Vec::new(),
            where_clause: quote!(where),
            implicit: options.lifetime.is_none(),
            fixed: Vec::new(),
        };
        let mut names = Vec::new();
        for parameter in &item.parameters {
            if let ParameterName::Type(name) = &parameter.name {
                names.push(name.to_string());
            }
        }
        let mut fixed = Vec::new();
        for (name, ty) in &options.types {
            if names.contains(&name.to_string()) {
                fixed.push((name.clone(), generics.borrow_from_source(ty.to_token_stream())));
            } else {
                diagnostics
                    .error(name.span(), unknown("type parameter", &name.to_string(), &names));
            }
        }
        let substitute = |tokens| substitute(&fixed, tokens);
        let Declared { parameters, arguments, where_clause } = &mut generics.declared;
        for Parameter { name, declaration } in &item.parameters {
            let name = match name {
                ParameterName::Lifetime(lifetime) => lifetime.to_token_stream(),
                ParameterName::Type(name) | ParameterName::Const(name) => name.to_token_stream(),
            };
            parameters.extend(quote!(#declaration,));
            arguments.extend(quote!(#name,));
            if !fixed.iter().any(|(fixed, _)| *fixed == name.to_string()) {
                generics.parameters.push(substitute(declaration.clone()));
            }
            generics.arguments.push(substitute(name));
        }
        // A bound on a fixed type holds or fails by itself.
        let is_fixed = |ident: &Ident, after_quote: bool| {
            !after_quote && fixed.iter().any(|(name, _)| name == ident)
        };
        for predicate in &item.predicates {
            where_clause.extend(quote!(#predicate,));
            if !mentions(predicate.clone(), &is_fixed) {
                generics.where_clause.extend(quote!(#predicate,));
            }
        }
        Generics { fixed, ..generics }
    }

    /// A field's type, as it must be spelt inside the impl.
    pub fn field_type(&self, ty: &Type) -> TokenStream {
        substitute(&self.fixed, ty.to_token_stream())
    }

    /// Whether a type that `type T = U` fixes names the source's lifetime.
    pub fn fixes_types_with_source(&self) -> bool {
        mentions(self.arguments.iter().cloned().collect(), &|ident, after_quote| {
            after_quote && *ident == self.source.ident
        })
    }

    /// The user's type or callback, as it must be spelt inside the impl.
    pub fn in_impl(&self, code: &dyn ToTokens) -> TokenStream {
        if !self.implicit || self.source.ident == "s" {
            return code.to_token_stream();
        }
        let rename = |ident: &Ident, after_quote| {
            (after_quote && ident == "s").then(|| self.source.ident.to_token_stream())
        };
        replace_idents(code.to_token_stream(), &rename)
    }

    /// Gives `&T` and `'_` the source's lifetime; and as in logos every other, unless `lifetime` is given.
    fn borrow_from_source(&self, ty: TokenStream) -> TokenStream {
        let source = &self.source;
        let named = replace_idents(ty, &|ident, after_quote| {
            (after_quote && (self.implicit || ident == "_")).then(|| source.ident.to_token_stream())
        });
        let mut trees = named.into_iter().peekable();
        let mut filled = TokenStream::new();
        while let Some(tree) = trees.next() {
            filled.extend(match tree {
                TokenTree::Group(group) => regroup(&group, self.borrow_from_source(group.stream())),
                tree if is_punct(Some(&tree), '&') && !is_punct(trees.peek(), '\'') => {
                    quote!(&#source)
                }
                tree => tree.into(),
            });
        }
        filled
    }
}

fn substitute(fixed: &[(Ident, TokenStream)], tokens: TokenStream) -> TokenStream {
    replace_idents(tokens, &|ident, after_quote| {
        fixed.iter().find(|(name, _)| !after_quote && name == ident).map(|(_, ty)| ty.clone())
    })
}

/// The declared lifetime that is the source's.
fn source_lifetime(
    lifetimes: &[&Lifetime],
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Option<Lifetime> {
    match (&options.lifetime, lifetimes) {
        (Some(SourceLifetime::Fresh), _) => return None,
        (Some(SourceLifetime::Named(named)), _) if lifetimes.contains(&named) => {
            return Some(named.clone());
        }
        (Some(SourceLifetime::Named(named)), _) => {
            let known: Vec<String> = lifetimes.iter().map(ToString::to_string).collect();
            diagnostics.error(named.ident.span(), unknown("lifetime", &named.to_string(), &known));
        }
        (None, [first, second, ..]) => {
            let attribute = options.dialect.attribute();
            let message = format!(
                "say which lifetime is the source's: `#[{attribute}(lifetime = {first})]`, or `lifetime = none`"
            );
            diagnostics.error(second.ident.span(), message);
        }
        (None, _) => {}
    }
    lifetimes.first().copied().cloned()
}

fn fresh_lifetime(declared: &[&Lifetime]) -> Lifetime {
    let mut name = String::from("'s");
    while declared.iter().any(|lifetime| lifetime.ident == name[1..]) {
        name.push('_');
    }
    Lifetime::new(&name, Span::call_site())
}

/// `replacement` learns whether the identifier is that of a lifetime.
fn replace_idents(
    tokens: TokenStream,
    replacement: &dyn Fn(&Ident, bool) -> Option<TokenStream>,
) -> TokenStream {
    let mut replaced: Vec<TokenTree> = Vec::new();
    for tree in tokens {
        replaced.extend(match &tree {
            TokenTree::Group(group) => regroup(group, replace_idents(group.stream(), replacement)),
            TokenTree::Ident(ident) => {
                replacement(ident, is_punct(replaced.last(), '\'')).unwrap_or_else(|| tree.into())
            }
            _ => tree.into(),
        });
    }
    replaced.into_iter().collect()
}

fn mentions(tokens: TokenStream, is_wanted: &dyn Fn(&Ident, bool) -> bool) -> bool {
    let found = std::cell::Cell::new(false);
    replace_idents(tokens, &|ident, after_quote| {
        found.set(found.get() || is_wanted(ident, after_quote));
        None
    });
    found.get()
}

fn regroup(old: &Group, tokens: TokenStream) -> TokenStream {
    let mut group = Group::new(old.delimiter(), tokens);
    group.set_span(old.span());
    group.into_token_stream()
}
