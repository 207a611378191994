//! What a closure visibly does with its lexer. A stream lends its reader only to those that could
//! want it, and copies the extras only for those that could change them and then run out of text.

use proc_macro2::{Delimiter, Ident, TokenTree};

use crate::syntax::tokens::{self, flatten, inside, is_punct, is_word};
use crate::syntax::{Callback, Closure, binding};

/// The runtime's type of this name says what each means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RestoreNeed {
    Never,
    Line,
    Likely,
    Certain,
    Unknown,
}

/// The lexer's functions that neither change its extras nor wait.
const HARMLESS: &[&str] = &[
    "error_kind",
    "error_span",
    "locate",
    "location",
    "mode",
    "mode_depth",
    "pop_mode",
    "push_mode",
    "set_mode",
    "slice",
    "span",
    "truncate",
    "utf16_column",
];
const FAR: &[&str] = &["bump", "bump_nested", "bump_until", "clone", "seek", "try_bump"];

#[derive(Default)]
struct Uses {
    extras: bool,
    line: bool,
    far: bool,
    far_after_extras: bool,
    /// Something but `slice` and `extras`, or a macro, which could hide that.
    beyond_match: bool,
    /// The lexer goes where the derive cannot see.
    opaque: bool,
}

/// Of running one callback after the other.
pub fn restore_need<'a>(callbacks: impl IntoIterator<Item = &'a Callback>) -> RestoreNeed {
    match Uses::of(callbacks) {
        Uses { far_after_extras: true, .. } => RestoreNeed::Certain,
        Uses { opaque: true, far: false, line: false, .. } => RestoreNeed::Unknown,
        Uses { opaque: true, .. } | Uses { extras: true, far: true, .. } => RestoreNeed::Likely,
        Uses { extras: true, line: true, .. } => RestoreNeed::Line,
        _ => RestoreNeed::Never,
    }
}

/// Whether a rule with this callback, or none, needs only its match and the extras. After an error
/// callback that runs out of text, a change to the extras would have to be undone.
pub fn is_local(callback: Option<&Callback>, has_error_callback: bool) -> bool {
    let uses = Uses::of(callback);
    !(uses.opaque || uses.beyond_match || uses.extras && has_error_callback)
}

impl Uses {
    fn of<'a>(callbacks: impl IntoIterator<Item = &'a Callback>) -> Uses {
        let mut uses = Uses::default();
        for callback in callbacks {
            let Callback::Closure(Closure { inputs, body, .. }) = callback else {
                uses.opaque = true;
                continue;
            };
            match binding(&inputs[0]) {
                Some(lexer) => uses.find(&lexer, body),
                None => {
                    uses.opaque |=
                        !matches!(&flatten(&inputs[0])[..], [only] if is_word(Some(only), "_"))
                }
            }
        }
        uses
    }

    fn find(&mut self, lexer: &Ident, trees: &[TokenTree]) {
        for index in 0..trees.len() {
            match &trees[index..] {
                [TokenTree::Group(group), ..] => self.find(lexer, &tokens::trees(group.stream())),
                [TokenTree::Ident(name), TokenTree::Punct(dot), TokenTree::Ident(member), ..]
                    if name == lexer && dot.as_char() == '.' =>
                {
                    self.beyond_match |= member != "slice" && member != "extras";
                    match member.to_string().as_str() {
                        "extras" => self.extras = true,
                        "remainder" => self.line = true,
                        function if FAR.contains(&function) => {
                            (self.far, self.far_after_extras) = (true, self.extras);
                        }
                        function => self.opaque |= !HARMLESS.contains(&function),
                    }
                }
                [TokenTree::Ident(name), TokenTree::Punct(bang), TokenTree::Group(_), ..]
                    if name != lexer && bang.as_char() == '!' =>
                {
                    self.beyond_match = true;
                }
                [TokenTree::Ident(name), ..] => self.opaque |= name == lexer,
                _ => {}
            }
        }
    }
}

/// Whether the callback is `|lex| lex.slice()`, under any name.
pub fn only_slices(callback: &Callback) -> bool {
    let Callback::Closure(Closure { inputs, body, .. }) = callback else { return false };
    let [TokenTree::Ident(receiver), dot, method, arguments] = &body[..] else { return false };
    binding(&inputs[0]).as_ref() == Some(receiver)
        && is_punct(Some(dot), '.')
        && is_word(Some(method), "slice")
        && inside(arguments, Delimiter::Parenthesis).is_some_and(|arguments| arguments.is_empty())
}
