//! The queue in which the tokens of the option `emit` wait.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::at;
use crate::syntax::{Definition, Generics};

/// The impls that stand beside that of `Lex`, and the function that goes into it.
pub fn queue(definition: &Definition, error: &TokenStream) -> (TokenStream, Option<TokenStream>) {
    let Definition { name, generics, options, .. } = definition;
    let Generics { source, parameters, where_clause, .. } = generics;
    let arguments = &generics.fixed.arguments;
    // Types that `type T = …` fixes may name the source's lifetime even if the enum does not.
    let fresh = (!generics.borrows_source && generics.mentions_source()).then(|| quote!(#source,));
    let implement = |path: TokenStream| quote!(#[automatically_derived] impl<#fresh #(#parameters),*> #path for #name #arguments #where_clause);
    let (has_queue, emits) =
        (implement(quote!(__lexer::HasQueue)), implement(quote!(__lexer::Emits)));
    let Some(option) = options.emit else {
        return (quote!(#has_queue { type __Queue = (); }), None);
    };
    let queue = quote!(__lexer::Queue<Self, #error>);
    let field = quote_spanned!(at(option)=> (#queue,));
    let function = quote! {
        #[inline(always)]
        fn __queue(__field: &mut Self::__Queue) -> &mut #queue {
            &mut __field.0
        }
    };
    (quote!(#has_queue { type __Queue = #field; } #emits {}), Some(function))
}
