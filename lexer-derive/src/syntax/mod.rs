//! Stage 1: the enum and its attributes become a [`Definition`], whose parts keep the user's spans.
//!
//! syn reads the Rust. The types of fields and of groups are spelt as the impls need them.

mod arguments;
mod body;
mod callback;
mod declared_modes;
mod enum_attributes;
mod fixed_types;
mod fragments;
mod generics;
mod literal;
mod logos;
mod mode;
mod names;
mod options;
mod rule;
mod setting;
mod tokens;
mod ty;
mod variant;

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::visit_mut::VisitMut;
use syn::{Data, DeriveInput};

use crate::diagnostics::Diagnostics;
pub use callback::Callback;
pub use generics::Generics;
pub use literal::{Literal, Text};
pub use mode::ModeChange;
pub use options::{
    Backend, Bom, Case, Encoding, ModeId, Options, Otherwise, RestoreExtras, Unmatched,
};
pub use rule::{Polarity, Rule, RuleKind, Unfinished};
pub use ty::Type;
pub use variant::{Ending, Fallback, Shape, Variant, VariantId};

/// Which derive was written. They differ only in names and defaults.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Dialect {
    #[default]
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

/// The item that the derive is on.
pub fn item(input: TokenStream) -> syn::Result<DeriveInput> {
    let input = fragments::write_out(input, fragments::Place::Elsewhere);
    syn::parse2(input.clone()).or_else(|error| {
        // Rust 2015 allows these as names, and syn takes them for keywords.
        let raw = names::replace_names(&input, &mut |name, _| {
            let word = ["async", "await", "dyn", "try"].into_iter().find(|word| name == word)?;
            Some(Ident::new_raw(word, name.span()).into_token_stream())
        });
        syn::parse2(raw).map_err(|_| error)
    })
}

pub fn parse(input: &DeriveInput, dialect: Dialect, diagnostics: &mut Diagnostics) -> Definition {
    let (options, rules) = enum_attributes::parse(&input.attrs, dialect, diagnostics);
    let mut definition = Definition {
        name: input.ident.clone(),
        visibility: tokens::as_generated(&input.vis),
        generics: Generics::new(&input.generics, &options, diagnostics),
        options,
        variants: Vec::new(),
        rules,
        fallbacks: Vec::new(),
        endings: Vec::new(),
    };
    let Definition { generics, options, .. } = &mut definition;
    // The type of the queue cannot name a lifetime that the token type lacks.
    if options.emit.is_some() && !generics.mentions_source() {
        let borrows = |error: &mut Type| generics.is_borrowed_by(&generics.in_impl(error));
        if let Some(error) = options.error.take_if(borrows) {
            let message = "with `emit`, an error can borrow from the source only if a token does: \
                           give the error a `Span` or a `String` in place of the text";
            diagnostics.add(syn::Error::new_spanned(error, message));
            options.error_callback = None;
        }
    }
    match &input.data {
        Data::Enum(data) => {
            for variant in &data.variants {
                variant::parse(variant, &mut definition, diagnostics);
            }
        }
        _ => {
            diagnostics.error(
                input.ident.span(),
                "a lexer is derived for an enum, with a variant for each kind of token",
            );
            definition.options.display = false;
        }
    }
    let parameters = definition.rules.iter_mut().flat_map(|rule| &mut rule.parameters);
    for ty in parameters.filter_map(|parameter| parameter.ty.as_mut()) {
        definition.generics.fixed.visit_type_mut(&mut ty.0);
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
