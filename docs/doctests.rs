//! Compiles and runs every Rust code block of the README, the manual and the derive's page.

#![cfg(doctest)]

macro_rules! pages {
    ($($module:ident $file:literal $($topic:literal)?)*) => {$(
        #[doc = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/", $file))]
        mod $module {}
    )*};
}

include!("../lexer-runtime/src/manual/pages.rs");

// These are no part of the manual that rustdoc shows.
pages! {
    readme "../README.md"
    derive "../lexer-derive/src/attributes.md"
    architecture "architecture.md"
    testing "testing.md"
}
