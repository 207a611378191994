//! Stage 5: the plan becomes Rust.
//!
//! Everything but the mode enum goes in an unnamed `const`, where `__lexer` is the runtime's
//! hidden module. The code has no `unsafe`, no `#[allow]` and no name from the prelude. Its
//! variables start with `__`, because a user's constant or variant would be taken for a pattern.

mod actions;
pub mod agreement;
mod companions;
mod direct;
mod exact;
mod grammar;
mod groups;
mod keywords;
mod masks;
mod optimisation;
mod outcome;
mod provisional;
mod queue;
mod runs;
mod statics;
mod table;
mod trie;

use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, quote};

use crate::analysis::{ActionId, Plan};
use crate::automaton::Unit;
use crate::syntax::{Definition, Dialect, Generics};

pub fn lexer(definition: &Definition, plan: &Plan) -> TokenStream {
    let runtime = match (&definition.options.runtime, definition.options.dialect) {
        (Some(path), _) => quote!(#path),
        (None, Dialect::Lexer) => quote!(::lexer_runtime),
        (None, Dialect::Logos) => quote!(::logos),
    };
    let mut statics = statics::Statics::default();
    let lex = lex_impl(definition, plan, &mut statics);
    let grammar = grammar::grammar(definition, plan, statics);
    let inherent =
        (definition.options.dialect == Dialect::Lexer).then(|| inherent_impl(definition, plan));
    let (mode_enum, modal) = companions::modes(definition);
    let ownership = companions::ownership(definition);
    let display = companions::display(definition);
    let aliases =
        definition.generics.fixed.aliases(&definition.name, &definition.generics.declared);
    quote! {
        #mode_enum
        const _: () = {
            use #runtime::__private as __lexer;
            #aliases
            #grammar
            #lex
            #modal
            #ownership
            const _: () = {
                // Rustdoc shows the parameters of these names. A parameter cannot shadow a user's
                // constant or variant, so each name is first given to a function, which it can.
                use __lexer::{call as source, call as extras, call as formatter};
                #inherent
                #display
            };
        };
    }
}

fn lex_impl(definition: &Definition, plan: &Plan, statics: &mut statics::Statics) -> TokenStream {
    let Definition { name, generics, options, .. } = definition;
    let Generics { source, parameters, where_clause, .. } = generics;
    let arguments = &generics.fixed.arguments;
    let fresh = (!generics.borrows_source).then(|| quote!(#source,));
    let text = source_type(plan);
    let extras = extras_type(definition);
    let error = options.error.as_ref().map_or(error_type(definition), |it| generics.in_impl(it));
    let functions = actions::functions(definition, plan, statics);
    let (queue_impls, queue) = queue::queue(definition, &error);
    quote! {
        #queue_impls

        #[automatically_derived]
        impl<#fresh #(#parameters),*> __lexer::Lex<#source> for #name #arguments #where_clause {
            type Source = #text;
            type Extras = #extras;
            type Error = #error;
            type __Grammar = __LexerGrammar;
            #queue
            #functions
        }
    }
}

fn inherent_impl(definition: &Definition, plan: &Plan) -> TokenStream {
    let Definition { name, visibility, generics, .. } = definition;
    let Generics { source, parameters, where_clause, .. } = generics;
    let arguments = &generics.fixed.arguments;
    // Types that `type T = …` fixes may name the source's lifetime even if the enum does not.
    let lifetime = (!generics.borrows_source).then(|| quote!(#source,));
    let (on_impl, on_function) =
        if generics.mentions_source() { (lifetime, None) } else { (None, lifetime) };
    let text = source_type(plan);
    let extras = quote!(<Self as __lexer::Lex<#source>>::Extras);
    // The compiler cannot resolve both `Self as Lex` and a projection among the same bounds.
    let bounded = if generics.fixed.projections.is_empty() {
        extras.clone()
    } else {
        let extras = extras_type(definition);
        quote!(for<'__any> #extras)
    };
    quote! {
        impl<#on_impl #(#parameters),*> #name #arguments #where_clause {
            /// Makes a lexer with default extras.
            #[inline]
            #[must_use]
            #visibility fn lexer<#on_function>(source: &#source #text) -> __lexer::Lexer<#source, Self>
            where
                #bounded: __lexer::Default,
            {
                __lexer::Lexer::new(source)
            }

            /// Makes a lexer with the given extras.
            #[inline]
            #[must_use]
            #visibility fn lexer_with_extras<#on_function>(source: &#source #text, extras: #extras) -> __lexer::Lexer<#source, Self> {
                __lexer::Lexer::with_extras(source, extras)
            }
        }
    }
}

/// The error type inside the impl. A default one is spelt out, which the compiler checks faster.
fn error_type(Definition { generics, options, .. }: &Definition) -> TokenStream {
    let source = &generics.source;
    match (&options.error, options.dialect) {
        (Some(_), _) => quote!(<Self as __lexer::Lex<#source>>::Error),
        (None, Dialect::Lexer) => quote!(__lexer::LexError),
        (None, Dialect::Logos) => quote!(()),
    }
}

fn extras_type(Definition { generics, options, .. }: &Definition) -> TokenStream {
    options.extras.as_ref().map_or(quote!(()), |extras| generics.in_impl(extras))
}

fn source_type(plan: &Plan) -> TokenStream {
    match plan.alphabet.unit {
        Unit::Char => quote!(__lexer::str),
        Unit::Byte => quote!([__lexer::u8]),
    }
}

/// Generated code, for which the compiler's errors point at the user's.
///
/// Put it only on brackets, punctuation and `_`. An editor would take a name with this span for
/// another meaning of the user's token. An expression is blamed by its first and last tokens, so
/// `&mut (*__lex)` can have the span where `__lex` cannot.
fn at(span: Span) -> Span {
    Span::call_site().located_at(span)
}

/// Code for a value of one of the runtime's structs. The fields are worked out in order.
macro_rules! runtime_struct {
    ($name:ident { $($field:ident: $value:expr),* $(,)? }) => {{
        let ($($field,)*) = ($($value,)*);
        quote::quote!(__lexer::$name { $($field: #$field),* })
    }};
}
use runtime_struct;

fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

fn byte(value: u8) -> Literal {
    if value.is_ascii_graphic() {
        Literal::byte_character(value)
    } else {
        Literal::u8_unsuffixed(value)
    }
}

fn byte_ranges(ranges: &[(u8, u8)]) -> TokenStream {
    let lows = ranges.iter().map(|&(low, _)| byte(low));
    let highs = ranges.iter().map(|&(_, high)| byte(high));
    quote!(&[#((#lows, #highs)),*])
}

fn option(value: Option<TokenStream>) -> TokenStream {
    value.map_or(quote!(__lexer::None), |value| quote!(__lexer::Some(#value)))
}

/// An action as its bare number.
impl ToTokens for ActionId {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        number(self.0.into()).to_tokens(tokens);
    }
}
