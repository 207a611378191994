//! Whether the crate that uses the derive is being optimised.
//!
//! No `cfg` tells that. The runtime's build script learns only its own level, and many a profile
//! optimises its dependencies alone. But a derive runs inside the compiler, and so sees its arguments.

use proc_macro2::TokenStream;
use quote::quote;

/// Items that define `__IS_OPTIMISED`, and import the runtime's operations as `__operations`.
pub fn items() -> TokenStream {
    let arguments = std::env::args_os().map(|argument| argument.to_string_lossy().into_owned());
    let items = |condition: TokenStream, is_optimised: bool| {
        let module = if is_optimised { quote!(optimised) } else { quote!(unoptimised) };
        quote! {
            #condition
            const __IS_OPTIMISED: __lexer::bool = #is_optimised;
            #condition
            use __lexer::#module as __operations;
        }
    };
    match is_optimised(arguments) {
        Some(is_optimised) => items(quote!(), is_optimised),
        None => {
            let debug = items(quote!(#[cfg(debug_assertions)]), false);
            let release = items(quote!(#[cfg(not(debug_assertions))]), true);
            quote!(#debug #release)
        }
    }
}

/// `None` if the arguments are not those of a compiler, or if some are in a file.
fn is_optimised(arguments: impl Iterator<Item = String>) -> Option<bool> {
    arguments.fold(None, |found, argument| {
        let option = argument.trim_start_matches("-C").trim_start_matches("--codegen=");
        match option.split_once('=') {
            Some(("opt-level" | "opt_level", level)) => Some(level != "0"),
            _ if argument == "-O" => Some(true),
            _ if argument.starts_with('@') => None,
            _ if argument == "--crate-name" => found.or(Some(false)),
            _ => found,
        }
    })
}

#[test]
fn the_last_level_counts() {
    let of = |line: &str| is_optimised(line.split(' ').map(String::from));
    assert_eq!(of("rustc --crate-name a -C debug-assertions=off"), Some(false));
    assert_eq!(of("rustc --crate-name a -C opt-level=z -C debug-assertions=on"), Some(true));
    assert_eq!(of("rustc --crate-name a -C opt-level=3 -Copt-level=0"), Some(false));
    assert_eq!(of("rustc -O a.rs"), Some(true));
    assert_eq!(of("rustc --crate-name a @arguments"), None);
    assert_eq!(of("rust-analyzer-proc-macro-srv"), None);
}
