//! What stands beside the lexer: the mode enum, the impl for owned tokens, and `Display`.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::ext::IdentExt;

use crate::syntax::{Definition, Generics, RuleKind, Shape, Text, Variant};

/// The mode enum, and the impl that ties it to the token type.
pub fn modes(definition: &Definition) -> (Option<TokenStream>, Option<TokenStream>) {
    let Definition { name, visibility, options, .. } = definition;
    let Some((first, others)) = options.modes.split_first() else { return (None, None) };
    let mode = format_ident!("{}Mode", name, span = Span::call_site());
    let doc = format!("The modes of the lexer for `{name}`.");
    let ids = 1..=others.len() as u8;
    let variants = options.modes.iter().zip(&options.mode_options).map(|(mode, options)| {
        let (is_first, docs) = (mode == first, &options.docs);
        let stock =
            if is_first { "The initial mode.".to_owned() } else { format!("The mode `{mode}`.") };
        let has_text = docs.iter().any(|doc| doc.meta.require_name_value().is_ok());
        let (stock, default) =
            ((!has_text).then(|| quote!(#[doc = #stock])), is_first.then(|| quote!(#[default])));
        quote!(#stock #(#docs)* #default #mode)
    });
    let item = quote! {
        #[doc = #doc]
        #[derive(
            ::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug, ::core::default::Default,
            ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash,
        )]
        #visibility enum #mode {
            #(#variants,)*
        }
    };
    let (parameters, arguments, where_clause) = definition.generics.declared.split_for_impl();
    let modal = quote! {
        #[automatically_derived]
        impl #parameters __lexer::Modal for #name #arguments #where_clause {
            type Mode = #mode;

            #[inline]
            fn __id(__mode: #mode) -> __lexer::ModeId {
                __lexer::ModeId(__mode as __lexer::u8)
            }

            #[inline]
            fn __mode(__id: __lexer::ModeId) -> #mode {
                match __id.0 {
                    #(#ids => #mode::#others,)*
                    _ => #mode::#first,
                }
            }
        }
    };
    (Some(item), Some(modal))
}

/// Lets a type that borrows nothing into streams and lists.
pub fn ownership(definition: &Definition) -> Option<TokenStream> {
    let Definition { name, generics, variants, .. } = definition;
    let Generics { parameters, where_clause, .. } = generics;
    let arguments = &generics.fixed.arguments;
    let with_fields = variants.iter().filter(|variant| !matches!(variant.shape, Shape::Unit));
    let with_fields = Vec::from_iter(with_fields.map(|variant| &variant.name));
    let with_fields = (!with_fields.is_empty())
        .then(|| quote!(__lexer::Some(#(Self::#with_fields { .. })|*) => true,));
    (!generics.mentions_source()).then(|| {
        quote! {
            #[automatically_derived]
            impl<#(#parameters),*> __lexer::OwnsItsData for #name #arguments #where_clause {
                #[inline]
                fn __is_same(&self, __other: &Self) -> __lexer::bool {
                    use __lexer::{ByEq as _, ByVariant as _};
                    let __has_fields = match __lexer::Some(self) { #with_fields _ => false };
                    (&__lexer::Both(self, __other, __has_fields)).are_same()
                }
            }
        }
    })
}

pub fn display(definition: &Definition) -> Option<TokenStream> {
    if !definition.options.display {
        return None;
    }
    let Definition { name, variants, .. } = definition;
    let names = variants.iter().map(|variant| &variant.name);
    let texts = variants.iter().map(|variant| display_text(definition, variant));
    let (parameters, arguments, where_clause) = definition.generics.declared.split_for_impl();
    Some(quote! {
        #[automatically_derived]
        impl #parameters __lexer::fmt::Display for #name #arguments #where_clause {
            fn fmt(&self, formatter: &mut __lexer::fmt::Formatter<'_>) -> __lexer::fmt::Result {
                match *self {
                    #(Self::#names { .. } => formatter.pad(#texts),)*
                }
            }
        }
    })
}

/// The variant's `name`, else its one literal, else its identifier.
fn display_text(definition: &Definition, variant: &Variant) -> String {
    let rules = &definition.rules[variant.rules.clone()];
    let literal = rules.first().map(|rule| &rule.pattern.text);
    let literal = literal.filter(|&text| {
        rules.iter().all(|rule| rule.kind == RuleKind::Token && rule.pattern.text == *text)
    });
    match (&variant.display_name, literal) {
        (Some(name), _) => name.value(),
        (None, Some(Text::Str(text))) => text.clone(),
        (None, Some(Text::Bytes(bytes))) => {
            String::from_utf8(bytes.clone()).unwrap_or_else(|_| bytes.escape_ascii().to_string())
        }
        (None, None) => variant.name.unraw().to_string(),
    }
}
