//! What a closure visibly does with its lexer.
//!
//! A stream lends its reader only to the callbacks that could want it. It copies the extras only
//! for those that could change them and then run out of text. So `|lex| lex.slice().len()` costs it
//! nothing. A named function is opaque, and so is a closure that hands its lexer on: `|lex| f(lex)`.

use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::{Expr, Pat, ReturnType};

use crate::syntax::Callback;

/// How likely a stream is to need a copy of the extras. The runtime's `RestoreNeed` defines each.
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
    "narrow_error",
    "pop_mode",
    "push_mode",
    "set_mode",
    "slice",
    "span",
    "truncate",
    "utf16_column",
];
const FAR: &[&str] =
    &["bump", "bump_nested", "bump_until", "bump_while", "clone", "seek", "try_bump"];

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
            let Callback::Closure(closure) = callback else {
                uses.opaque = true;
                continue;
            };
            match &closure.inputs[0].pattern {
                Pat::Ident(lexer) if lexer.subpat.is_none() => {
                    uses.find(&lexer.ident.unraw(), closure.body.code.clone());
                }
                Pat::Wild(_) => {}
                _ => uses.opaque = true,
            }
        }
        uses
    }

    /// Reads tokens and not a syntax tree, so that it also sees into the arguments of macros.
    fn find(&mut self, lexer: &Ident, code: TokenStream) {
        let (trees, is_lexer) = (Vec::from_iter(code), |name: &Ident| name.unraw() == *lexer);
        for index in 0..trees.len() {
            match &trees[index..] {
                [TokenTree::Group(group), ..] => self.find(lexer, group.stream()),
                [TokenTree::Ident(name), TokenTree::Punct(dot), TokenTree::Ident(member), ..]
                    if dot.as_char() == '.' && is_lexer(name) =>
                {
                    let member = member.unraw().to_string();
                    self.beyond_match |= member != "slice" && member != "extras";
                    match member.as_str() {
                        "extras" => self.extras = true,
                        "remainder" => self.line = true,
                        function if FAR.contains(&function) => {
                            (self.far, self.far_after_extras) = (true, self.extras);
                        }
                        function => self.opaque |= !HARMLESS.contains(&function),
                    }
                }
                [TokenTree::Ident(name), TokenTree::Punct(bang), TokenTree::Group(_), ..]
                    if bang.as_char() == '!' && !is_lexer(name) =>
                {
                    self.beyond_match = true;
                }
                [TokenTree::Ident(name), ..] => self.opaque |= is_lexer(name),
                _ => {}
            }
        }
    }
}

/// Whether the callback is `|lex| lex.slice()`, under any name.
pub fn only_slices(callback: &Callback) -> bool {
    let Callback::Closure(closure) = callback else { return false };
    let (Pat::Ident(lexer), ReturnType::Default, Expr::MethodCall(call)) =
        (&closure.inputs[0].pattern, &closure.output, &closure.body.expression)
    else {
        return false;
    };
    let Expr::Path(receiver) = &*call.receiver else { return false };
    receiver.path.get_ident().is_some_and(|name| name.unraw() == lexer.ident.unraw())
        && call.method.unraw() == "slice"
        && call.args.is_empty()
}
