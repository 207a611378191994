//! Collects errors and warnings, so that one compile reports them all.

use proc_macro2::{Ident, Literal, Span, TokenStream};

use crate::collections::Collect;
use crate::template::{ToTokens, append};

pub type Result<T> = std::result::Result<T, Error>;

/// A mistake, which the compiler underlines from `start` to `end`.
#[derive(Debug)]
pub struct Error {
    start: Span,
    end: Span,
    message: String,
}

impl Error {
    pub fn new(span: Span, message: impl Into<String>) -> Error {
        Error { start: span, end: span, message: message.into() }
    }

    /// An error that underlines all of `code`.
    pub fn on(code: &dyn ToTokens, message: impl Into<String>) -> Error {
        let mut error = Error::new(Span::call_site(), message);
        let mut is_first = true;
        for tree in code!(#code) {
            error.end = tree.span();
            if std::mem::take(&mut is_first) {
                error.start = error.end;
            }
        }
        error
    }

    pub fn into_tokens(self) -> TokenStream {
        let mut message = Literal::string(&self.message);
        message.set_span(self.end);
        let body = code_at!(self.end=> { #message });
        code_at!(self.start=> ::core::compile_error! #body)
    }
}

#[derive(Clone, Copy)]
pub enum Warning {
    Unreachable,
    Lazy,
    EmptyMode,
    Misspelt,
    Export,
    Tie,
    Ignored,
    UnusedGroup,
}

impl Warning {
    /// The compiler shows it as the name of a deprecated function.
    fn name(self) -> &'static str {
        match self {
            Warning::Unreachable => "unreachable_rule",
            Warning::Lazy => "idle_quantifier",
            Warning::EmptyMode => "empty_mode",
            Warning::Misspelt => "misspelt_option",
            Warning::Export => "failed_export",
            Warning::Tie => "hidden_tie",
            Warning::UnusedGroup => "unused_group",
            Warning::Ignored => "ignored_tokens",
        }
    }
}

#[derive(Default)]
pub struct Diagnostics {
    errors: Vec<Error>,
    warnings: Vec<(Warning, Span, String)>,
}

impl Diagnostics {
    pub fn add(&mut self, error: Error) {
        self.errors.push(error);
    }

    pub fn error(&mut self, span: Span, message: impl Into<String>) {
        self.add(Error::new(span, message));
    }

    pub fn warning(&mut self, kind: Warning, span: Span, message: String) {
        self.warnings.push((kind, span, message));
    }

    /// The value, or `None` with the error recorded.
    pub fn check<T>(&mut self, result: Result<T>) -> Option<T> {
        match result {
            Ok(value) => return Some(value),
            Err(error) => self.add(error),
        }
        None
    }

    pub fn error_count(&self) -> usize {
        self.errors.len()
    }

    pub fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }

    pub fn into_tokens(self) -> TokenStream {
        let mut tokens = TokenStream::new();
        if self.has_errors() {
            for error in self.errors {
                append(&mut tokens, error.into_tokens());
            }
            // A rule that was dropped for an error could make any warning wrong.
            return tokens;
        }
        // Stable Rust lets a macro warn only by using something deprecated.
        for &(kind, span, ref note) in &self.warnings {
            let (declared, used) =
                (Ident::new(kind.name(), Span::call_site()), Ident::new(kind.name(), span));
            let warning = code_at! {Span::call_site()=>
                const _: () = {
                    #[deprecated(note = #note)]
                    const fn #declared() {}
                    #used();
                };
            };
            append(&mut tokens, warning);
        }
        tokens
    }
}

/// "unknown `what` `name`", with the nearest of the `known` names or else all of them.
pub fn unknown(what: &str, name: &str, known: &[impl AsRef<str>]) -> String {
    format!(
        "unknown {what} `{name}`; {}",
        advice(name, known).unwrap_or("none is declared".to_owned())
    )
}

/// The nearest of the `known` names, or else all of them.
pub fn advice(name: &str, known: &[impl AsRef<str>]) -> Option<String> {
    let (mut nearest, mut quoted) = (None, Vec::new());
    for other in known {
        let other = other.as_ref();
        let candidate = (edit_distance(&name.to_lowercase(), &other.to_lowercase()), other);
        nearest = Some(candidate.min(nearest.unwrap_or(candidate)));
        quoted.push(format!("`{other}`"));
    }
    let (distance, nearest) = nearest?;
    Some(if distance <= name.len().div_ceil(3) {
        format!("did you mean `{nearest}`?")
    } else {
        format!("expected {}", list(quoted, "or"))
    })
}

/// "a, b and c".
pub fn list(items: impl IntoIterator<Item = String>, conjunction: &str) -> String {
    let mut items: Vec<String> = items.into_iter().collect_vec();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} {conjunction} {last}", items.join(", ")) }
}

/// The Levenshtein distance.
fn edit_distance(a: &str, b: &str) -> usize {
    let mut row: Vec<usize> = (0..=b.chars().count()).collect_vec();
    for (i, x) in a.chars().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], i + 1);
        for (j, y) in b.chars().enumerate() {
            let best = (diagonal + usize::from(x != y)).min(row[j] + 1).min(row[j + 1] + 1);
            diagonal = std::mem::replace(&mut row[j + 1], best);
        }
    }
    row[row.len() - 1]
}
