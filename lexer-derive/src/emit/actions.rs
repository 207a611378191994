//! The functions of `Lex` that make tokens and errors. Both back ends share them.

use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;
use syn::Expr;
use syn::spanned::Spanned;

use super::option;
use crate::analysis::Actions;
use crate::syntax::{Definition, Dialect, Rule, Shape, Variant, VariantId};

pub fn functions(definition: &Definition, actions: &Actions) -> TokenStream {
    let (units, others): (Vec<_>, Vec<_>) =
        actions.iter().partition(|(_, rule)| actions.is_unit(rule));
    let units = units.into_iter().filter_map(|(action, rule)| {
        let token = token(definition, rule.variant?);
        Some(code!(#action => __lexer::Some(#token),))
    });
    let others = others.into_iter().map(|(action, rule)| {
        let outcome = outcome(definition, rule);
        code!(#action => #outcome,)
    });
    let source = &definition.generics.source;
    let lexer = code!(__lexer::Lexer<#source, Self>);
    let error = code!(<Self as __lexer::Lex<#source>>::Error);
    let make_error = make_error(definition, &error);
    // logos has its trait in scope in callbacks.
    let import = (definition.options.dialect == Dialect::Logos).then(|| {
        code!(
            use __lexer::Lex as _;
        )
    });
    let special = [(code!(__fallback), definition.fallback), (code!(__end), definition.end)]
        .into_iter()
        .filter_map(|(function, variant)| {
            let token = token(definition, variant?);
            Some(code! {
                #[inline]
                fn #function(lexer: &#lexer) -> __lexer::Option<Self> {
                    __lexer::Some(#token)
                }
            })
        });
    code! {
        #[inline]
        fn __unit(action: __lexer::Action) -> __lexer::Option<Self> {
            match action.0 {
                #(#units)*
                _ => __lexer::None,
            }
        }

        #[inline]
        fn __act(lexer: &mut #lexer, action: __lexer::Action) -> __lexer::Outcome<Self, #error> {
            #import
            match action.0 {
                #(#others)*
                _ => __lexer::Outcome::Skip,
            }
        }

        #[inline]
        fn __error(lexer: &mut #lexer) -> #error {
            #make_error
        }

        #(#special)*
    }
}

/// Generated code, for which the compiler's errors point at the user's.
fn at(span: Span) -> Span {
    Span::mixed_site().located_at(span)
}

/// The variant, with any field made from the matched text.
fn token(definition: &Definition, variant: VariantId) -> TokenStream {
    let variant = &definition.variants[variant.0];
    let name = &variant.name;
    match variant.shape {
        Shape::Field(span) => {
            quote_spanned!(at(span)=> Self::#name(__lexer::FromSlice::from_slice(lexer.slice())))
        }
        Shape::Unit | Shape::Other => code!(Self::#name),
    }
}

fn outcome(definition: &Definition, rule: &Rule) -> TokenStream {
    let token = rule.variant.map(|variant| token(definition, variant));
    let Some(callback) = &rule.callback else {
        return token
            .map_or(code!(__lexer::Outcome::Skip), |token| code!(__lexer::Outcome::Emit(#token)));
    };
    // Left to inference, the blanket impls would take a wrong return type for the token or field.
    let source = &definition.generics.source;
    let error = code!(<Self as __lexer::Lex<#source>>::Error);
    let (span, returned) = (at(callback.span()), call(definition, callback));
    match rule.variant.map(|variant| &definition.variants[variant.0]) {
        Some(Variant { name, shape: Shape::Field(_), .. }) => {
            quote_spanned!(span=> __lexer::value::<_, _, #error, _>(Self::#name, #returned))
        }
        _ => {
            // A lone `None` could be an option of nothing or of a token, and nothing says which.
            let ty = if is_bare_none(callback) {
                code!(__lexer::Option<()>)
            } else {
                quote_spanned!(span=> _)
            };
            let plain = option(token);
            quote_spanned!(span=> __lexer::unit::<Self, #error, #ty>(#plain, #returned))
        }
    }
}

fn is_bare_none(callback: &Expr) -> bool {
    fn is_none(body: &Expr) -> bool {
        match body {
            Expr::Path(path) => path.path.segments.last().is_some_and(|last| last.ident == "None"),
            Expr::Block(block) => {
                matches!(block.block.stmts.last(), Some(syn::Stmt::Expr(last, None)) if is_none(last))
            }
            _ => false,
        }
    }
    matches!(callback, Expr::Closure(closure) if is_none(&closure.body))
}

fn call(definition: &Definition, callback: &Expr) -> TokenStream {
    let span = at(callback.span());
    let mut callback = callback.clone();
    if let Expr::Closure(closure) = &mut callback {
        // Marks the closure as generated, or clippy would ask for `|lex| lex.slice()` to be a path.
        closure.inputs_begin.span = at(closure.inputs_begin.span);
    }
    let code = definition.generics.in_impl(&callback);
    match callback {
        Expr::Closure(_) => quote_spanned!(span=> __lexer::call(lexer, #code)),
        Expr::Path(_) => quote_spanned!(span=> #code(lexer)),
        _ => quote_spanned!(span=> (#code)(lexer)),
    }
}

fn make_error(definition: &Definition, error: &TokenStream) -> TokenStream {
    match &definition.options.error_callback {
        Some(callback) => {
            let returned = call(definition, callback);
            quote_spanned!(at(callback.span())=> __lexer::Into::into(#returned))
        }
        None if definition.options.error.is_none()
            && definition.options.dialect == Dialect::Lexer =>
        {
            code!(lexer.error_kind())
        }
        None => code! {
            use __lexer::{AsDefault as _, AsKind as _};
            (&__lexer::ErrorOf::<#error>::NEW).make(lexer.error_kind())
        },
    }
}
