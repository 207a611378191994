//! Anchors and look-behind for the fast scanners.
//!
//! The text before a token chooses its start state. A *situation* stands for all the cases and
//! boundaries that choose the same state in every mode. The numbers start from 1, and 0 means that the
//! situation is not known.
//!
//! The fast scanners find it with a small automaton that reads bytes backwards. It does the work of
//! both the anchors and the reverse automaton, but gives up on most text beyond ASCII.

use crate::analysis::build::Automata;
use crate::automaton::{Boundary, ClassId, Interner, Side, StateId, distinct};

/// With more start states than this, a token that depends on its situation is deferred.
const MOST_STARTS: usize = 200;

/// Each costs 256 bytes. With the situations, they are numbered in one byte.
const MOST_ROWS: usize = 48;

/// The byte-order mark ends with it, and anchors do not see a mark that is skipped.
const LAST_OF_BOM: u8 = 0xBF;

pub struct Situations {
    pub count: usize,
    /// For the byte before a token: its situation, or past those the row for the byte before that.
    pub by_byte: Vec<u8>,
    /// Those rows, of 256 bytes each. The first stand for the situations, and lead to themselves.
    pub rows: Vec<u8>,
    /// By the first mode's entry; with `has_anchors`, by that and the boundary.
    pub by_entry: Vec<usize>,
    pub has_anchors: bool,
}

impl Situations {
    /// The situation after `text`, if that tells.
    pub fn after(&self, text: &[u8]) -> usize {
        let mut bytes = text.iter().rev().map(|&byte| usize::from(byte));
        let first = usize::from(bytes.next().map_or(0, |byte| self.by_byte[byte]));
        let last = bytes.fold(first, |row, byte| {
            self.rows.get(row * 256 + byte).map_or(row, |&next| next.into())
        });
        if last > self.count { 0 } else { last }
    }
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

    let (count, has_anchors) = (found.values.len(), width > 1);
    let mut situations =
        Situations { count, by_byte: Vec::new(), rows: Vec::new(), by_entry, has_anchors };
    let mut open = Interner::default();
    let unknown = Side::ALL.map(|ahead| (None, Reading::At(0, ahead)));
    situations.by_byte = row(automata, &situations, &unknown, &mut open);
    if !open.values.is_empty() {
        situations.rows = (0..=count as u8).flat_map(|situation| [situation; 256]).collect();
    }
    let mut done = 0;
    while let Some(threads) = open.values.get(done).cloned() {
        let row = row(automata, &situations, &threads, &mut open);
        situations.rows.extend(row);
        done += 1;
    }
    (found.values, Some(situations))
}

/// One thing that the bytes read so far could mean: the boundary at the token's start, and how far
/// the reverse automaton has come.
type Thread = (Option<usize>, Reading);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Reading {
    /// In this state, with this kind of text after it.
    At(usize, Side),
    Case(usize),
}

/// What each byte makes of the `threads`. Those that need yet another byte are added to `open`.
fn row(
    automata: &Automata,
    situations: &Situations,
    threads: &[Thread],
    open: &mut Interner<Vec<Thread>>,
) -> Vec<u8> {
    let alphabet = automata.look_behind.as_ref().map(|behind| &behind.nfa.alphabet);
    let wide = alphabet.map_or(Vec::new(), |alphabet| alphabet.wide_classes());
    let width = if situations.has_anchors { Side::ALL.len().pow(2) } else { 1 };
    let (mut kinds, mut targets) = (Interner::default(), Vec::new());
    let target = |byte: u8| {
        let is_wide = !byte.is_ascii() && !wide.is_empty();
        let class = alphabet.map_or(ClassId(0), |alphabet| alphabet.class_of(byte.into()));
        let classes = if is_wide { wide.clone() } else { vec![class] };
        let kind = kinds.intern((sides(byte), classes.clone()));
        if kind == targets.len() {
            let symbols = sides(byte)
                .iter()
                .flat_map(|&side| classes.iter().map(move |&class| (side, class)));
            let next = distinct(symbols.flat_map(|symbol| {
                threads.iter().map(move |&thread| step(automata, thread, symbol, width))
            }));
            let situation = |&(start, reading): &Thread| {
                let Reading::Case(case) = reading else { return None };
                Some(situations.by_entry[automata.entries.of(0, case) * width + start?])
            };
            let found = distinct(next.iter().map(situation));
            targets.push(match found[..] {
                [Some(situation)] => situation,
                _ if is_wide || !found.contains(&None) || open.values.len() == MOST_ROWS => 0,
                _ => 1 + situations.count + open.intern(next),
            });
        }
        if byte == LAST_OF_BOM { 0 } else { targets[kind] as u8 }
    };
    (0..=u8::MAX).map(target).collect()
}

/// What an anchor can see in a character that ends with `byte`.
fn sides(byte: u8) -> &'static [Side] {
    match byte {
        b'\n' => &[Side::LineFeed],
        b'\r' => &[Side::Return],
        b'0'..=b'9' | b'A'..=b'Z' | b'_' | b'a'..=b'z' => &[Side::AsciiWord],
        ..0x80 => &[Side::Other],
        _ => &[Side::UnicodeWord, Side::Other, Side::Invalid],
    }
}

/// Reads one character back. `width` is the number of boundaries that the starts tell apart.
fn step(
    automata: &Automata,
    thread: Thread,
    (behind, class): (Side, ClassId),
    width: usize,
) -> Thread {
    let (start, Reading::At(state, ahead)) = thread else { return thread };
    let boundary = Boundary { behind, ahead }.number();
    let start = start.or(Some(boundary % width));
    let Some(look_behind) = &automata.look_behind else { return (start, Reading::Case(0)) };
    let (rows, has_anchors) = (&look_behind.reverse.rows, !look_behind.nfa.anchors.is_empty());
    let row = &rows[if has_anchors { rows[state][1 + boundary] } else { state }];
    let reading = match row[1 + class.0] {
        0 => Reading::Case(row[0]),
        next if has_anchors => Reading::At(next, behind),
        next if rows[next][1..].iter().all(|&target| target == 0) => Reading::Case(rows[next][0]),
        next => Reading::At(next, Side::Other),
    };
    (start, reading)
}
