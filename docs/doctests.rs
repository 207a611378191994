//! Compiles and runs every Rust code block of the README and the manual.

#![cfg(doctest)]

macro_rules! pages {
    ($($module:ident $file:literal)*) => {$(
        #[doc = include_str!($file)]
        mod $module {}
    )*};
}

pages! {
    readme "../README.md"
    architecture "architecture.md"
    attributes "attributes.md"
    automaton "automaton.md"
    callbacks "callbacks.md"
    from_flex "from-flex.md"
    from_logos "from-logos.md"
    limits "limits.md"
    matching "matching.md"
    modes "modes.md"
    parsers "parsers.md"
    performance "performance.md"
    streams "streams.md"
    testing "testing.md"
}
