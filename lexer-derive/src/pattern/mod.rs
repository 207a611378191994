//! Stage 2: each rule's text becomes a checked pattern, with its rank.
//!
//! A pattern is the `Hir` of `regex-syntax`, in which subpatterns and case are already spelt out.
//! Every rule of the [`Grammar`] is valid: one that has a mistake is reported and left out.

mod case;
mod group_warnings;
mod groups;
mod includes;
mod lazy;
mod message;
mod parser;
pub mod properties;
mod subpattern;
mod tree;

use regex_syntax::hir::Hir;

use crate::diagnostics::{self, Diagnostics, Error, Warning};
use crate::grammar::{Binding, Grammar, LookAround, LookAroundId, Rank, Rule};
use crate::syntax::{self, Case, Definition, Dialect, Encoding, Literal, Polarity, RuleKind};
use includes::Depths;
use parser::Parser;
use properties::{fixed_len, is_lazy, is_nullable, most_characters};

/// In characters. It bounds the work for a token, and fits what a stream keeps before one.
const LOOK_BEHIND_LIMIT: usize = 64;

pub fn compile<'d>(definition: &'d Definition, diagnostics: &mut Diagnostics) -> Grammar<'d> {
    let options = &definition.options;
    let parser = Parser::new(&options.subpatterns, diagnostics);
    // Until 0.15, logos lexed bytes if a pattern needed them.
    let (mut parsed, mut needs_bytes) = (Vec::new(), false);
    for rule in &definition.rules {
        let case = if rule.case == Case::Exact { options.case } else { rule.case };
        let mut regexes = vec![parser.parse(&rule.pattern, rule.kind, case, diagnostics)];
        for (_, literal) in rule.look_aheads().chain(rule.look_behinds()) {
            regexes.push(parser.parse(literal, RuleKind::Regex, case, diagnostics));
        }
        needs_bytes |= regexes.iter().flatten().any(|regex| !regex.properties().is_utf8());
        parsed.push(regexes);
    }
    let inferred = if needs_bytes && options.dialect == Dialect::Logos {
        Encoding::Bytes
    } else {
        Encoding::Utf8
    };
    let encoding = options.encoding.unwrap_or(inferred);

    let (mut grammar, depths) = (Grammar::empty(definition, encoding), Depths::new(options));
    for (rule, regexes) in definition.rules.iter().zip(parsed) {
        let mut regexes = regexes.into_iter();
        let regex = regexes
            .next()
            .flatten()
            .and_then(|regex| check_rule(definition, rule, regex, diagnostics));
        let mut check = |regex: Option<Hir>, literal| {
            diagnostics.check(check_encoding(regex?, literal, encoding))
        };
        let regex = check(regex, &rule.pattern);
        let (mut ahead, mut behind, conditions) = (Vec::new(), Vec::new(), regexes.len());
        for (polarity, literal) in rule.look_aheads() {
            if let Some(regex) = check(regexes.next().flatten(), literal) {
                ahead.push((polarity, LookAround { regex, literal }));
            }
        }
        for (polarity, literal) in rule.look_behinds() {
            let Some(Some(regex)) = regexes.next() else { continue };
            if let Some(look_around) = diagnostics.check(look_behind(regex, literal, encoding)) {
                behind.push((polarity, look_around));
            }
        }
        let bindings =
            regex.as_ref().and_then(|regex| groups::bind(definition, rule, regex, diagnostics));
        if let (Some(regex), Some(bindings), true) =
            (regex, bindings, ahead.len() + behind.len() == conditions)
        {
            add(&mut grammar, rule, regex, [ahead, behind], bindings, &depths);
        }
    }
    for LookAround { regex, literal } in &grammar.look_behinds {
        if is_nullable(regex)
            && regex.properties().look_set().is_empty()
            && options.warns_unreachable
        {
            diagnostics.warning(
                Warning::Unreachable,
                literal.span,
                message::always_matches(literal),
            );
        }
    }
    groups::finish(&mut grammar, diagnostics);
    if options.warns_unreachable {
        group_warnings::unused(&grammar, diagnostics);
        group_warnings::repeated(&grammar, diagnostics);
    }
    grammar
}

/// The rule's pattern as its dialect means it, unless that is a mistake.
fn check_rule(
    definition: &Definition,
    rule: &syntax::Rule,
    regex: Hir,
    diagnostics: &mut Diagnostics,
) -> Option<Hir> {
    let is_logos = definition.options.dialect == Dialect::Logos;
    // Until 0.15, logos let such a rule match its other texts.
    if is_nullable(&regex) && (!is_logos || fixed_len(&regex) == Some(0)) {
        diagnostics.error(rule.pattern.span, message::matches_empty(definition, rule));
        return None;
    }
    // With look-ahead, a lazy part grows until that holds.
    let may_idle = is_lazy(&regex) && rule.look_aheads().next().is_none();
    match may_idle.then(|| lazy::made_greedy(&regex)).flatten() {
        Some(greedy) if is_logos => return Some(greedy),
        Some(_) if definition.options.warns_unreachable => diagnostics.warning(
            Warning::Lazy,
            rule.pattern.span,
            message::never_repeats(definition, rule),
        ),
        _ => {}
    }
    Some(regex)
}

fn add<'d>(
    grammar: &mut Grammar<'d>,
    syntax: &'d syntax::Rule,
    regex: Hir,
    [ahead, behind]: [Vec<(Polarity, LookAround<'d>)>; 2],
    mut bindings: Vec<Binding<'d>>,
    depths: &Depths,
) {
    let priority = syntax.priority.unwrap_or_else(|| match syntax.kind {
        RuleKind::Token => 2 * syntax.pattern.text.as_bytes().len(),
        RuleKind::Regex => properties::default_priority(&regex),
    });
    let looks_around =
        !ahead.is_empty() || !behind.is_empty() || properties::ends_with_anchor(&regex);
    let look_aheads = intern(&mut grammar.look_aheads, ahead);
    let look_behinds = intern(&mut grammar.look_behinds, behind);
    let original = grammar.rules.len();
    for (depth, modes) in depths.of_rule(syntax.modes()) {
        grammar.rules.push(Rule {
            syntax,
            regex: regex.clone(),
            rank: Rank { depth, priority, kind: syntax.kind, looks_around },
            modes,
            original,
            look_aheads: look_aheads.clone(),
            look_behinds: look_behinds.clone(),
            bindings: std::mem::take(&mut bindings),
        });
    }
}

fn intern<'d>(
    known: &mut Vec<LookAround<'d>>,
    look_arounds: Vec<(Polarity, LookAround<'d>)>,
) -> Vec<(Polarity, LookAroundId)> {
    let mut ids = Vec::new();
    for (polarity, look_around) in look_arounds {
        let index = known.iter().position(|other| other.regex == look_around.regex);
        ids.push((polarity, LookAroundId(index.unwrap_or(known.len()))));
        known.extend(index.is_none().then_some(look_around));
    }
    ids
}

fn look_behind(
    regex: Hir,
    literal: &Literal,
    encoding: Encoding,
) -> diagnostics::Result<LookAround<'_>> {
    let characters = most_characters(&regex);
    if characters > LOOK_BEHIND_LIMIT {
        return Err(Error::new(literal.span, message::looks_too_far(characters)));
    }
    // The reverse scan asks for each boundary, so over bytes `\b` can stand anywhere.
    let regex =
        if encoding == Encoding::Utf8 { check_encoding(regex, literal, encoding)? } else { regex };
    Ok(LookAround { regex, literal })
}

fn check_encoding(regex: Hir, literal: &Literal, encoding: Encoding) -> diagnostics::Result<Hir> {
    let problem = match encoding {
        Encoding::Utf8 if !regex.properties().is_utf8() => {
            "this pattern can match invalid UTF-8, which a `str` never holds\n\
             help: to lex bytes, add `utf8 = false` to the enum's options"
        }
        Encoding::Bytes if properties::has_inner_unicode_boundary(&regex) => {
            "under `utf8 = false`, a Unicode word boundary can only start a pattern, or end one that is not lazy\n\
             help: write `(?-u:\\b)` for an ASCII word boundary, which can stand anywhere"
        }
        _ => return Ok(regex),
    };
    Err(Error::new(literal.span, problem))
}
