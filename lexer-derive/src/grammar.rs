//! What stage 2 makes of a definition: its rules, with checked patterns and ranks.

use regex_syntax::hir::Hir;

use crate::syntax::{self, Definition, Encoding, Literal, ModeId, Polarity, RuleKind, Type};

/// The valid rules of a definition.
pub struct Grammar<'d> {
    pub definition: &'d Definition,
    pub encoding: Encoding,
    /// A rule that ranks differently in a mode that includes its own is here once for each rank.
    pub rules: Vec<Rule<'d>>,
    /// The distinct look-ahead patterns.
    pub look_aheads: Vec<LookAround<'d>>,
    /// The distinct look-behind patterns.
    pub look_behinds: Vec<LookAround<'d>>,
}

pub struct Rule<'d> {
    pub syntax: &'d syntax::Rule,
    pub regex: Hir,
    pub rank: Rank,
    /// The modes in which it applies with this rank.
    pub modes: Vec<ModeId>,
    /// The index of the first rule with this `syntax`, which alone has the `bindings`.
    pub original: usize,
    pub look_aheads: Vec<(Polarity, LookAroundId)>,
    pub look_behinds: Vec<(Polarity, LookAroundId)>,
    pub bindings: Vec<Binding<'d>>,
}

/// A look-ahead or look-behind pattern.
pub struct LookAround<'d> {
    pub regex: Hir,
    pub literal: &'d Literal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LookAroundId(pub usize);

/// What decides between two matches of equal length, the strongest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rank {
    /// How many `includes` bring the rule into the mode. Fewer win.
    pub depth: usize,
    pub priority: usize,
    pub kind: RuleKind,
    /// Whether it has look-ahead or look-behind, or can end with an anchor.
    pub looks_around: bool,
}

/// A field or a parameter, and its group.
#[derive(Clone)]
pub struct Binding<'d> {
    /// `None` for the text itself.
    pub ty: Option<&'d Type>,
    /// `None` if only other rules of the variant have it.
    pub group: Option<String>,
    pub presence: Presence,
}

/// Whether a group takes part in a match.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Presence {
    Always,
    /// Always in this rule, but the type is one that can do without it.
    InThisRule,
    Sometimes,
}

impl<'d> Grammar<'d> {
    pub fn empty(definition: &'d Definition, encoding: Encoding) -> Self {
        let (rules, look_aheads, look_behinds) = (Vec::new(), Vec::new(), Vec::new());
        Grammar { definition, encoding, rules, look_aheads, look_behinds }
    }
}
