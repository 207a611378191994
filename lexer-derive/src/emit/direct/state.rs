//! The code of one state. It never falls through: every path ends in a jump.

use proc_macro2::TokenStream;
use quote::quote;

use super::edges::Wide;
use super::{Emitter, label};
use crate::analysis::{Accept, ActionId, Exit, byte_ranges};
use crate::automaton::{ClassId, StateId, distinct};
use crate::emit::{byte, number, runs, trie};

/// The compiler tests ranges one after another, but makes a table of single bytes. A state with
/// more ranges than this is given bytes.
const MOST_RANGES: usize = 2;

/// In a larger automaton, that would take too long to compile.
const MOST_STATES_WITH_TABLES: usize = 300;

impl Emitter<'_> {
    pub(super) fn state(&mut self, state: StateId) -> TokenStream {
        let run = runs::call(self.plan, state, self.statics).into_iter();
        let mut arms = self.byte_arms(state);
        arms.extend(self.wide_arm(state));
        let exit = match self.plan.fast.exits[state.index()] {
            Exit::Action(action) => self.exit(action),
            Exit::RollBack(most) => {
                self.uses.roll_back = true;
                let most = number(most);
                quote!(break 'back #most;)
            }
        };
        let step = (!arms.is_empty()).then(|| {
            quote!(if __end < __text.len() { match __operations::byte_at(__text, __end) { #(#arms)* _ => {} } })
        });
        let body = quote!(#(__end = #run;)* #step #exit);
        if self.edges[state.index()].targets().contains(&state) {
            let label = label("state", state);
            quote!(#label: loop { #body })
        } else {
            body
        }
    }

    fn byte_arms(&mut self, state: StateId) -> Vec<TokenStream> {
        let arms = &self.edges[state.index()].bytes;
        let ranges = arms
            .iter()
            .flat_map(|arm| byte_ranges(&arm.1))
            .filter(|(low, high)| low < high)
            .count();
        let wants_table =
            ranges > MOST_RANGES && self.plan.fast.dfa.len() <= MOST_STATES_WITH_TABLES;
        let arm = |(target, bytes): &(StateId, Vec<u8>)| {
            let ranges = if wants_table {
                bytes.iter().map(|&byte| (byte, byte)).collect()
            } else {
                byte_ranges(bytes)
            };
            let patterns = ranges.into_iter().map(|(low, high)| {
                let high = (low < high).then(|| byte(high)).into_iter();
                let low = byte(low);
                quote!(#low #(..=#high)*)
            });
            let jump = self.jump(state, *target, quote!(__end = __operations::after(__end);));
            quote!(#(#patterns)|* => { #jump })
        };
        arms.iter().map(arm).collect()
    }

    fn wide_arm(&mut self, state: StateId) -> Option<TokenStream> {
        match &self.edges[state.index()].wide {
            Wide::Stop => None,
            Wide::All(target) => {
                let step = quote!(__end = __operations::after_wide(__end, __lead););
                let jump = self.jump(state, *target, step);
                Some(quote!(__lead @ 128.. => { #jump }))
            }
            Wide::ByClass(arms) => Some(self.class_arm(state, arms)),
        }
    }

    fn class_arm(&mut self, state: StateId, arms: &[(StateId, Vec<ClassId>)]) -> TokenStream {
        self.uses.trie.get_or_insert_with(|| trie::classes(&self.plan.alphabet, self.statics));
        let wide = label("wide", state);
        let arm = |(target, classes): &(StateId, Vec<ClassId>)| {
            let classes = classes.iter().map(|class| number(class.0));
            // Wide characters come together, so look for another before going back to the run.
            let again = (*target == state).then(
                || quote!(if __end < __text.len() && __text[__end] >= 128 { continue #wide; }),
            );
            let jump = self.jump(state, *target, quote!(__end = __after; #again));
            quote!(#(#classes)|* => { #jump })
        };
        let loops = arms.iter().any(|arm| arm.0 == state);
        let arms: Vec<TokenStream> = arms.iter().map(arm).collect();
        let body = quote! {
            let (__class, __after) = __operations::wide_class(TRIE, __text, __end);
            match __class { #(#arms)* _ => {} }
        };
        if loops {
            quote!(128.. => #wide: loop { #body break #wide; },)
        } else {
            quote!(128.. => { #body })
        }
    }

    /// A transition, in which `step` moves past the character.
    fn jump(&mut self, from: StateId, to: StateId, step: TokenStream) -> TokenStream {
        let (dfa, exits) = (&self.plan.fast.dfa, &self.plan.fast.exits);
        let rolls_back = |state: &StateId| matches!(exits[state.index()], Exit::RollBack(_));
        let note = match *dfa.label(from) {
            Accept::Always(action)
                if rolls_back(&to)
                    || matches!(dfa.label(to), Accept::OnStop(_))
                        && dfa.row(to).iter().any(rolls_back) =>
            {
                self.uses.noted.push(action);
                Some(quote!(__noted = (#action, __end);))
            }
            _ => None,
        };
        let jump = if from == to {
            let label = label("state", to);
            quote!(continue #label;)
        } else if self.layout.is_head[to.index()] {
            self.jumps[to.index()].clone()
        } else {
            self.state(to)
        };
        quote!(#note #step #jump)
    }

    /// Goes back to the token that was noted, if it ends at most `__most` bytes back.
    pub(super) fn roll_back(&mut self) -> TokenStream {
        let (defer, mut arms) = (self.exit(ActionId::DEFER), TokenStream::new());
        for action in distinct(self.uses.noted.clone()) {
            let exit = self.exit(action);
            arms.extend(quote!(#action if __is_near => { __end = __noted.1; #exit }));
        }
        quote! {
            let __is_near = __end < __text.len() && __end - __noted.1 <= __most;
            match __noted.0 { #arms _ => { #defer } }
        }
    }

    fn exit(&mut self, action: ActionId) -> TokenStream {
        let mut tables = self.plan.fast.keywords.iter().flatten();
        if action == ActionId::SKIP {
            self.uses.skip = true;
            quote!(break 'skip;)
        } else if tables.any(|table| table.hosts.contains(&action)) {
            self.uses.host = true;
            quote!(break 'host __lexer::Action(#action);)
        } else {
            quote!(break 'token __lexer::Action(#action);)
        }
    }
}
