//! The pipeline: syntax, patterns, automata and their analysis, code.

use proc_macro2::TokenStream;

use crate::diagnostics::Diagnostics;
use crate::syntax::{self, Dialect};
use crate::{analysis, emit, export, pattern};

/// Each stage reports all the mistakes it finds and passes on what is valid.
pub fn expand(input: TokenStream, dialect: Dialect) -> TokenStream {
    let input = match syn::parse2(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut diagnostics = Diagnostics::default();
    let definition = syntax::parse(&input, dialect, &mut diagnostics);
    let grammar = pattern::compile(&definition, &mut diagnostics);
    let plan = analysis::plan(&grammar, &mut diagnostics);
    export::write(&definition, &plan, &mut diagnostics);
    let mut output = emit::lexer(&definition, &plan);
    output.extend(diagnostics.into_tokens());
    output
}
