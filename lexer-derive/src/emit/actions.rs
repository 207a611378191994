//! The functions of `Lex` that make tokens and errors. Both back ends share them.

use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;
use syn::Expr;
use syn::spanned::Spanned;

use super::{number, option};
use crate::analysis::{ActionId, Actions, Footprint, Kind, footprint};
use crate::syntax::{Definition, Dialect, Rule, Shape, Variant, VariantId};

pub fn functions(definition: &Definition, actions: &Actions) -> TokenStream {
    let (plain, others) = (plain_function(definition, actions), actions.of_kind(Kind::Other));
    let footprints = definition.options.extras.as_ref().map(|_| footprints(definition, &others));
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
    let fallback = definition.fallback.map(|variant| {
        let token = token(definition, variant);
        code! {
            const __HAS_FALLBACK: __lexer::bool = true;

            #[inline]
            fn __fallback(lexer: &mut #lexer) -> __lexer::Option<__lexer::Outcome<Self, #error>> {
                __lexer::Some(__lexer::Outcome::Emit(#token))
            }
        }
    });
    let end = definition.end.map(|variant| {
        let token = token(definition, variant);
        code! {
            const __ENDS: __lexer::u16 = 1;

            #[inline]
            fn __end(lexer: &mut #lexer, _: __lexer::u16) -> (__lexer::Outcome<Self, #error>, __lexer::bool) {
                (__lexer::Outcome::Emit(#token), false)
            }
        }
    });
    code! {
        #plain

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

        #fallback
        #end
        #footprints
    }
}

/// Within each kind the arms differ only in a constant, so the compiler makes a look-up of each
/// `match`. One branch is left, and it tells the CPU early what the parser's own will do.
fn plain_function(definition: &Definition, actions: &Actions) -> TokenStream {
    let made = |kind| -> Vec<_> {
        let variant = |rule: &Rule| Some(&definition.variants[rule.variant?.0]);
        actions
            .of_kind(kind)
            .into_iter()
            .filter_map(|(action, rule)| Some((action, variant(rule)?)))
            .collect()
    };
    let units = made(Kind::Unit)
        .into_iter()
        .map(|(action, Variant { name, .. })| code!(#action => __lexer::Some(Self::#name),));
    let slices = made(Kind::Slice);
    let slices = slices.split_last().map(|((last, last_variant), others)| {
        let token = |Variant { name, .. }: &Variant| code!(Self::#name(__lexer::FromSlice::from_slice(slice)));
        let (first, last_token) = (slices[0].0, token(last_variant));
        let arms = others.iter().map(|(action, variant)| {
            let token = token(variant);
            code!(#action => #token,)
        });
        code! {
            if let #first..=#last = action.0 {
                let slice = __lexer::slice(source, start, end);
                return __lexer::Some(match action.0 { #(#arms)* _ => #last_token });
            }
        }
    });
    let body = code!(#slices match action.0 { #(#units)* _ => __lexer::None });
    let (source, end) = (&definition.generics.source, number(actions.plain_end()));
    code! {
        const __PLAIN: __lexer::u16 = #end;

        #[inline(always)]
        fn __plain(
            action: __lexer::Action,
            source: &#source <Self as __lexer::Lex<#source>>::Source,
            start: __lexer::usize,
            end: __lexer::usize,
        ) -> __lexer::Option<Self> {
            #body
        }
    }
}

fn footprints(definition: &Definition, others: &[(ActionId, &Rule)]) -> TokenStream {
    let on_error = definition.options.error_callback.as_ref();
    let name = |callback: Option<&Expr>| match footprint(callback.into_iter().chain(on_error)) {
        Footprint::Never => code!(Never),
        Footprint::Line => code!(Line),
        Footprint::Likely => code!(Likely),
        Footprint::Unknown => code!(Unknown),
    };
    let arms = others.iter().filter(|(_, rule)| rule.callback.is_some()).map(|(action, rule)| {
        let name = name(rule.callback.as_ref());
        code!(#action => __lexer::Footprint::#name,)
    });
    let rest = name(None);
    code! {
        #[inline]
        fn __footprint(action: __lexer::Action) -> __lexer::Footprint {
            match action.0 { #(#arms)* _ => __lexer::Footprint::#rest }
        }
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
        Shape::Slice(span) | Shape::Field(span) => {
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
        Some(Variant { name, shape: Shape::Slice(_) | Shape::Field(_), .. }) => {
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
