//! Compiled grammars against the reference lexer: every back end, masks, partial lexers, streams,
//! feeds, edits to a list and sequences of calls.
//!
//! `cargo +nightly fuzz run runtime -- -len_control=0`; without the flag, inputs stay short for long.

#![no_main]

use lexer_random::{Edit, Op, PATHS, Paths, cases};
use lexer_reference::generate::Texts;
use libfuzzer_sys::arbitrary::{self, Arbitrary};
use libfuzzer_sys::fuzz_target;

/// Enough for a stream to refill its buffer.
const MAX_LEN: usize = 24_000;
/// The reference is quadratic on repetitive text.
const MAX_REPEATED_LEN: usize = 600;
/// Several blocks of a list. The reference lexes it all after each edit.
const MAX_EDITED_LEN: usize = 3_000;

#[derive(Arbitrary, Debug)]
struct Input<'a> {
    grammar: u8,
    paths: u8,
    check: Check,
    pieces: Vec<Piece<'a>>,
}

#[derive(Arbitrary, Debug)]
enum Check {
    Lexer,
    Partial {
        len: u16,
    },
    Stream {
        max_read_log: u8,
        seed: u8,
    },
    BlockingStream {
        max_read_log: u8,
        seed: u8,
    },
    Feed {
        max_push_log: u8,
        seed: u8,
    },
    Script(Vec<(u8, u16)>),
    /// The start, the length, and a seed for what is put there.
    Edits(Vec<(u16, u8, u16)>),
}

/// Generated pieces let a few bytes of input stand for a long text.
#[derive(Arbitrary, Debug)]
enum Piece<'a> {
    Raw(&'a [u8]),
    Repeated(&'a [u8], u8),
    Short { seed: u16 },
    Runs { seed: u16, count: u8 },
    Long { seed: u16, len: u8 },
    Search { len: u8 },
}

fuzz_target!(|input: Input| {
    let case = &cases()[usize::from(input.grammar) % cases().len()];
    let texts = |seed: u16| Texts::new(&case.model, seed.into());
    let mut text = Vec::new();
    for piece in input.pieces.iter().take(8) {
        match *piece {
            Piece::Raw(bytes) => text.extend(bytes),
            Piece::Repeated(bytes, count) => {
                let len = MAX_REPEATED_LEN.min(bytes.len() * usize::from(count));
                text.extend(bytes.iter().cycle().take(len));
            }
            Piece::Search { len } => {
                text.extend(texts(0).search(40 * usize::from(len)).unwrap_or_default())
            }
            Piece::Short { seed } => text.extend(texts(seed).short()),
            Piece::Runs { seed, count } => text.extend(texts(seed).runs(count.into())),
            Piece::Long { seed, len } => text.extend(texts(seed).long(40 * usize::from(len), 100)),
        }
    }
    text.truncate(MAX_LEN);
    if !case.model.grammar.bytes {
        text = text.utf8_chunks().flat_map(|chunk| chunk.valid().bytes()).collect();
    }

    PATHS.set(if input.paths.is_multiple_of(4) { Paths::Unoptimised } else { Paths::Optimised });
    match input.check {
        Check::Lexer => case.check_lexer(&text),
        Check::Partial { len } => case.check_partial(&text, usize::from(len) % (text.len() + 1)),
        Check::Stream { max_read_log, seed } => {
            case.check_stream(&text, 1 << (max_read_log % 15), seed.into())
        }
        Check::BlockingStream { max_read_log, seed } => {
            case.check_blocking_stream(&text, 1 << (max_read_log % 15), seed.into())
        }
        Check::Feed { max_push_log, seed } => {
            case.check_feed(&text, 1 << (max_push_log % 15), seed.into())
        }
        Check::Edits(edits) => {
            let edits = edits.iter().take(6).map(|&(start, len, seed)| Edit {
                start: start.into(),
                len: len.into(),
                text: texts(seed).insertion(),
            });
            case.check_edits(
                &text[..case.model.grammar.floor(&text, MAX_EDITED_LEN)],
                &edits.collect::<Vec<_>>(),
            );
        }
        Check::Script(calls) => {
            let ops = calls.iter().take(40).map(|&(kind, argument)| Op::new(kind, argument));
            case.check_script(&text, &ops.collect::<Vec<_>>());
        }
    }
});
