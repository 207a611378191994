//! The enum's generics, as the impls need them.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::visit_mut::VisitMut;
use syn::{GenericParam, Ident, Lifetime};

use super::Options;
use super::fixed_types::{self, FixedTypes};
use super::names::{mentions, replace_names};
use super::options::SourceLifetime;
use crate::diagnostics::{Diagnostics, unknown};

pub struct Generics {
    /// For impls that have nothing to do with a source.
    pub declared: syn::Generics,
    pub source: Lifetime,
    /// Whether `source` is one of `parameters`.
    pub borrows_source: bool,
    /// The declared parameters, less those that `type T = U` fixes.
    pub parameters: Vec<GenericParam>,
    pub where_clause: TokenStream,
    pub fixed: FixedTypes,
    /// Whether `'s` in an option means the source's lifetime, whatever that is called, as in logos.
    is_implicit: bool,
}

impl Generics {
    pub fn new(declared: &syn::Generics, options: &Options, diagnostics: &mut Diagnostics) -> Self {
        let borrowed = source_lifetime(declared, options, diagnostics);
        let source = borrowed.clone().unwrap_or_else(|| fresh_lifetime(declared));
        let mut fixed = FixedTypes::new(declared, &source, options, diagnostics);
        let (mut parameters, mut open) = (Vec::new(), Vec::new());
        for mut parameter in declared.params.iter().cloned() {
            match &mut parameter {
                GenericParam::Type(ty) if fixed.get(&ty.ident).is_some() => {
                    // Its bounds may constrain the other parameters.
                    open.push(fixed_types::bounds_as_predicate(ty));
                    continue;
                }
                GenericParam::Type(ty) => ty.default = None,
                GenericParam::Const(constant) => constant.default = None,
                GenericParam::Lifetime(_) => {}
            }
            fixed.visit_generic_param_mut(&mut parameter);
            parameters.push(parameter);
        }
        open.extend(declared.where_clause.iter().flat_map(|clause| clause.predicates.clone()));
        // A bound that is only about fixed types holds or fails by itself.
        let is_fixed = |name: &Ident, is_lifetime: bool| !is_lifetime && fixed.get(name).is_some();
        let is_open = |name: &Ident, _| {
            let types = declared.type_params().map(|ty| &ty.ident);
            let mut names = types.chain(declared.const_params().map(|constant| &constant.ident));
            fixed.get(name).is_none() && names.any(|other| other == name)
        };
        open.retain(|bound| !mentions(bound, &is_fixed) || mentions(bound, &is_open));
        for predicate in &mut open {
            fixed.visit_where_predicate_mut(predicate);
        }
        Generics {
            declared: declared.clone(),
            borrows_source: borrowed.is_some(),
            source,
            parameters,
            where_clause: quote!(where #(#open,)*),
            fixed,
            is_implicit: options.lifetime.is_none(),
        }
    }

    /// Whether the type that the impls are for names the source's lifetime.
    pub fn mentions_source(&self) -> bool {
        self.is_borrowed_by(&self.fixed.arguments)
    }

    pub(super) fn is_borrowed_by(&self, ty: &TokenStream) -> bool {
        mentions(ty, &|name, is_lifetime| is_lifetime && *name == self.source.ident)
    }

    /// The user's type or callback, as it must be spelt inside the impl.
    pub fn in_impl(&self, code: &dyn ToTokens) -> TokenStream {
        if !self.is_implicit || self.source.ident == "s" {
            return code.to_token_stream();
        }
        replace_names(code, &mut |name, is_lifetime| {
            let mut source = (is_lifetime && name == "s").then(|| self.source.ident.clone())?;
            source.set_span(name.span());
            Some(source.into_token_stream())
        })
    }
}

/// The declared lifetime that is the source's.
fn source_lifetime(
    declared: &syn::Generics,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Option<Lifetime> {
    let lifetimes: Vec<_> = declared.lifetimes().map(|parameter| &parameter.lifetime).collect();
    match (&options.lifetime, &lifetimes[..]) {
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

fn fresh_lifetime(declared: &syn::Generics) -> Lifetime {
    let mut name = String::from("'s");
    while declared.lifetimes().any(|other| other.lifetime.ident.unraw() == name[1..]) {
        name.push('_');
    }
    Lifetime::new(&name, Span::call_site())
}
