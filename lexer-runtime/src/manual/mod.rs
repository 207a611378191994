// The manual's pages as modules, for rustdoc. `prepare.rs` finds the folder that holds them.

/// Of two definitions of a link the first holds, so those for rustdoc go before the page's own.
#[cfg(has_manual)]
macro_rules! text {
    ($file:literal) => {
        concat!(
            include_str!(concat!(env!("OUT_DIR"), "/", $file)),
            "\n",
            include_str!(concat!("../../", env!("LEXER_MANUAL"), "/", $file))
        )
    };
}

/// The modules exist even without their text, because the API's pages link to them.
#[cfg(not(has_manual))]
macro_rules! text {
    ($file:literal) => {
        concat!("This copy of the crate has no manual. Read `docs/", $file, "` in its repository.")
    };
}

macro_rules! pages {
    ($($module:ident $file:literal $topic:literal)*) => {
        /// The manual. Its pages are listed here in reading order.
        ///
        $(#[doc = concat!(
            "1. [`", stringify!($module), "`](crate::manual::", stringify!($module), "): ", $topic, "."
        )])*
        ///
        /// # In the repository
        ///
        /// The example programs that these pages name are in the repository's `examples/` folder,
        /// the benchmark is in `benches/`, and the pictures are in `docs/`.
        pub mod manual {$(
            #[doc = text!($file)]
            pub mod $module {}
        )*}
    };
}

include!("pages.rs");
