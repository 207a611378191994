//! The enum's generics, as the impls need them.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};

use super::item::{Item, Parameter, ParameterName};
use super::options::SourceLifetime;
use super::tokens::{Lifetime, is_punct, stream, trees};
use super::{Options, Type};
use crate::collections::Collect;
use crate::diagnostics::{Diagnostics, unknown};
use crate::template::{ToTokens, append};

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
                where_clause: code_at!(Span::call_site()=> where),
            },
            borrows_source: source.is_some(),
            source: source.unwrap_or_else(|| fresh_lifetime(&lifetimes)),
            parameters: Vec::new(),
            arguments: Vec::new(),
            where_clause: code_at!(Span::call_site()=> where),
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
                fixed.push((name.clone(), generics.borrow_from_source(code!(#ty))));
            } else {
                diagnostics
                    .error(name.span(), unknown("type parameter", &name.to_string(), &names));
            }
        }
        let substitute = |tokens| substitute(&fixed, tokens);
        let Declared { parameters, arguments, where_clause } = &mut generics.declared;
        for Parameter { name, declaration } in &item.parameters {
            let name = match name {
                ParameterName::Lifetime(lifetime) => code!(#lifetime),
                ParameterName::Type(name) | ParameterName::Const(name) => code!(#name),
            };
            append(parameters, code_at!(Span::call_site()=> #declaration,));
            append(arguments, code_at!(Span::call_site()=> #name,));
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
            append(where_clause, code_at!(Span::call_site()=> #predicate,));
            if !mentions(predicate.clone(), &is_fixed) {
                append(&mut generics.where_clause, code_at!(Span::call_site()=> #predicate,));
            }
        }
        Generics { fixed, ..generics }
    }

    /// A field's type, as it must be spelt inside the impl.
    pub fn field_type(&self, ty: &Type) -> TokenStream {
        substitute(&self.fixed, code!(#ty))
    }

    /// Whether a type that `type T = U` fixes names the source's lifetime.
    pub fn fixes_types_with_source(&self) -> bool {
        let arguments = &self.arguments;
        mentions(code!(#arguments), &|ident, after_quote| after_quote && *ident == self.source.0)
    }

    /// The user's type or callback, as it must be spelt inside the impl.
    pub fn in_impl(&self, code: &dyn ToTokens) -> TokenStream {
        if !self.implicit || self.source.0 == "s" {
            return code!(#code);
        }
        let source = &self.source.0;
        let rename =
            |ident: &Ident, after_quote| (after_quote && ident == "s").then(|| code!(#source));
        replace_idents(code!(#code), &rename)
    }

    /// Gives `&T` and `'_` the source's lifetime; and as in logos every other, unless `lifetime` is given.
    fn borrow_from_source(&self, ty: TokenStream) -> TokenStream {
        let (source, name) = (&self.source, &self.source.0);
        let named = replace_idents(ty, &|ident, after_quote| {
            (after_quote && (self.implicit || ident == "_")).then(|| code!(#name))
        });
        let mut trees = named.into_iter().peekable();
        let mut filled = TokenStream::new();
        while let Some(tree) = trees.next() {
            append(
                &mut filled,
                match tree {
                    TokenTree::Group(group) => {
                        regroup(&group, self.borrow_from_source(group.stream()))
                    }
                    tree if is_punct(Some(&tree), '&') && !is_punct(trees.peek(), '\'') => {
                        code_at!(Span::call_site()=> &#source)
                    }
                    tree => tree.into(),
                },
            );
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
            let known: Vec<String> = lifetimes.iter().map(ToString::to_string).collect_vec();
            diagnostics.error(named.0.span(), unknown("lifetime", &named.to_string(), &known));
        }
        (None, [first, second, ..]) => {
            let attribute = options.dialect.attribute();
            let message = format!(
                "say which lifetime is the source's: `#[{attribute}(lifetime = {first})]`, or `lifetime = none`"
            );
            diagnostics.error(second.0.span(), message);
        }
        (None, _) => {}
    }
    lifetimes.first().copied().cloned()
}

fn fresh_lifetime(declared: &[&Lifetime]) -> Lifetime {
    let mut name = String::from("s");
    while declared.iter().any(|lifetime| lifetime.0 == name) {
        name.push('_');
    }
    Lifetime(Ident::new(&name, Span::call_site()))
}

/// `replacement` learns whether the identifier is that of a lifetime.
fn replace_idents(
    tokens: TokenStream,
    replacement: &dyn Fn(&Ident, bool) -> Option<TokenStream>,
) -> TokenStream {
    let mut replaced: Vec<TokenTree> = Vec::new();
    for tree in tokens {
        let new = match &tree {
            TokenTree::Group(group) => regroup(group, replace_idents(group.stream(), replacement)),
            TokenTree::Ident(ident) => {
                replacement(ident, is_punct(replaced.last(), '\'')).unwrap_or_else(|| tree.into())
            }
            _ => tree.into(),
        };
        replaced.append(&mut trees(new));
    }
    stream(&replaced)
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
    TokenTree::Group(group).into()
}
