//! The functions of `Lex` that make tokens and errors. Both back ends share them.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};

use super::statics::Statics;
use super::{error_type, number, outcome};
use crate::analysis::{ActionId, Actions, Kind, Plan, RestoreNeed, restore_need};
use crate::syntax::{
    Callback, Definition, Dialect, Ending, Fallback, ModeId, RestoreExtras, Rule, Shape, Variant,
};

pub fn functions(definition: &Definition, plan: &Plan, statics: &mut Statics) -> TokenStream {
    let plain = plain_function(definition, &plan.actions);
    let has_extras = definition.options.extras.is_some();
    let restore_needs = has_extras.then(|| restore_needs(definition, &plan.actions.with_lexer()));
    let mut arms = |kind| -> TokenStream {
        let arm = |(action, rule)| {
            let groups = plan.groups.iter().find(|groups| groups.action == action);
            let outcome = match kind {
                Kind::Unfinished => outcome::of_unfinished(definition, rule),
                _ => outcome::of_rule(definition, rule, groups, statics),
            };
            quote!(#action => #outcome,)
        };
        plan.actions.of_kind(kind).into_iter().map(arm).collect()
    };
    let locals = TokenStream::from_iter([arms(Kind::Unfinished), arms(Kind::Local)]);
    let others = arms(Kind::Other);
    // These never run. They are written so that an editor understands them.
    let spared = plan.actions.spared.iter().map(|&(rule, kind)| match (&rule.callback, kind) {
        // Its type needs no inference from the field, so less code will do.
        (Some(callback), Kind::Slice) => outcome::call(definition, callback),
        _ => outcome::of_rule(definition, rule, None, statics),
    });
    let source = &definition.generics.source;
    let lexer = quote!(__lex: &mut __lexer::Lexer<#source, Self>);
    let error = error_type(definition);
    let outcome = quote!(__lexer::Outcome<Self, #error>);
    let make_error = outcome::make_error(definition, &error);
    // logos has its trait in scope in callbacks.
    let import =
        (definition.options.dialect == Dialect::Logos).then(|| quote! { use __lexer::Lex as _; });
    let function = |name: TokenStream, first: TokenStream, arms: TokenStream| {
        quote! {
            #[inline]
            fn #name(#lexer, __action: __lexer::Action) -> #outcome {
                #import
                #first
                match __action.0 { #arms _ => __lexer::Outcome::Skip }
            }
        }
    };
    let others = function(quote!(__act), quote!(#(if false { let _ = #spared; })*), others);
    let locals = (!locals.is_empty()).then(|| {
        let [first, end] = [Kind::Unfinished, Kind::Local].map(|it| number(plan.actions.end_of(it)));
        let function = function(quote!(__act_locally), quote!(), locals);
        quote!(const __UNFINISHED: __lexer::u16 = #first; const __LOCAL: __lexer::u16 = #end; #function)
    });
    let fallback = (!definition.fallbacks.is_empty()).then(|| {
        let made = fallbacks(definition);
        let modes = definition.fallbacks.iter().flat_map(|fallback| &fallback.modes).flatten();
        let modes = modes.map(|mode| mode.0);
        let serves_all = definition.fallbacks.iter().any(|fallback| fallback.modes.is_none());
        let is_served =
            if serves_all { quote!(true) } else { quote!([#(#modes),*].contains(&__mode.0)) };
        quote! {
            #[inline]
            fn __has_fallback(__mode: __lexer::ModeId) -> __lexer::bool {
                #is_served
            }

            #[inline]
            fn __fallback(#lexer) -> #outcome {
                #made
            }
        }
    });
    let endings = (!definition.endings.is_empty()).then(|| {
        let arms = endings(definition);
        let repeats = definition.endings.iter().map(|ending| ending.repeat.is_some());
        quote! {
            const __ENDS: &'static [__lexer::bool] = &[#(#repeats),*];

            #[inline]
            fn __end(#lexer, __turn: __lexer::u16) -> #outcome {
                match __turn { #arms _ => __lexer::Outcome::Skip }
            }
        }
    });
    quote! {
        #plain
        #locals
        #others

        #[inline]
        fn __error(#lexer) -> #error {
            #make_error
        }

        #fallback
        #endings
        #restore_needs
    }
}

fn fallbacks(definition: &Definition) -> TokenStream {
    let (mut own, mut shared) = (TokenStream::new(), quote!(__lexer::Outcome::Skip));
    for Fallback { variant, modes } in &definition.fallbacks {
        let made = outcome::of_variant(definition, *variant, &[]);
        match modes {
            Some(modes) => {
                let in_mode = is_in_mode(modes);
                own.extend(quote!(if #in_mode { return #made; }));
            }
            None => shared = made,
        }
    }
    quote!(#own #shared)
}

fn is_in_mode(modes: &[ModeId]) -> TokenStream {
    let modes = modes.iter().map(|mode| mode.0);
    quote!(__lexer::is_in_mode(__lex, &[#(#modes),*]))
}

fn endings(definition: &Definition) -> TokenStream {
    let arm = |(turn, Ending { variant, modes, repeat }): (usize, &Ending)| {
        let in_mode = modes.as_deref().filter(|modes| !modes.is_empty()).map(is_in_mode);
        let repeats = repeat.as_ref().map(|callback| outcome::call(definition, callback));
        let made = outcome::of_variant(definition, *variant, &[]);
        let turn = number(turn);
        let conditions = in_mode.into_iter().chain(repeats);
        quote!(#turn => {
            #(if !__lexer::holds(#conditions) { return __lexer::Outcome::Skip; })*
            #made
        })
    };
    definition.endings.iter().enumerate().map(arm).collect()
}

/// Within each kind the arms differ only in a constant, so the compiler makes a look-up of each
/// `match`. One branch is left, and it tells the CPU early what the parser's own will do.
fn plain_function(definition: &Definition, actions: &Actions) -> TokenStream {
    let units = plain_match(actions, Kind::Unit).map(|(range, token)| {
        let is_unit = |variant: &Variant| matches!(variant.shape, Shape::Unit);
        if definition.options.error.is_none() && definition.variants.iter().all(is_unit) {
            quote!(if let #range = __action.0 { return __lexer::Some(#token); })
        } else {
            quote!(if let #range = __action.0 { return __lexer::unit_token(#token, __start, __end); })
        }
    });
    let slices = plain_match(actions, Kind::Slice).map(|(range, token)| {
        quote!(if let #range = __action.0 {
            let __slice = __lexer::slice(__source, __start, __end);
            return __lexer::Some(#token);
        })
    });
    let (source, end) = (&definition.generics.source, number(actions.end_of(Kind::Slice)));
    quote! {
        const __PLAIN: __lexer::u16 = #end;

        #[inline(always)]
        fn __plain(
            __action: __lexer::Action,
            __source: &#source <Self as __lexer::Lex<#source>>::Source,
            __start: __lexer::usize,
            __end: __lexer::usize,
        ) -> __lexer::Option<Self> {
            #units #slices __lexer::None
        }
    }
}

/// The range of the plain actions of one kind, and the `match` that makes their tokens. The range
/// is tested apart from the `match`, or the two would be one jump table.
fn plain_match(actions: &Actions, kind: Kind) -> Option<(TokenStream, TokenStream)> {
    let token = |rule: &Rule| {
        let Variant { name, shape, .. } = &actions.definition.variants[rule.variant?.0];
        Some(match shape {
            Shape::Slice(ty) => {
                quote!(Self::#name(<#ty as __lexer::FromSlice<_>>::from_slice(__slice)))
            }
            _ => quote!(Self::#name {}),
        })
    };
    let all = actions.of_kind(kind);
    let (&(last, rule), others) = all.split_last()?;
    let (first, last_token) = (all[0].0, token(rule));
    let (numbers, tokens) = (others.iter().map(|it| it.0), others.iter().map(|it| token(it.1)));
    let token = quote!(match __action.0 { #(#numbers => #tokens,)* _ => #last_token });
    Some((quote!(#first..=#last), token))
}

fn restore_needs(definition: &Definition, others: &[(ActionId, &Rule)]) -> TokenStream {
    let on_error = definition.options.error_callback.as_ref();
    let name = |callback: Option<&Callback>| {
        let need = restore_need(callback.into_iter().chain(on_error));
        match (definition.options.restore_extras, need) {
            (Some(RestoreExtras::Never), _) | (_, RestoreNeed::Never) => quote!(Never),
            (Some(RestoreExtras::Always), _) => quote!(Always),
            (None, need) => format_ident!("{need:?}").into_token_stream(),
        }
    };
    let arms = others.iter().filter(|(_, rule)| rule.callback.is_some()).map(|(action, rule)| {
        let name = name(rule.callback.as_ref());
        quote!(#action => __lexer::RestoreNeed::#name,)
    });
    let rest = name(None);
    quote! {
        #[inline]
        fn __restore_need(__action: __lexer::Action) -> __lexer::RestoreNeed {
            match __action.0 { #(#arms)* _ => __lexer::RestoreNeed::#rest }
        }
    }
}
