//! Stage 2: each rule's text becomes a checked `regex-syntax` HIR, with its rank.

mod case;
mod groups;
mod includes;
mod lazy;
mod message;
mod parser;
mod properties;
mod subpattern;
mod tree;

use regex_syntax::hir::Hir;

use crate::collections::List;
use crate::diagnostics::{self, Diagnostics, Error, Warning};
use crate::syntax::{
    self, Case, Definition, Dialect, Encoding, Literal, ModeId, Polarity, RuleKind,
};
pub use groups::{Binding, Presence};
use includes::Depths;
use parser::Parser;
pub use properties::{is_lazy, is_nullable, most_characters};

/// In characters. It bounds the work for a token, and fits what a stream keeps before one.
const LOOK_BEHIND_LIMIT: usize = 64;

/// The valid rules of a definition.
pub struct Grammar<'d> {
    pub definition: &'d Definition,
    pub encoding: Encoding,
    /// A rule that ranks differently in a mode that includes its own is here once for each rank.
    pub rules: Vec<Rule<'d>>,
    /// The distinct look-ahead patterns.
    pub contexts: Vec<Context<'d>>,
    /// The distinct look-behind patterns.
    pub look_behinds: Vec<Context<'d>>,
}

pub struct Rule<'d> {
    pub syntax: &'d syntax::Rule,
    pub hir: Hir,
    pub rank: Rank,
    /// The modes in which it applies with this rank.
    pub modes: Vec<ModeId>,
    /// The index of the first rule with this `syntax`, which alone has the `bindings`.
    pub original: usize,
    pub contexts: Vec<(Polarity, ContextId)>,
    pub look_behinds: Vec<(Polarity, ContextId)>,
    pub bindings: Vec<Binding<'d>>,
}

pub struct Context<'d> {
    pub hir: Hir,
    pub literal: &'d Literal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ContextId(pub usize);

/// What decides between two matches of equal length, the strongest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rank {
    /// How many `includes` bring the rule into the mode. Fewer win.
    pub depth: usize,
    pub priority: usize,
    pub kind: RuleKind,
    /// Whether it has look-ahead or look-behind, or can end with an assertion.
    pub looks_around: bool,
}

pub fn compile<'d>(definition: &'d Definition, diagnostics: &mut Diagnostics) -> Grammar<'d> {
    let options = &definition.options;
    let parser = Parser::new(&options.subpatterns, diagnostics);
    // Until 0.15, logos lexed bytes if a pattern needed them.
    let (mut parsed, mut needs_bytes) = (Vec::new(), false);
    for rule in &definition.rules {
        let case = if rule.case == Case::Exact { options.case } else { rule.case };
        let mut hirs = vec![parser.parse(&rule.pattern, rule.kind, case, diagnostics)];
        for (_, literal) in rule.contexts().chain(rule.look_behinds()) {
            hirs.push(parser.parse(literal, RuleKind::Regex, case, diagnostics));
        }
        needs_bytes |=
            hirs.iter().any(|hir| matches!(hir, Some(hir) if !hir.properties().is_utf8()));
        parsed.push(hirs);
    }
    let inferred = if needs_bytes && options.dialect == Dialect::Logos {
        Encoding::Bytes
    } else {
        Encoding::Utf8
    };
    let encoding = options.encoding.unwrap_or(inferred);

    let (mut grammar, depths) = (Grammar::empty(definition, encoding), Depths::new(options));
    for (rule, hirs) in definition.rules.iter().zip(parsed) {
        let mut hirs = hirs.into_iter();
        let hir =
            hirs.next().flatten().and_then(|hir| check_rule(definition, rule, hir, diagnostics));
        let mut check =
            |hir: Option<Hir>, literal| diagnostics.check(check_encoding(hir?, literal, encoding));
        let hir = check(hir, &rule.pattern);
        let (mut ahead, mut behind, conditions) = (Vec::new(), Vec::new(), hirs.len());
        for (polarity, literal) in rule.contexts() {
            if let Some(hir) = check(hirs.next().flatten(), literal) {
                ahead.push((polarity, Context { hir, literal }));
            }
        }
        for (polarity, literal) in rule.look_behinds() {
            let Some(Some(hir)) = hirs.next() else { continue };
            if let Some(context) = diagnostics.check(look_behind(hir, literal, encoding)) {
                behind.push((polarity, context));
            }
        }
        let bindings =
            hir.as_ref().and_then(|hir| groups::bind(definition, rule, hir, diagnostics));
        if let (Some(hir), Some(bindings), true) =
            (hir, bindings, ahead.len() + behind.len() == conditions)
        {
            grammar.add(rule, hir, [ahead, behind], bindings, &depths);
        }
    }
    for Context { hir, literal } in &grammar.look_behinds {
        if is_nullable(hir) && hir.properties().look_set().is_empty() && options.warns_unreachable {
            diagnostics.warning(
                Warning::Unreachable,
                literal.span,
                message::always_matches(literal),
            );
        }
    }
    groups::finish(&mut grammar, diagnostics);
    grammar
}

/// The rule's pattern as its dialect means it, unless that is a mistake.
fn check_rule(
    definition: &Definition,
    rule: &syntax::Rule,
    hir: Hir,
    diagnostics: &mut Diagnostics,
) -> Option<Hir> {
    let is_logos = definition.options.dialect == Dialect::Logos;
    // Until 0.15, logos let such a rule match its other texts.
    if is_nullable(&hir) && (!is_logos || hir.properties().maximum_len() == Some(0)) {
        diagnostics.error(rule.pattern.span, message::matches_empty(definition, rule));
        return None;
    }
    // With look-ahead, a lazy part grows until that holds.
    let may_idle = is_lazy(&hir) && rule.contexts().next().is_none();
    match may_idle.then(|| lazy::made_greedy(&hir)).flatten() {
        Some(greedy) if is_logos => return Some(greedy),
        Some(_) if definition.options.warns_unreachable => diagnostics.warning(
            Warning::Lazy,
            rule.pattern.span,
            message::never_repeats(definition, rule),
        ),
        _ => {}
    }
    Some(hir)
}

impl<'d> Grammar<'d> {
    pub fn empty(definition: &'d Definition, encoding: Encoding) -> Self {
        let (rules, contexts, look_behinds) = (Vec::new(), Vec::new(), Vec::new());
        Grammar { definition, encoding, rules, contexts, look_behinds }
    }

    fn add(
        &mut self,
        syntax: &'d syntax::Rule,
        hir: Hir,
        [ahead, behind]: [Vec<(Polarity, Context<'d>)>; 2],
        mut bindings: Vec<Binding<'d>>,
        depths: &Depths,
    ) {
        let priority = syntax.priority.unwrap_or_else(|| match syntax.kind {
            RuleKind::Token => 2 * syntax.pattern.text.as_bytes().len(),
            RuleKind::Regex => properties::default_priority(&hir),
        });
        let looks_around =
            !ahead.is_empty() || !behind.is_empty() || properties::ends_with_assertion(&hir);
        let contexts = intern(&mut self.contexts, ahead);
        let look_behinds = intern(&mut self.look_behinds, behind);
        let original = self.rules.len();
        for (depth, modes) in depths.of_rule(syntax.modes()) {
            self.rules.push(Rule {
                syntax,
                hir: hir.clone(),
                rank: Rank { depth, priority, kind: syntax.kind, looks_around },
                modes,
                original,
                contexts: contexts.clone(),
                look_behinds: look_behinds.clone(),
                bindings: std::mem::take(&mut bindings),
            });
        }
    }
}

fn intern<'d>(
    known: &mut Vec<Context<'d>>,
    contexts: Vec<(Polarity, Context<'d>)>,
) -> Vec<(Polarity, ContextId)> {
    let mut ids = Vec::new();
    for (polarity, context) in contexts {
        let index = known.iter().position(|other| other.hir == context.hir);
        ids.push((polarity, ContextId(index.unwrap_or(known.len()))));
        known.push_all(index.is_none().then_some(context));
    }
    ids
}

fn look_behind(
    hir: Hir,
    literal: &Literal,
    encoding: Encoding,
) -> diagnostics::Result<Context<'_>> {
    let characters = most_characters(&hir);
    if characters > LOOK_BEHIND_LIMIT {
        return Err(Error::new(literal.span, message::looks_too_far(characters)));
    }
    // The reverse scan asks for each boundary, so over bytes `\b` can stand anywhere.
    let hir =
        if encoding == Encoding::Utf8 { check_encoding(hir, literal, encoding)? } else { hir };
    Ok(Context { hir, literal })
}

fn check_encoding(hir: Hir, literal: &Literal, encoding: Encoding) -> diagnostics::Result<Hir> {
    let problem = match encoding {
        Encoding::Utf8 if !hir.properties().is_utf8() => {
            "this pattern can match invalid UTF-8, which a `str` never holds\n\
             help: to lex bytes, add `utf8 = false` to the enum's options"
        }
        Encoding::Bytes if properties::has_inner_unicode_boundary(&hir) => {
            "under `utf8 = false`, a Unicode word boundary can only start a pattern, or end one that is not lazy\n\
             help: write `(?-u:\\b)` for an ASCII word boundary, which can stand anywhere"
        }
        _ => return Ok(hir),
    };
    Err(Error::new(literal.span, problem))
}
