//! The code that finds a rule's groups, and leaves them in `__marks`.

use proc_macro2::{Literal, TokenStream};

use super::statics::Statics;
use super::{byte_ranges, number, runs};
use crate::analysis::{Finder, Groups, Instruction, Program, Step};
use crate::collections::Collect;
use crate::collections::Interner;

pub fn find(groups: &Groups, statics: &mut Statics) -> TokenStream {
    let slots = number(groups.slots);
    match &groups.finder {
        _ if groups.slots == 0 => TokenStream::new(),
        Finder::Walk(steps) => {
            let steps = walk(steps, statics);
            code! {
                let mut __walk = __lexer::walk::<Self, #slots>(__lex);
                #steps
                let __marks = __walk.marks;
            }
        }
        Finder::Machine(program) => {
            let (room, program) = (number(program.room()), tables(program, statics));
            // Without marks, the rule is waiting for text, and what it returns is discarded.
            code! {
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
        code!(__walk.sees(#ranges))
    };
    let call = |function: TokenStream, argument: usize| {
        let argument = number(argument);
        code!(__walk.#function(#argument);)
    };
    let step = |step: &Step| match step {
        Step::Forward(len) => call(code!(forward), *len),
        Step::BeforeEnd(len) => call(code!(before_end), *len),
        Step::Mark(slot) => call(code!(mark), *slot),
        Step::Char => code!(__walk.pass_char();),
        Step::Run(run) => {
            let set = runs::set(run, statics);
            code!(__walk.pass_run(#set);)
        }
        Step::If(ranges, then, otherwise) => {
            let (condition, then) = (next_is(ranges), walk(then, statics));
            let otherwise = (!otherwise.is_empty()).then(|| walk(otherwise, statics));
            code!(if #condition { #then } #(else { #otherwise })*)
        }
        Step::While(ranges, body) => {
            let (condition, body) = (next_is(ranges), walk(body, statics));
            code!(while #condition { #body })
        }
        Step::Times(count, body) => {
            let (count, body) = (Literal::u64_suffixed(*count as u64), walk(body, statics));
            code!(for _ in 0..#count { #body })
        }
    };
    let steps = steps.iter().map(step).collect_vec();
    code!(#steps)
}

fn tables(program: &Program, statics: &mut Statics) -> TokenStream {
    let (mut edges, mut sets, mut looks) = (Vec::new(), vec![0], Interner::default());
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
        Instruction::Look(boundaries, next) => [3, looks.intern(boundaries.0), next],
        Instruction::Mark(slot, next) => [4, slot, next],
    };
    let instructions = program.instructions.iter().map(record).collect_vec().concat();
    let instructions = statics.ints(&instructions);
    let sets = statics.ints(&sets);
    let edges = statics.ints(&edges);
    let looks = looks.values.into_iter().map(Literal::u64_unsuffixed).collect_vec();
    let start = number(program.start);
    let threads = number(program.threads);
    let depth = number(program.depth);
    let slots = number(program.slots_per_pass);
    code! {
        __lexer::Program {
            instructions: #instructions,
            start: #start,
            sets: #sets,
            edges: #edges,
            looks: &[#(#looks),*],
            threads: #threads,
            depth: #depth,
            slots_per_pass: #slots,
        }
    }
}
