//! The pipeline: syntax, patterns, automata and their analysis, code.

use proc_macro2::TokenStream;
use quote::quote;

use crate::diagnostics::Diagnostics;
use crate::syntax::{self, Dialect};
use crate::{analysis, emit, export, pattern};

/// Each stage reports all the mistakes it finds and passes on what is valid.
pub fn expand(input: TokenStream, dialect: Dialect) -> TokenStream {
    let input = match syntax::item(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut diagnostics = Diagnostics::default();
    let definition = syntax::parse(&input, dialect, &mut diagnostics);
    let grammar = pattern::compile(&definition, &mut diagnostics);
    let plan = analysis::plan(&grammar, &mut diagnostics);
    export::write(&grammar, &plan, &mut diagnostics);
    let (lexer, messages) = (emit::lexer(&definition, &plan), diagnostics.into_tokens());
    quote!(#lexer #messages)
}
