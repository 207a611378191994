//! Collects errors and warnings, so that one compile reports them all.

use std::fmt::Display;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

#[derive(Default)]
pub struct Diagnostics {
    errors: Vec<syn::Error>,
    warnings: Vec<(Span, String)>,
}

impl Diagnostics {
    pub fn error(&mut self, span: Span, message: impl Display) {
        self.errors.push(syn::Error::new(span, message));
    }

    pub fn warning(&mut self, span: Span, message: String) {
        self.warnings.push((span, message));
    }

    /// The value, or `None` with the error recorded.
    pub fn check<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.errors.push(error)).ok()
    }

    pub fn error_count(&self) -> usize {
        self.errors.len()
    }

    pub fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }

    pub fn into_tokens(self) -> TokenStream {
        if self.has_errors() {
            // A rule that was dropped for an error could make any warning wrong.
            return self.errors.into_iter().map(syn::Error::into_compile_error).collect();
        }
        // Stable Rust lets a macro warn only by using something deprecated.
        let warn = |(span, note): (Span, String)| {
            let used = Ident::new("unreachable_rule", span);
            quote! {
                const _: () = {
                    #[deprecated(note = #note)]
                    const fn unreachable_rule() {}
                    #used();
                };
            }
        };
        self.warnings.into_iter().map(warn).collect()
    }
}

/// "unknown `what` `name`", with the nearest of the `known` names or else all of them.
pub fn unknown(what: &str, name: &str, known: &[impl AsRef<str>]) -> String {
    let known = || known.iter().map(AsRef::as_ref);
    let distances =
        known().map(|other| (edit_distance(&name.to_lowercase(), &other.to_lowercase()), other));
    let advice = match distances.min() {
        Some((distance, nearest)) if distance <= name.len().div_ceil(3) => {
            format!("did you mean `{nearest}`?")
        }
        Some(_) => format!("expected {}", list(known().map(|name| format!("`{name}`")), "or")),
        None => "none is declared".to_owned(),
    };
    format!("unknown {what} `{name}`; {advice}")
}

/// "a, b and c".
pub fn list(items: impl IntoIterator<Item = String>, conjunction: &str) -> String {
    let mut items: Vec<String> = items.into_iter().collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} {conjunction} {last}", items.join(", ")) }
}

/// The Levenshtein distance.
fn edit_distance(a: &str, b: &str) -> usize {
    let mut row: Vec<usize> = (0..=b.chars().count()).collect();
    for (i, x) in a.chars().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], i + 1);
        for (j, y) in b.chars().enumerate() {
            let best = (diagonal + usize::from(x != y)).min(row[j] + 1).min(row[j + 1] + 1);
            diagonal = std::mem::replace(&mut row[j + 1], best);
        }
    }
    row[row.len() - 1]
}
