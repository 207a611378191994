//! A text that grows while parts of it are borrowed, as they are when a callback waits for input.
//!
//! Both implementations have `new(text)`, `append(more)`, `inspect(look)`, `part(range)` and `into_text()`.

#[cfg_attr(feature = "forbid_unsafe", path = "copying.rs")]
#[cfg_attr(not(feature = "forbid_unsafe"), path = "in_place.rs")]
mod implementation;

pub(super) use implementation::AppendOnly;

use crate::text::growable::Growable;

pub(super) fn copy<S: Growable + ?Sized>(text: &S, capacity: usize) -> S::Owned {
    let mut copy = S::with_capacity(capacity);
    S::append(&mut copy, text);
    copy
}

#[test]
fn parts_outlast_growth() {
    let text = AppendOnly::<str>::new("é".into());
    let parts: alloc::vec::Vec<&str> = (1..300)
        .map(|count| {
            text.append("é");
            text.part(count % 2 * 2..2 * count + 2)
        })
        .collect();
    for (count, part) in (1..).zip(parts) {
        assert_eq!(part, "é".repeat(count + 1 - count % 2));
    }
    assert_eq!(text.inspect(str::len), 600);
    assert_eq!(text.into_text(), "é".repeat(300));
}
