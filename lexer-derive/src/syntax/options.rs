//! What the options on the enum say, and their defaults.

use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::{Attribute, Ident, Lifetime, LitStr, Path};

use super::{Callback, Dialect, Literal, Type};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Backend {
    Direct,
    Table,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bom {
    Skip,
    Strip,
    Keep,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unmatched {
    Prefix,
    Char,
    Run,
    Gap,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    Bytes,
}

/// Whether a stream undoes a callback's changes to the extras before it runs the callback again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RestoreExtras {
    Always,
    Never,
}

/// In the order of how much they ignore.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Case {
    #[default]
    Exact,
    IgnoreAscii,
    Ignore,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ModeId(pub u8);

/// How a mode is left where none of its rules matches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Otherwise {
    Pop,
    Switch(ModeId),
}

/// Neither `includes` nor `otherwise` leads in a circle, even after an error.
#[derive(Default)]
pub struct ModeOptions {
    /// The doc comments on its name.
    pub docs: Vec<Attribute>,
    pub includes: Vec<ModeId>,
    pub otherwise: Option<Otherwise>,
    pub(super) unmatched: Option<Unmatched>,
}

pub enum SourceLifetime {
    Named(Lifetime),
    /// None of the enum's lifetimes is the source's.
    Fresh,
}

/// What was written. The methods supply the defaults.
#[derive(Default)]
pub struct Options {
    pub dialect: Dialect,
    pub backend: Option<Backend>,
    pub(super) bom: Option<Bom>,
    pub(super) unmatched: Option<Unmatched>,
    pub encoding: Option<Encoding>,
    /// For the rules that name none.
    pub case: Case,
    pub extras: Option<Type>,
    pub restore_extras: Option<RestoreExtras>,
    pub error: Option<Type>,
    pub field_errors: bool,
    pub error_callback: Option<Callback>,
    pub runtime: Option<Path>,
    pub lifetime: Option<SourceLifetime>,
    pub types: Vec<(Ident, Type)>,
    pub subpatterns: Vec<(Ident, Literal)>,
    pub modes: Vec<Ident>,
    /// One for each of `modes`.
    pub mode_options: Vec<ModeOptions>,
    pub display: bool,
    /// Where the option is written.
    pub emit: Option<Span>,
    pub warns_unreachable: bool,
    pub export_dir: Option<LitStr>,
    pub state_limit: Option<usize>,
}

impl Options {
    pub(super) fn new(dialect: Dialect) -> Options {
        Options { dialect, warns_unreachable: dialect == Dialect::Lexer, ..Options::default() }
    }

    pub fn bom(&self) -> Bom {
        self.bom.unwrap_or(if self.dialect == Dialect::Logos { Bom::Keep } else { Bom::Skip })
    }

    pub fn unmatched(&self) -> Unmatched {
        self.unmatched.unwrap_or(Unmatched::Prefix)
    }

    pub fn unmatched_in(&self, mode: ModeId) -> Unmatched {
        let own = self.mode_options.get(usize::from(mode.0)).and_then(|mode| mode.unmatched);
        own.unwrap_or(self.unmatched())
    }

    pub(super) fn mode_named(&self, name: &Ident) -> Option<ModeId> {
        let index = self.modes.iter().position(|mode| mode.unraw() == name.unraw())?;
        Some(ModeId(index as u8))
    }

    /// A grammar without `modes(…)` has one all the same.
    pub fn mode_count(&self) -> usize {
        self.modes.len().max(1)
    }
}

impl Unmatched {
    pub(super) const CHOICES: &[(&str, Self)] =
        &[("prefix", Self::Prefix), ("char", Self::Char), ("run", Self::Run), ("gap", Self::Gap)];
}
