//! The manual. Read it in this order:
//!
//! 1. Declaring tokens: [`attributes`], [`fields`], [`matching`], [`callbacks`] and [`modes`].
//! 2. Using them: [`parsers`], [`streams`], [`editors`] and [`recipes`].
//! 3. For reference: [`automaton`], [`performance`] and [`limits`].
//!
//! Or start from what you know: [`from_logos`], [`from_flex`].
//!
//! # In the repository
//!
//! The example programs that these pages name are in the repository's `examples/` folder, the
//! benchmark is in `benches/`, and the pictures are in `docs/`.

/// Of two definitions of a link the first holds, so `links.md` overrides those for the repository.
macro_rules! pages {
    ($($module:ident $file:literal)*) => {$(
        #[doc = concat!(include_str!("links.md"), include_str!(concat!("../../manual/", $file)))]
        pub mod $module {}
    )*};
}

pages! {
    attributes "attributes.md"
    automaton "automaton.md"
    callbacks "callbacks.md"
    editors "editors.md"
    fields "fields.md"
    from_flex "from-flex.md"
    from_logos "from-logos.md"
    limits "limits.md"
    matching "matching.md"
    modes "modes.md"
    parsers "parsers.md"
    performance "performance.md"
    recipes "recipes.md"
    streams "streams.md"
}
