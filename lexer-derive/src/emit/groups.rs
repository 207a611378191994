//! The code that finds a rule's groups, and leaves them in `__marks`.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::statics::Statics;
use super::{byte_ranges, number, runs, runtime_struct};
use crate::analysis::{Finder, Groups, Instruction, Program, Step};
use crate::automaton::Interner;

pub fn find(groups: &Groups, statics: &mut Statics) -> TokenStream {
    let slots = number(groups.slots);
    match &groups.finder {
        _ if groups.slots == 0 => TokenStream::new(),
        Finder::Walk(steps) => {
            let steps = walk(steps, statics);
            quote! {
                let mut __walk = __lexer::walk::<Self, #slots>(__lex);
                #steps
                let __marks = __walk.marks;
            }
        }
        Finder::Machine(program) => {
            let (room, program) = (number(program.room()), tables(program, statics));
            // Without marks, the rule is waiting for text, and what it returns is discarded.
            quote! {
                let __lexer::Some(__marks) = __lexer::run_machine::<Self, #slots, #room>(__lex, const { &#program }) else {
                    return __lexer::Outcome::Skip;
                };
            }
        }
    }
}

fn walk(steps: &[Step], statics: &mut Statics) -> TokenStream {
    let next_is = |ranges: &[(u8, u8)]| {
        let ranges = byte_ranges(ranges);
        quote!(__walk.sees(#ranges))
    };
    let call = |function: TokenStream, argument: usize| {
        let argument = number(argument);
        quote!(__walk.#function(#argument);)
    };
    let step = |step: &Step| match step {
        Step::Forward(len) => call(quote!(forward), *len),
        Step::BeforeEnd(len) => call(quote!(before_end), *len),
        Step::Mark(slot) => call(quote!(mark), *slot),
        Step::Char => quote!(__walk.pass_char();),
        Step::Run(run) => {
            let set = runs::set(run, statics);
            let length = quote!(__lexer::Length::Medium);
            quote!(__walk.pass_to(__operations::run(__walk.text, __walk.offset, #set, #length));)
        }
        Step::If(ranges, then, otherwise) => {
            let (condition, then) = (next_is(ranges), walk(then, statics));
            let otherwise = (!otherwise.is_empty()).then(|| walk(otherwise, statics)).into_iter();
            quote!(if #condition { #then } #(else { #otherwise })*)
        }
        Step::While(ranges, body) => {
            let (condition, body) = (next_is(ranges), walk(body, statics));
            quote!(while #condition { #body })
        }
        Step::Times(count, body) => {
            let (count, body) = (Literal::u64_suffixed(*count as u64), walk(body, statics));
            quote!(for _ in 0..#count { #body })
        }
    };
    steps.iter().map(step).collect()
}

pub fn tables(program: &Program, statics: &mut Statics) -> TokenStream {
    let (mut edges, mut sets, mut anchors) = (Vec::new(), vec![0], Interner::default());
    for set in &program.sets {
        for &(first, last) in set {
            edges.extend_from_slice(&[first as usize, last as usize + 1]);
        }
        sets.push(edges.len());
    }
    let record = |instruction: &Instruction| match *instruction {
        Instruction::Match => [0, 0, 0],
        Instruction::Step(set, next) => [1, set, next],
        Instruction::Split(first, second) => [2, first, second],
        Instruction::Anchor(boundaries, next) => [3, anchors.intern(boundaries.0), next],
        Instruction::Mark(slot, next) => [4, slot, next],
    };
    let instructions: Vec<_> = program.instructions.iter().flat_map(record).collect();
    let anchors = anchors.values.into_iter().map(Literal::u64_unsuffixed);
    runtime_struct!(Program {
        instructions: statics.ints(&instructions),
        start: number(program.start),
        sets: statics.ints(&sets),
        edges: statics.ints(&edges),
        anchors: quote!(&[#(#anchors),*]),
        threads: number(program.threads),
        depth: number(program.depth),
        slots_per_pass: number(program.slots_per_pass),
    })
}
