//! Stage 1: the enum and its attributes become a [`Definition`], whose parts keep the user's spans.

mod arguments;
mod callback;
mod declared_modes;
mod generics;
mod item;
mod literal;
mod logos;
mod mode;
mod options;
mod rule;
pub mod tokens;
mod ty;
mod variant;

use proc_macro2::{Group, Span, TokenStream, TokenTree};
use syn::Ident;

use crate::diagnostics::Diagnostics;
pub use callback::{Callback, Closure, Parameter, binding};
pub use declared_modes::Otherwise;
pub use generics::{Declared, Generics};
use item::Item;
pub use literal::{Literal, Text};
pub use mode::{ModeChange, ModeId};
pub use options::{Backend, Bom, Encoding, Options, RestoreExtras, Unmatched};
pub use rule::{Case, Polarity, Rule, RuleKind};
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
    let (options, rules) = options::parse(&input.attributes, dialect, diagnostics);
    let mut definition = Definition {
        name: input.name.clone(),
        visibility: generated(input.visibility.clone()),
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

fn generated(tokens: TokenStream) -> TokenStream {
    let respan = |mut tree| {
        if let TokenTree::Group(group) = &tree {
            tree = Group::new(group.delimiter(), generated(group.stream())).into();
        }
        tree.set_span(Span::call_site());
        tree
    };
    tokens.into_iter().map(respan).collect()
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
