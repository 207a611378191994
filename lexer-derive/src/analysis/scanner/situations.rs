//! Anchors and look-behind for the fast scanners.
//!
//! The text before a token chooses its start state. A *situation* stands for all the cases and
//! boundaries that choose the same state in every mode. The numbers start from 1, and 0 means that the
//! situation is not known.

use crate::analysis::build::Automata;
use crate::analysis::look_behind::LookBehind;
use crate::automaton::{Boundary, ClassId, Interner, Side, StateId, distinct};

/// With more start states than this, a token that depends on its situation is deferred.
const MOST_STARTS: usize = 255;

/// The byte-order mark ends with it, and anchors do not see a mark that is skipped.
const LAST_OF_BOM: u8 = 0xBF;

pub struct Situations {
    /// The situation after each byte, as far as that byte tells.
    pub by_byte: Vec<u8>,
    /// By the first mode's entry; with `has_anchors`, by that and the boundary.
    pub by_entry: Vec<usize>,
    pub has_anchors: bool,
}

/// For each situation the start of each mode, out of the `starts` of each entry. The tables are
/// `None` if there is one situation, or there are too many.
pub fn find(
    automata: &Automata,
    starts: &[Vec<StateId>],
) -> (Vec<Vec<StateId>>, Option<Situations>) {
    let (entries, width) = (automata.entries, starts[0].len());
    let mut by_entry = vec![0; (entries.of(0, entries.cases - 1) + 1) * width];
    let mut found = Interner::default();
    for case in 0..entries.cases {
        for boundary in 0..width {
            let start = |mode| starts[entries.of(mode, case)][boundary];
            by_entry[entries.of(0, case) * width + boundary] =
                1 + found.intern(Vec::from_iter((0..entries.modes).map(start)));
        }
    }
    if found.values.len() == 1 || found.values.len() * entries.modes > MOST_STARTS {
        return (found.values, None);
    }

    let look_behind = automata.look_behind.as_ref();
    let wide = look_behind.map_or(Vec::new(), |behind| behind.nfa.alphabet.wide_classes());
    let after = |byte: u8| {
        let mut situations = Vec::new();
        for (index, _) in Boundary::all().enumerate().filter(|it| can_follow(it.1, byte)) {
            let case = look_behind.map_or(Some(0), |behind| match byte {
                0x80.. if !wide.is_empty() => only_case(behind, index, &wide),
                _ => only_case(behind, index, &[behind.nfa.alphabet.class_of(byte.into())]),
            });
            situations.push(by_entry[entries.of(0, case?) * width + index % width]);
        }
        only(situations).filter(|_| byte != LAST_OF_BOM)
    };
    let by_byte = (0..=u8::MAX).map(|byte| after(byte).unwrap_or(0) as u8).collect();
    (found.values, Some(Situations { by_byte, by_entry, has_anchors: width > 1 }))
}

fn can_follow(Boundary { behind, .. }: Boundary, byte: u8) -> bool {
    match byte {
        b'\n' => behind == Side::LineFeed,
        b'\r' => behind == Side::Return,
        b'0'..=b'9' | b'A'..=b'Z' | b'_' | b'a'..=b'z' => behind == Side::AsciiWord,
        ..0x80 => behind == Side::Other,
        _ => matches!(behind, Side::UnicodeWord | Side::Other | Side::Invalid),
    }
}

/// The case at a boundary that has one of the `classes` before it, if no earlier text can matter.
fn only_case(behind: &LookBehind, boundary: usize, classes: &[ClassId]) -> Option<usize> {
    let (rows, has_anchors) = (&behind.reverse.rows, !behind.nfa.anchors.is_empty());
    let first = &rows[if has_anchors { rows[0][1 + boundary] } else { 0 }];
    let case = |class: &ClassId| {
        let last = match first[1 + class.0] {
            0 => return Some(first[0]),
            state if has_anchors => &rows[only(rows[state][1..].to_vec())?],
            state => &rows[state],
        };
        last[1..].iter().all(|&target| target == 0).then_some(last[0])
    };
    only(classes.iter().map(case).collect())?
}

/// The value of all the `items`, if they have but one.
fn only<T: Copy + PartialEq>(items: Vec<T>) -> Option<T> {
    if let [item] = distinct(items)[..] { Some(item) } else { None }
}
