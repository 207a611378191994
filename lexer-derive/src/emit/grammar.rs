//! The type that stands for the grammar: its tables and its back end.

use proc_macro2::TokenStream;
use quote::quote;

use super::statics::Statics;
use super::{direct, exact, keywords, masks, number, optimisation, provisional, table};
use crate::analysis::{Kind, Plan};
use crate::syntax::{Backend, Bom, Definition, ModeChange, ModeId, Options, Otherwise, Unmatched};

/// Up to so many states, a back end that hashes no keywords may be copied into the loop that calls
/// `next`. Keywords mark program source, where the masks find most tokens anyway.
const MOST_SMALL_STATES: usize = 64;

pub fn grammar(definition: &Definition, plan: &Plan, mut statics: Statics) -> TokenStream {
    let options = &definition.options;
    let automaton = exact::automaton(plan, options.mode_count(), &mut statics);
    let keywords: Vec<_> = plan
        .fast
        .keywords
        .iter()
        .map(|table| table.as_ref().map(|table| keywords::table(table, &mut statics)))
        .collect();
    let masks = masks::items(plan, &keywords, &mut statics);
    let scan = match plan.backend {
        _ if plan.fast.dfa.len() == 1 + options.mode_count() => {
            quote!(__lexer::Match { action: __lexer::Action::DEFER, start: __from, end: __from })
        }
        Backend::Direct => direct::scan(plan, &keywords, &mut statics),
        Backend::Table => table::scan(plan, &keywords, &mut statics),
    };
    let switches = switches(plan, &mut statics);
    let provisional = provisional::items(&plan.fast, &mut statics);
    let is_small = plan.fast.dfa.len() <= MOST_SMALL_STATES && keywords.iter().all(Option::is_none);
    let optimisation = optimisation::items();
    let statics = statics.into_tokens();

    let memo_words = number(plan.exact.remembered.div_ceil(64));
    let modes = if options.modes.is_empty() { quote!(SingleMode) } else { quote!(Stack) };
    let mode_change = mode_change(plan);
    let (by_mode, look_behind) = (unmatched_by_mode(options), look_behind(plan));
    let unmatched = unmatched(options.unmatched());
    let bom = match options.bom() {
        Bom::Skip => quote!(Skip),
        Bom::Strip => quote!(Strip),
        Bom::Keep => quote!(Keep),
    };
    quote! {
        #statics
        #optimisation

        #[doc(hidden)]
        pub enum __LexerGrammar {}

        #[automatically_derived]
        impl __lexer::Grammar for __LexerGrammar {
            type MemoTable = [__lexer::MemoWord; #memo_words];
            type Modes = __lexer::#modes;
            const IS_OPTIMISED: __lexer::bool = __IS_OPTIMISED;
            const IS_SMALL: __lexer::bool = #is_small;
            const AUTOMATON: __lexer::Automaton = #automaton;
            #masks
            #switches
            #provisional
            const UNMATCHED: __lexer::Unmatched = #unmatched;
            #by_mode
            #look_behind
            const BOM: __lexer::Bom = __lexer::Bom::#bom;

            #[inline(always)]
            fn scan(
                __text: &[__lexer::u8],
                __from: __lexer::usize,
                __mode: __lexer::ModeId,
                __situation: __lexer::Situation,
            ) -> __lexer::Match {
                #scan
            }

            #mode_change
        }
    }
}

fn switches(plan: &Plan, statics: &mut Statics) -> Option<TokenStream> {
    let mut targets = vec![0; plan.actions.end_of(Kind::Slice)];
    for (action, rule) in plan.actions.iter() {
        if let (Some(target), Some(ModeChange::Switch(mode))) =
            (targets.get_mut(usize::from(action.0)), rule.mode_change)
        {
            *target = mode.0 + 1;
        }
    }
    let targets = targets.iter().any(|&target| target != 0).then(|| statics.bytes(targets))?;
    Some(quote!(const SWITCHES: &'static [__lexer::u8] = #targets;))
}

fn unmatched(unmatched: Unmatched) -> TokenStream {
    match unmatched {
        Unmatched::Prefix => quote!(__lexer::Unmatched::Prefix),
        Unmatched::Char => quote!(__lexer::Unmatched::Char),
        Unmatched::Run => quote!(__lexer::Unmatched::Run),
        Unmatched::Gap => quote!(__lexer::Unmatched::Gap),
    }
}

/// The items for the modes' own `unmatched` and `otherwise`, as far as there are any.
fn unmatched_by_mode(options: &Options) -> TokenStream {
    let modes = (0..=u8::MAX).zip(&options.mode_options);
    let mut items = TokenStream::new();
    if modes.clone().any(|(id, _)| options.unmatched_in(ModeId(id)) != options.unmatched()) {
        let all = modes.clone().map(|(id, _)| unmatched(options.unmatched_in(ModeId(id))));
        items
            .extend(quote!(const UNMATCHED_BY_MODE: &'static [__lexer::Unmatched] = &[#(#all),*];));
    }
    let arm = |id: u8, otherwise| {
        let change = match otherwise {
            Otherwise::Pop => quote!(Pop),
            Otherwise::Switch(ModeId(to)) => quote!(Switch(__lexer::ModeId(#to))),
        };
        quote!(#id => __lexer::Some(__lexer::ModeChange::#change),)
    };
    let arms: Vec<_> = modes.filter_map(|(id, mode)| Some(arm(id, mode.otherwise?))).collect();
    if !arms.is_empty() {
        items.extend(quote! {
            #[inline(always)]
            fn otherwise(__mode: __lexer::ModeId) -> __lexer::Option<__lexer::ModeChange> {
                match __mode.0 { #(#arms)* _ => __lexer::None }
            }
        });
    }
    items
}

fn look_behind(plan: &Plan) -> Option<TokenStream> {
    // An anchor at the pattern's start sees one more character.
    let bytes = number(4 * (plan.look_behind.as_ref()?.most_characters + 1));
    Some(quote!(const LOOK_BEHIND: __lexer::usize = #bytes;))
}

fn mode_change(plan: &Plan) -> Option<TokenStream> {
    let id = |ModeId(mode)| quote!(__lexer::ModeId(#mode));
    let arm = |(action, rule): (_, &crate::syntax::Rule)| {
        let change = rule.mode_change?;
        let (name, modes) = (
            match change {
                ModeChange::Push(_) => quote!(Push),
                ModeChange::Switch(_) => quote!(Switch),
                ModeChange::SwitchAndPush(..) => quote!(SwitchAndPush),
                ModeChange::Pop => quote!(Pop),
            },
            change.targets().into_iter().map(id),
        );
        let modes = (change != ModeChange::Pop).then(|| quote!((#(#modes),*)));
        Some(quote!(#action => __lexer::Some(__lexer::ModeChange::#name #modes),))
    };
    let arms: Vec<_> = plan.actions.with_lexer().into_iter().filter_map(arm).collect();
    (!arms.is_empty()).then(|| {
        quote! {
            #[inline]
            fn mode_change(__action: __lexer::Action) -> __lexer::Option<__lexer::ModeChange> {
                match __action.0 {
                    #(#arms)*
                    _ => __lexer::None,
                }
            }
        }
    })
}
