//! Collects errors and warnings, so that one compile reports them all.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
pub use syn::{Error, Result};

/// A kind of warning. The compiler shows its text as the name of a deprecated function.
#[derive(Clone, Copy)]
pub struct Warning(&'static str);

impl Warning {
    pub const UNREACHABLE: Warning = Warning("unreachable_rule");
    pub const LAZY: Warning = Warning("idle_quantifier");
    pub const EMPTY_MODE: Warning = Warning("empty_mode");
    pub const MISSPELT: Warning = Warning("misspelt_option");
    pub const EXPORT: Warning = Warning("failed_export");
    pub const TIE: Warning = Warning("hidden_tie");
    pub const UNUSED_GROUP: Warning = Warning("unused_group");
    pub const REPEATED_GROUP: Warning = Warning("repeated_group");
    pub const BRACES: Warning = Warning("missing_braces");
    pub const IGNORED: Warning = Warning("ignored_tokens");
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
        self.add(Error::new(span, message.into()));
    }

    pub fn warning(&mut self, kind: Warning, span: Span, message: String) {
        self.warnings.push((kind, span, message));
    }

    /// The value, or `None` with the error recorded.
    pub fn check<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.add(error)).ok()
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
            return self.errors.into_iter().map(Error::into_compile_error).collect();
        }
        // Stable Rust lets a macro warn only by using something deprecated.
        let warning = |(Warning(name), span, note): (Warning, Span, String)| {
            let (declared, used) = (Ident::new(name, Span::call_site()), Ident::new(name, span));
            quote! {
                const _: () = {
                    #[deprecated(note = #note)]
                    const fn #declared() {}
                    #used();
                };
            }
        };
        self.warnings.into_iter().map(warning).collect()
    }
}

/// "unknown `what` `name`", with the nearest of the `known` names or else all of them.
pub fn unknown(what: &str, name: &str, known: &[impl AsRef<str>]) -> String {
    let advice = advice(name, known).unwrap_or("none is declared".to_owned());
    format!("unknown {what} `{name}`; {advice}")
}

/// The nearest of the `known` names, or else all of them.
pub fn advice(name: &str, known: &[impl AsRef<str>]) -> Option<String> {
    let known = || known.iter().map(AsRef::as_ref);
    let distance = |other: &str| edit_distance(&name.to_lowercase(), &other.to_lowercase());
    let (distance, nearest) = known().map(|other| (distance(other), other)).min()?;
    Some(if distance <= name.len().div_ceil(3) {
        format!("did you mean `{nearest}`?")
    } else {
        format!("expected {}", list(known().map(|other| format!("`{other}`")), "or"))
    })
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
