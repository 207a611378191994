//! `type T = U`, which *fixes* a parameter of the enum: the impls are for `Token<U>` alone.
//!
//! Inside them, each `T` is spelt `U`. That does not do for `T::Item`, because only the bounds of
//! `T` say which trait has `Item`. Such a *projection* becomes an alias that has those bounds:
//! `type __Projection0<T: Iterator> = T::Item`, which is used as `__Projection0<U>`.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::punctuated::Punctuated;
use syn::token::Comma;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, GenericParam, Lifetime, Macro, Type, TypeParam, TypePath, WherePredicate};

use super::Options;
use super::names::{mentions, replace_names};
use super::tokens::as_generated;
use crate::diagnostics::{Diagnostics, unknown};

/// As a visitor, it gives code the spelling that it needs inside the impls.
#[derive(Default)]
pub struct FixedTypes {
    types: Vec<(Ident, Type)>,
    /// What follows the enum's name in an impl, with its `<` and `>`.
    pub arguments: TokenStream,
    pub projections: Vec<TypePath>,
}

impl FixedTypes {
    pub fn new(
        declared: &syn::Generics,
        source: &Lifetime,
        options: &Options,
        diagnostics: &mut Diagnostics,
    ) -> FixedTypes {
        let mut fixed = FixedTypes::default();
        let known: Vec<_> = declared.type_params().map(|ty| ty.ident.unraw().to_string()).collect();
        for (name, ty) in &options.types {
            let (span, name, mut ty) = (name.span(), name.unraw(), ty.0.clone());
            if !known.contains(&name.to_string()) {
                diagnostics.error(span, unknown("type parameter", &name.to_string(), &known));
                continue;
            }
            let takes_all = options.lifetime.is_none();
            Borrow { source, takes_all, bound: Vec::new() }.visit_type_mut(&mut ty);
            // Or `&T` could become `&dyn Read + Send`.
            let is_object = matches!(ty, Type::TraitObject(_));
            fixed.types.push((name, if is_object { Type::Verbatim(quote!((#ty))) } else { ty }));
        }
        let arguments = declared.params.iter().map(|parameter| match parameter {
            GenericParam::Lifetime(parameter) => parameter.lifetime.to_token_stream(),
            GenericParam::Type(parameter) => fixed.in_tokens(&parameter.ident),
            GenericParam::Const(parameter) => parameter.ident.to_token_stream(),
        });
        FixedTypes { arguments: quote!(<#(#arguments),*>), ..fixed }
    }

    pub fn get(&self, name: &Ident) -> Option<&Type> {
        self.types.iter().find(|(fixed, _)| *fixed == name.unraw()).map(|(_, ty)| ty)
    }

    fn in_tokens(&self, code: &dyn ToTokens) -> TokenStream {
        replace_names(code, &mut |name, is_lifetime| {
            self.get(name).filter(|_| !is_lifetime).map(Type::to_token_stream)
        })
    }

    /// The aliases of the projections in the enum `name`.
    pub fn aliases(&self, name: &Ident, declared: &syn::Generics) -> Option<TokenStream> {
        let projections = Some(&self.projections).filter(|all| !all.is_empty())?;
        let (parameters, arguments, where_clause) = declared.split_for_impl();
        let aliases = projections.iter().enumerate().map(|(index, projection)| {
            let alias = format_ident!("__Projection{index}");
            // An alias must use all its type parameters.
            let names = declared.type_params().map(|parameter| &parameter.ident);
            let ty = quote!(<(#(*const #names,)*) as __Is<#projection>>::Type);
            quote!(type #alias #parameters #where_clause = #ty;)
        });
        let mut for_self = |word: &Ident, _| (word == "Self").then(|| quote!(#name #arguments));
        let aliases = as_generated(&replace_names(&quote!(#(#aliases)*), &mut for_self));
        Some(quote! {
            trait __Is<T: ?::core::marker::Sized> { type Type: ?::core::marker::Sized; }
            impl<T: ?::core::marker::Sized, U> __Is<T> for U { type Type = T; }
            #aliases
        })
    }
}

impl VisitMut for FixedTypes {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        let Type::Path(path) = ty else { return visit_mut::visit_type_mut(self, ty) };
        let is_fixed = |name: &Ident, _| self.get(name).is_some();
        let is_projection = match &path.qself {
            Some(qself) => qself.position == 0 && mentions(&qself.ty, &is_fixed),
            None => {
                path.path.leading_colon.is_none()
                    && self.get(&path.path.segments[0].ident).is_some()
            }
        };
        if let Some(fixed) = path.path.get_ident().and_then(|name| self.get(name)) {
            *ty = fixed.clone();
        } else if is_projection {
            let (alias, arguments) =
                (format_ident!("__Projection{}", self.projections.len()), &self.arguments);
            self.projections.push(path.clone());
            *ty = Type::Verbatim(quote!(#alias #arguments));
        } else {
            visit_mut::visit_type_mut(self, ty);
        }
    }

    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        *expression = Expr::Verbatim(self.in_tokens(expression));
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        call.tokens = self.in_tokens(&call.tokens);
    }
}

/// `T: Bounds` for a `where` clause, which cannot hold `?Sized` for a fixed type.
pub fn bounds_as_predicate(parameter: &TypeParam) -> WherePredicate {
    let TypeParam { ident, bounds, .. } = parameter;
    let bounds =
        bounds.iter().filter(|bound| !bound.to_token_stream().to_string().starts_with('?'));
    syn::parse_quote!(#ident: #(#bounds)+*)
}

/// Gives the source's lifetime to each `&T` and `'_` in a fixed type.
struct Borrow<'a> {
    source: &'a Lifetime,
    /// Whether every other lifetime also becomes the source's, as in logos.
    takes_all: bool,
    /// Those that a `for<…>` declares, which stay.
    bound: Vec<Lifetime>,
}

impl VisitMut for Borrow<'_> {
    fn visit_lifetime_param_mut(&mut self, parameter: &mut syn::LifetimeParam) {
        self.bound.push(parameter.lifetime.clone());
    }

    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        if (self.takes_all || lifetime.ident == "_") && !self.bound.contains(lifetime) {
            *lifetime = self.source.clone();
        }
    }

    fn visit_type_reference_mut(&mut self, reference: &mut syn::TypeReference) {
        reference.lifetime.get_or_insert_with(|| self.source.clone());
        visit_mut::visit_type_reference_mut(self, reference);
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        if let Ok(mut types) = call.parse_body_with(Punctuated::<Type, Comma>::parse_terminated) {
            types.iter_mut().for_each(|ty| self.visit_type_mut(ty));
            call.tokens = types.into_token_stream();
        } else {
            call.tokens = replace_names(&call.tokens, &mut |name, is_lifetime| {
                let is_source = is_lifetime && (self.takes_all || name == "_");
                is_source.then(|| self.source.ident.to_token_stream())
            });
        }
    }
}
