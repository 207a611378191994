//! Compiles and runs every Rust code block of the README, the manual and the derive's page.

#![cfg(doctest)]

macro_rules! pages {
    ($($module:ident $file:literal)*) => {$(
        #[doc = include_str!($file)]
        mod $module {}
    )*};
}

pages! {
    readme "../README.md"
    derive "../lexer-derive/src/attributes.md"
    architecture "architecture.md"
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
    testing "testing.md"
}
