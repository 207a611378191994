//! Pike's machine: all the threads of a rule's NFA step together, in order of preference, each with
//! its own marks. The first that matches at the end of the token gives the groups.

use super::UNSET;
use crate::grammar::automaton::Automaton;
use crate::grammar::classifier::{Units, char_len};
use crate::grammar::program::{Instruction, Program};
use crate::scan::input::{Boundary, Input};
use crate::support::steps;
use crate::text::Span;

/// The bits of a word that are used, on any target.
const BITS: usize = 32;

/// Each thread is an instruction, and then its marks.
struct Threads<'r> {
    words: &'r mut [usize],
    len: usize,
}

struct Machine<'r> {
    program: &'r Program,
    /// Pairs: an instruction that waits its turn and [`UNSET`], or a mark and the slot to put it back in.
    stack: &'r mut [usize],
    /// A bit for each instruction that has been reached at this offset.
    visited: &'r mut [usize],
    /// Those of the thread in hand.
    marks: &'r mut [usize],
    /// The slot of the first of those.
    first_slot: usize,
    /// From the start of the match.
    offset: usize,
    /// `None` at the end of a text that may go on.
    boundary: Option<Boundary>,
    /// Whether an anchor has been asked there.
    is_undecided: bool,
}

/// `room` holds two lists of threads, the stack, and the bits for the instructions.
///
/// The marks have no say in which thread wins, so each pass can find some of them. The result is
/// `None` if they depend on text that has not arrived.
pub(crate) fn run(
    program: &Program,
    automaton: &Automaton,
    input: Input,
    token: Span,
    room: &mut [usize],
    marks: &mut [usize],
) -> Option<()> {
    let mut first_slot = 0;
    for marks in marks.chunks_mut(program.slots_per_pass) {
        marks.fill(UNSET);
        pass(program, automaton, input, token.clone(), room, marks, first_slot)?;
        first_slot += marks.len();
    }
    Some(())
}

fn pass(
    program: &Program,
    automaton: &Automaton,
    input: Input,
    token: Span,
    room: &mut [usize],
    marks: &mut [usize],
    first_slot: usize,
) -> Option<()> {
    let size = 1 + marks.len();
    let (lists, room) = room.split_at_mut(2 * program.threads * size);
    let (current, next) = lists.split_at_mut(program.threads * size);
    let (mut current, mut next) =
        (Threads { words: current, len: 0 }, Threads { words: next, len: 0 });
    let (stack, visited) = room.split_at_mut(2 * program.depth);
    let boundary = |offset| {
        let is_asked = !program.anchors.is_empty();
        if is_asked { input.boundary(offset, automaton.word.as_ref()) } else { None }
    };
    let mut machine = Machine {
        program,
        stack,
        visited,
        marks,
        first_slot,
        offset: 0,
        boundary: boundary(token.start),
        is_undecided: false,
    };
    machine.visited.fill(0);
    machine.follow(program.start, &mut current);

    while machine.offset < token.len() {
        let (unit, len) =
            decode(&input.text[token.start + machine.offset..], &automaton.classifier.units);
        steps::count(len);
        machine.offset += len;
        machine.boundary = boundary(token.start + machine.offset);
        machine.visited.fill(0);
        for thread in current.words[..current.len].chunks(size) {
            if let Instruction::Step { set, next: target } = program.instruction(thread[0]) {
                if program.contains(set, unit) {
                    machine.marks.copy_from_slice(&thread[1..]);
                    machine.follow(target, &mut next);
                }
            }
        }
        current.len = 0;
        core::mem::swap(&mut current, &mut next);
    }
    if machine.is_undecided {
        return None;
    }
    let has_matched =
        |thread: &&[usize]| matches!(program.instruction(thread[0]), Instruction::Match);
    let winner = current.words[..current.len].chunks(size).find(has_matched);
    machine.marks.copy_from_slice(&winner.expect("the token matches its rule")[1..]);
    Some(())
}

fn decode(text: &[u8], units: &Units) -> (u32, usize) {
    if text[0] < 0x80 || matches!(units, Units::Bytes) {
        return (text[0].into(), 1);
    }
    let len = char_len(text[0]);
    let first = u32::from(text[0] & 0x7F >> len);
    (text[1..len].iter().fold(first, |bits, &byte| bits << 6 | u32::from(byte & 0x3F)), len)
}

impl Machine<'_> {
    /// Adds the threads that `index` leads to without a step, in order of preference.
    fn follow(&mut self, index: usize, threads: &mut Threads) {
        let (mut pending, mut height) = (Some(index), 0);
        loop {
            while let Some(index) = pending.take().filter(|&index| self.visit(index)) {
                let mut push = |pair: [usize; 2]| {
                    self.stack[height..height + 2].copy_from_slice(&pair);
                    height += 2;
                };
                match self.program.instruction(index) {
                    Instruction::Split { first, second } => {
                        push([second, UNSET]);
                        pending = Some(first);
                    }
                    Instruction::Mark { slot, next } => {
                        let slot = slot.wrapping_sub(self.first_slot);
                        if let Some(mark) = self.marks.get_mut(slot) {
                            push([core::mem::replace(mark, self.offset), slot]);
                        }
                        pending = Some(next);
                    }
                    Instruction::Anchor { boundaries, next } => {
                        self.is_undecided |= self.boundary.is_none();
                        let holds = self.boundary.is_some_and(|at| boundaries >> at.0 & 1 == 1);
                        pending = holds.then_some(next);
                    }
                    Instruction::Match | Instruction::Step { .. } => {
                        threads.words[threads.len] = index;
                        threads.words[threads.len + 1..][..self.marks.len()]
                            .copy_from_slice(self.marks);
                        threads.len += 1 + self.marks.len();
                    }
                }
            }
            let Some(below) = height.checked_sub(2) else { return };
            height = below;
            match (self.stack[height], self.stack[height + 1]) {
                (index, UNSET) => pending = Some(index),
                (mark, slot) => self.marks[slot] = mark,
            }
        }
    }

    /// Whether this is the first time.
    fn visit(&mut self, index: usize) -> bool {
        let (word, bit) = (&mut self.visited[index / BITS], 1 << (index % BITS));
        core::mem::replace(word, *word | bit) & bit == 0
    }
}
