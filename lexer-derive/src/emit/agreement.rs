//! The numbers and layouts that the derive and the runtime must agree on.
//!
//! The two crates can share no code. So the runtime expands these assertions once, and does not
//! compile if one fails. A layout is checked by an example, which the derive writes and the runtime reads.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::statics::Statics;
use super::{groups, keywords, masks};
use crate::analysis::masks::{Entry, MOST_MASK_SETS, PAIR_SLOTS, Role};
use crate::analysis::{
    ActionId, Instruction, KeywordTable, Layout, PerfectHash, Program, ROLLBACK, STACK_ROOM,
    Spelling,
};
use crate::automaton::{Boundaries, Side};

pub fn assertions() -> TokenStream {
    let ids = [ActionId::DEFER, ActionId::SKIP, ActionId::UNMATCHED, ActionId::FIRST_QUESTION];
    let ids = ids.into_iter().chain([ActionId::GAP, ActionId::FAILED, ActionId::FORK]);
    let names = quote!(DEFER SKIP UNMATCHED FIRST_QUESTION GAP FAILED FORK).into_iter();
    let sides = Side::ALL.map(|side| format_ident!("{}", format!("{side:?}")));
    let (numbers, everywhere) = (Side::ALL.map(|side| side as u8), Boundaries::ALL.0);
    let [error, inner, first] = [Role::Error, Role::Inner, Role::First].map(|role| role as u8);
    let entry = masks::entry(Entry { action: ActionId(700), doubts: 1 << 20 }, [0, 1]);

    let mut statics = Statics::default();
    let (keywords, program) = (keywords(&mut statics), program(&mut statics));
    let statics = statics.into_tokens();
    quote! {
        #(assert!(Action::#names.0 == #ids);)*
        #(assert!(Side::#sides as u8 == #numbers);)*
        assert!(Candidate::ANYWHERE == #everywhere);
        assert!(Role::Error as u8 == #error && Role::Inner as u8 == #inner && Role::First as u8 == #first);
        assert!(ROLLBACK == #ROLLBACK && MOST_MASK_SETS == #MOST_MASK_SETS);
        assert!(STACK_ROOM == #STACK_ROOM && 1 << Masks::PAIR_BITS == #PAIR_SLOTS);

        let entry = Entry(&[#(#entry),*]);
        assert!(entry.action().0 == 700 && entry.is_in_doubt(1 << 20) && !entry.is_in_doubt(!(1 << 20)));
        assert!(entry.may_be_keyword(8) && !entry.may_be_keyword(7));
        #statics
        #keywords
        #program
    }
}

/// Each of some keywords, in either case, is found by its hash.
fn keywords(statics: &mut Statics) -> TokenStream {
    let (mut entries, mut texts) = (Vec::new(), Vec::new());
    for (action, text) in (300..).zip(["as", "if", "else", "continued", "seventeenletterss"]) {
        let mut spelling = Spelling::default();
        text.bytes().for_each(|byte| spelling.push(byte, true));
        entries.push((spelling, ActionId(action)));
        texts.push(text.to_uppercase());
    }
    let spellings = || entries.iter().map(|entry| &entry.0);
    let hash = PerfectHash::find(Layout::of(spellings()), spellings());
    let actions = Vec::from_iter(entries.iter().map(|entry| entry.1));
    let table = keywords::table(&KeywordTable { hosts: Vec::new(), hash, entries }, statics);
    quote! {
        let table = #table;
        #(assert!(table.get_by_bytes(#texts.as_bytes(), 0, #texts.len(), Action::DEFER).0 == #actions);)*
    }
}

/// Each kind of instruction is read as what it is.
fn program(statics: &mut Statics) -> TokenStream {
    use Instruction::{Anchor, Mark, Match, Split, Step};
    let instructions = vec![Match, Step(1, 2), Split(3, 4), Anchor(Boundaries(5), 6), Mark(7, 8)];
    let program = groups::tables(&Program { instructions, ..Program::default() }, statics);
    quote! {
        let program = #program;
        assert!(matches!(program.instruction(0), Instruction::Match));
        assert!(matches!(program.instruction(1), Instruction::Step { set: 1, next: 2 }));
        assert!(matches!(program.instruction(2), Instruction::Split { first: 3, second: 4 }));
        assert!(matches!(program.instruction(3), Instruction::Anchor { boundaries: 5, next: 6 }));
        assert!(matches!(program.instruction(4), Instruction::Mark { slot: 7, next: 8 }));
    }
}
