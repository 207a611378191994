//! What a closure visibly does with its lexer. A stream lends its reader only to those that could
//! want it, and copies the extras only for those that could change them and then run out of text.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Expr, Pat};

/// The runtime's type of this name says what each means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Footprint {
    Never,
    Line,
    Likely,
    Certain,
    Unknown,
}

/// The lexer's functions that neither change its extras nor wait.
const HARMLESS: &[&str] = &[
    "error_kind",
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
pub fn footprint<'a>(callbacks: impl IntoIterator<Item = &'a Expr>) -> Footprint {
    match Uses::of(callbacks) {
        Uses { far_after_extras: true, .. } => Footprint::Certain,
        Uses { opaque: true, far: false, line: false, .. } => Footprint::Unknown,
        Uses { opaque: true, .. } | Uses { extras: true, far: true, .. } => Footprint::Likely,
        Uses { extras: true, line: true, .. } => Footprint::Line,
        _ => Footprint::Never,
    }
}

/// Whether a rule with this callback, or none, needs only its match and the extras. After an error
/// callback that runs out of text, a change to the extras would have to be undone.
pub fn is_local(callback: Option<&Expr>, has_error_callback: bool) -> bool {
    let uses = Uses::of(callback);
    !(uses.opaque || uses.beyond_match || uses.extras && has_error_callback)
}

impl Uses {
    fn of<'a>(callbacks: impl IntoIterator<Item = &'a Expr>) -> Uses {
        let mut uses = Uses::default();
        for callback in callbacks {
            match callback {
                Expr::Closure(closure) => match &closure.inputs[0] {
                    Pat::Wild(_) => {}
                    Pat::Ident(lexer) => uses.find(&lexer.ident, closure.body.to_token_stream()),
                    _ => uses.opaque = true,
                },
                _ => uses.opaque = true,
            }
        }
        uses
    }

    fn find(&mut self, lexer: &Ident, code: TokenStream) {
        let trees: Vec<TokenTree> = code.into_iter().collect();
        for index in 0..trees.len() {
            match &trees[index..] {
                [TokenTree::Group(group), ..] => self.find(lexer, group.stream()),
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
pub fn only_slices(callback: &Expr) -> bool {
    let Expr::Closure(closure) = callback else { return false };
    let (Pat::Ident(lexer), Expr::MethodCall(call)) = (&closure.inputs[0], &*closure.body) else {
        return false;
    };
    matches!(&*call.receiver, Expr::Path(receiver) if receiver.path.is_ident(&lexer.ident))
        && call.method == "slice"
        && call.args.is_empty()
}
