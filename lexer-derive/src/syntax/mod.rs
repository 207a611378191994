//! Stage 1: the enum and its attributes become a [`Definition`], whose parts keep the user's spans.

mod callback;
mod declared_modes;
mod enum_attributes;
mod generics;
mod input;
mod item;
mod literal;
mod logos;
mod mode;
mod options;
mod rule;
pub mod tokens;
mod ty;
mod value;
mod variant;

use proc_macro2::{Ident, Span, TokenStream};

use crate::diagnostics::Diagnostics;
pub use callback::{Callback, Closure, Parameter, binding};

pub use generics::{Declared, Generics};
pub use item::Item;
pub use literal::{Literal, Text};
pub use mode::ModeChange;
pub use options::{
    Backend, Bom, Case, Encoding, ModeId, Options, Otherwise, RestoreExtras, Unmatched,
};
pub use rule::{Polarity, Rule, RuleKind};
pub use ty::Type;
pub use variant::{Ending, Fallback, Shape, Variant, VariantId};

/// Which derive was written. They differ only in names and defaults.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Lexer,
    Logos,
}

impl Dialect {
    /// The name of the attribute that holds options.
    pub fn attribute(self) -> &'static str {
        match self {
            Dialect::Lexer => "lexer",
            Dialect::Logos => "logos",
        }
    }
}

pub struct Definition {
    pub name: Ident,
    /// With the derive's span, so that lints take the items that have it for generated code.
    pub visibility: TokenStream,
    pub generics: Generics,
    pub options: Options,
    pub variants: Vec<Variant>,
    /// In the order written, so skips come first.
    pub rules: Vec<Rule>,
    /// No two serve one mode, and at most one has no modes.
    pub fallbacks: Vec<Fallback>,
    /// In the order written.
    pub endings: Vec<Ending>,
}

pub fn parse(input: &Item, dialect: Dialect, diagnostics: &mut Diagnostics) -> Definition {
    let (options, rules) = enum_attributes::parse(&input.attributes, dialect, diagnostics);
    let mut definition = Definition {
        name: input.name.clone(),
        visibility: tokens::respan(input.visibility.clone(), Span::call_site()),
        generics: Generics::new(input, &options, diagnostics),
        options,
        variants: Vec::new(),
        rules,
        fallbacks: Vec::new(),
        endings: Vec::new(),
    };
    match &input.variants {
        Some(variants) => {
            for variant in variants {
                variant::parse(variant, &mut definition, diagnostics);
            }
        }
        None => {
            diagnostics.error(
                input.name.span(),
                "a lexer is derived for an enum, with a variant for each kind of token",
            );
            definition.options.display = false;
        }
    }
    definition
}

impl Definition {
    /// A rule as messages name it.
    pub fn describe(&self, rule: &Rule) -> String {
        match rule.variant {
            Some(variant) => format!("`{}` ({})", self.variants[variant.0].name, rule.pattern),
            None => format!("the skip {}", rule.pattern),
        }
    }
}
