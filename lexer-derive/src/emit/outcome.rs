//! What comes of one rule: its callback's verdict, or its variant with fields made from the text.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::spanned::Spanned;

use super::statics::Statics;
use super::{at, error_type, groups, number, option};
use crate::analysis::Groups;
use crate::grammar::{Binding, Presence};
use crate::syntax::{
    Callback, Definition, Dialect, Rule, Shape, Type, Unfinished, Variant, VariantId,
};

/// An `Outcome`, in a function that may return one early.
pub fn of_rule(
    definition: &Definition,
    rule: &Rule,
    groups: Option<&Groups>,
    statics: &mut Statics,
) -> TokenStream {
    let find = groups.map(|groups| groups::find(groups, statics));
    let bindings = groups.iter().flat_map(|groups| &groups.bindings);
    let values = Vec::from_iter(bindings.map(|(it, group)| group_value(definition, it, *group)));
    let outcome = match (&rule.callback, rule.variant) {
        (Some(callback), _) => {
            let declarations = rule.parameters.iter().map(|parameter| &parameter.declaration);
            let called = of_callback(definition, rule, callback);
            quote!(#(#declarations = #values;)* #called)
        }
        (None, Some(variant)) => of_variant(definition, variant, &values),
        (None, None) => quote!(__lexer::Outcome::Skip),
    };
    if find.is_some() { quote!({ #find #outcome }) } else { outcome }
}

/// The same for a variant that has no callback. `values` are those of any named fields.
pub fn of_variant(definition: &Definition, id: VariantId, values: &[TokenStream]) -> TokenStream {
    let variant = &definition.variants[id.0];
    let token = match &variant.shape {
        Shape::Slice(ty) | Shape::Field(ty) => {
            let field = field_of(ty, &quote!(__lex.slice()));
            construct(variant, &[convert(definition, &field, at(ty.span()), None)])
        }
        _ => construct(variant, values),
    };
    quote!(__lexer::Outcome::Emit(#token))
}

/// The same for a text that is unfinished for the rule.
pub fn of_unfinished(definition: &Definition, rule: &Rule) -> TokenStream {
    let Some(Unfinished::Error(value)) = &rule.unfinished else {
        return quote!(__lexer::as_unmatched(__lex));
    };
    let (error, inferred) = (error_type(definition), quote_spanned!(at(value.span())=> _));
    let value = definition.generics.in_impl(value);
    quote!(__lexer::as_error::<Self, #error, #inferred>(#value))
}

/// Braces make any kind of variant.
pub fn construct(Variant { name, shape, .. }: &Variant, values: &[TokenStream]) -> TokenStream {
    match shape {
        Shape::Unit => quote!(Self::#name {}),
        Shape::Named(fields) => {
            let fields = fields.iter().map(|(field, _)| field);
            quote!(Self::#name { #(#fields: #values),* })
        }
        _ => quote!(Self::#name(#(#values),*)),
    }
}

fn group_value(definition: &Definition, binding: &Binding, group: Option<usize>) -> TokenStream {
    let group = group.map(number);
    let text = quote!(__lexer::group(__lex, &__marks, #group));
    let text_if_any = quote!(__lexer::optional_group(__lex, &__marks, #group));
    let Some(ty) = binding.ty else {
        return if binding.presence == Presence::Sometimes { text_if_any } else { text };
    };
    let span = at(ty.span());
    let made = |field| convert(definition, &field, span, group.as_ref());
    let value = match binding.presence {
        _ if group.is_none() => quote!((__maker.absent)()),
        Presence::Always => return made(field_of(ty, &text)),
        Presence::InThisRule => {
            let value = made(quote!(__maker.field_of(#text)));
            quote!((__maker.certain)(#value))
        }
        Presence::Sometimes => {
            let value = made(quote!(__maker.field_of(__piece)));
            quote! {
                match #text_if_any {
                    __lexer::Some(__piece) => (__maker.present)(#value),
                    __lexer::None => (__maker.absent)(),
                }
            }
        }
    };
    quote!({ let __maker = __lexer::maker::<#ty, _>(); #value })
}

fn field_of(ty: &Type, text: &TokenStream) -> TokenStream {
    quote!(__lexer::FieldOf::<#ty, _>::new(#text))
}

/// The value of a `FieldOf`, or else a return. Without a `group`, it is the whole match.
fn convert(
    definition: &Definition,
    field: &TokenStream,
    span: Span,
    group: Option<&Literal>,
) -> TokenStream {
    let field = quote_spanned!(span=> &&&&&(#field));
    let made = quote!((#field).make());
    let (cause, error) = if definition.options.field_errors {
        let error = error_type(definition);
        let cause = quote!(__cause);
        let argument = quote_spanned!(span=> { #cause });
        (cause, quote!(__lexer::Cause::<#error>::into_error(#argument)))
    } else {
        (quote!(_), quote!(__lexer::None))
    };
    let marks = option(group.map(|group| quote!((&__marks, #group))));
    quote! {
        match { use __lexer::conversions::*; #made } {
            __lexer::Ok(__value) => __value,
            __lexer::Err(#cause) => return __lexer::unparsed(__lex, #marks, #error),
        }
    }
}

fn of_callback(definition: &Definition, rule: &Rule, callback: &Callback) -> TokenStream {
    // Left to inference, the blanket impls would take a wrong return type for the token or field.
    let error = error_type(definition);
    let (inferred, returned) =
        (quote_spanned!(at(callback.span())=> _), call(definition, callback));
    let variant = rule.variant.map(|variant| &definition.variants[variant.0]);
    let make = match variant.map(|variant| (variant, &variant.shape)) {
        Some((Variant { name, .. }, Shape::Slice(_) | Shape::Field(_))) => quote!(Self::#name),
        Some((variant, Shape::Tuple(count))) => from_tuple(variant, *count),
        Some((variant, Shape::Named(fields))) => from_tuple(variant, fields.len()),
        _ => {
            // A lone `None` could be an option of nothing or of a token, and nothing says which.
            let ty = if callback.is_bare_none() { quote!(__lexer::Option<()>) } else { inferred };
            let plain = option(variant.map(|variant| construct(variant, &[])));
            return quote!(__lexer::unit::<Self, #error, #ty>(#plain, #returned));
        }
    };
    quote!(__lexer::value::<_, _, #error, #inferred>(#make, #returned))
}

/// A closure that makes the variant of a tuple of its fields, or of its only one.
fn from_tuple(variant: &Variant, count: usize) -> TokenStream {
    let name = |index| format_ident!("__field_{index}").into_token_stream();
    let fields: Vec<TokenStream> = (0..count).map(name).collect();
    let token = construct(variant, &fields);
    if count == 1 { quote!(|#(#fields)*| #token) } else { quote!(|(#(#fields),*)| #token) }
}

pub fn call(definition: &Definition, callback: &Callback) -> TokenStream {
    let span = at(callback.span());
    let code = definition.generics.in_impl(callback);
    let (mutable, place) = (quote!(mut), quote!(*__lex));
    let lexer = quote_spanned!(span=> &#mutable (#place));
    match callback {
        Callback::Closure(_) => quote_spanned!(span=> __lexer::call(__lex, #code)),
        // With no brackets, the compiler would offer a missing `skip` as `Iterator::skip`.
        Callback::Function(_) => quote_spanned!(span=> (#code)(#lexer)),
        Callback::Prefix(_) => quote_spanned!(span=> #code(#lexer)),
    }
}

pub fn make_error(definition: &Definition, error: &TokenStream) -> TokenStream {
    let options = &definition.options;
    match &options.error_callback {
        Some(callback) => {
            let returned = call(definition, callback);
            quote!(__lexer::Into::into(#returned))
        }
        None if options.error.is_none() && options.dialect == Dialect::Lexer => {
            quote!(__lex.error_kind())
        }
        None => quote! {
            use __lexer::{AsDefault as _, AsKind as _};
            (&__lexer::ErrorOf::<#error>::NEW).make(__lex.error_kind())
        },
    }
}
