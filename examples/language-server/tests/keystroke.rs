//! A keystroke in a large file copies only a little of it.

#[path = "../src/document.rs"]
mod document;
#[path = "../../languages/javascript.rs"]
mod javascript;
#[path = "../src/positions.rs"]
#[expect(dead_code, reason = "nothing is highlighted here")]
mod positions;

use std::alloc::System;

use lsp_types::{Position, Range, TextDocumentContentChangeEvent};
use stats_alloc::{INSTRUMENTED_SYSTEM, Region, StatsAlloc};

#[global_allocator]
static HEAP: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

#[test]
fn a_keystroke_allocates_a_few_kilobytes() {
    let text = "let é = f(`a${b}`) / 2; /* note */ @\r\n".repeat(100)
        + &"x = 'é'; /* a */\n".repeat(50_000);
    let mut document = document::Document::new(&text);
    for line in [0, 25_000, 50_100] {
        let place = Position::new(line, 2);
        let range = Some(Range::new(place, place));
        let region = Region::new(HEAP);
        document.apply(TextDocumentContentChangeEvent {
            range,
            range_length: None,
            text: "y".into(),
        });
        assert_eq!(document.diagnostics().len(), 100);
        let bytes = region.change().bytes_allocated;
        assert!(bytes < text.len() / 10, "{bytes} bytes at line {line}");
    }
}
