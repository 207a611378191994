//! A text that grows while parts of it are borrowed, as they are when a callback waits for input.
//!
//! Both forms have `new(text)`, `append(more)`, `inspect(look)`, `piece(range)` and `into_text()`.

#[cfg_attr(feature = "forbid_unsafe", path = "copying.rs")]
#[cfg_attr(not(feature = "forbid_unsafe"), path = "in_place.rs")]
mod form;

pub(super) use form::Annex;

#[test]
fn pieces_outlast_growth() {
    let annex = Annex::<str>::new("é");
    let pieces: alloc::vec::Vec<&str> = (1..300)
        .map(|count| {
            annex.append("é");
            annex.piece(count % 2 * 2..2 * count + 2)
        })
        .collect();
    for (count, piece) in (1..).zip(pieces) {
        assert_eq!(piece, "é".repeat(count + 1 - count % 2));
    }
    assert_eq!(annex.inspect(str::len), 600);
    assert_eq!(annex.into_text(), "é".repeat(300));
}
