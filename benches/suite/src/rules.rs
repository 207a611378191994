//! The grammars as data, from which the other generators' specifications are written.

use crate::Grammar;
use crate::consumer::Role;

/// How a rule's text is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Token,
    TokenIgnoringCase,
    Regex,
}

/// The rule of one token kind.
#[derive(Clone, Copy, Debug)]
pub struct Rule {
    pub role: Role,
    pub form: Form,
    pub text: &'static str,
}

/// A whole grammar.
#[derive(Clone, Copy, Debug)]
pub struct Rules {
    /// Indexed by kind. Of two matches of equal length, the earlier rule wins.
    pub tokens: &'static [Rule],
    /// Regexes.
    pub skips: &'static [&'static str],
}

macro_rules! rules {
    (
        skip [$($skip:tt),*]
        comments [$($line_open:tt => $line:tt, $block_open:tt => $block:tt)?]
        ignore(case) { $($keyword:ident $word:tt),* }
        $($role:ident { $($variant:ident $text:tt),* })*
        => numbers { $($number:ident $digits:tt),* }
        texts { $($string:ident $quoted:tt),* }
        $(Name $name:tt)?
    ) => {
        Rules {
            tokens: &[
                $(Rule { role: Role::Keyword, form: Form::TokenIgnoringCase, text: $word },)*
                $($(Rule { role: Role::$role, form: Form::Token, text: $text },)*)*
                $(Rule { role: Role::Literal, form: Form::Regex, text: $digits },)*
                $(Rule { role: Role::Literal, form: Form::Regex, text: $quoted },)*
                $(Rule { role: Role::Name, form: Form::Regex, text: $name },)?
            ],
            skips: &[$($skip,)* $($line, $block)?],
        }
    };
}

impl Grammar {
    pub fn rules(self) -> Rules {
        match self {
            Self::C => crate::c!(rules),
            Self::Rust => crate::rust!(rules),
            Self::JavaScript => crate::javascript!(rules),
            Self::Sql => crate::sql!(rules),
            Self::Json => crate::json!(rules),
            Self::Prose => crate::prose!(rules),
        }
    }
}
