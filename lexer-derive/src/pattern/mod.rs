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

use crate::diagnostics::{Diagnostics, Error, Result, Warning};
use crate::grammar::{Binding, Grammar, LookAround, LookAroundId, Rank, Rule};
use crate::syntax::{self, Case, Definition, Dialect, Encoding, Literal, Polarity, RuleKind};
use includes::Depths;
use parser::Parser;
use properties::{characters, fixed_len, is_lazy, is_nullable, least, most};

/// In characters. It bounds the work for a token, and fits what a stream keeps before one.
const LOOK_BEHIND_LIMIT: usize = 64;

pub fn compile<'d>(definition: &'d Definition, diagnostics: &mut Diagnostics) -> Grammar<'d> {
    let options = &definition.options;
    let parser = Parser::new(&options.subpatterns, diagnostics);
    // Each rule's pattern, then its look-aheads, then its look-behinds.
    let mut parsed = Vec::new();
    for rule in &definition.rules {
        let case = if rule.case == Case::Exact { options.case } else { rule.case };
        let mut regexes = vec![parser.parse(&rule.pattern, rule.kind, case, diagnostics)];
        for (_, literal) in rule.look_aheads().chain(rule.look_behinds()) {
            regexes.push(parser.parse(literal, RuleKind::Regex, case, diagnostics));
        }
        parsed.push(regexes);
    }
    // Until 0.15, logos lexed bytes if a pattern needed them.
    let is_utf8 = parsed.iter().flatten().flatten().all(|regex| regex.properties().is_utf8());
    let is_text = is_utf8 || options.dialect == Dialect::Lexer;
    let encoding =
        options.encoding.unwrap_or(if is_text { Encoding::Utf8 } else { Encoding::Bytes });

    let (mut grammar, depths) = (Grammar::empty(definition, encoding), Depths::new(options));
    for (rule, regexes) in definition.rules.iter().zip(parsed) {
        let mut regexes = regexes.into_iter();
        let regex = regexes.next().flatten();
        let regex = regex.and_then(|regex| check_rule(definition, rule, regex, diagnostics));
        let regex =
            regex.and_then(|it| diagnostics.check(check_encoding(it, &rule.pattern, encoding)));
        let mut checked = |(polarity, literal), check: fn(_, _, _) -> _| {
            let regex = diagnostics.check(check(regexes.next()??, literal, encoding))?;
            Some((polarity, LookAround { regex, literal }))
        };
        let ahead: Vec<_> = rule.look_aheads().map(|it| checked(it, check_encoding)).collect();
        let behind: Vec<_> = rule.look_behinds().map(|it| checked(it, check_look_behind)).collect();
        let Some(regex) = regex else { continue };
        let Some(bindings) = groups::bind(definition, rule, &regex, diagnostics) else { continue };
        if let [Some(ahead), Some(behind)] = [ahead, behind].map(Option::from_iter) {
            add(&mut grammar, rule, regex, [ahead, behind], bindings, &depths);
        }
    }
    for LookAround { regex, literal } in &grammar.look_behinds {
        let matches_everywhere = is_nullable(regex) && regex.properties().look_set().is_empty();
        if matches_everywhere && options.warns_unreachable {
            let message = message::always_matches(literal);
            diagnostics.warning(Warning::UNREACHABLE, literal.span, message);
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
    match may_idle.then(|| lazy::made_greedy(&regex)).filter(|greedy| *greedy != regex) {
        Some(greedy) if is_logos => return Some(greedy),
        Some(_) if definition.options.warns_unreachable => {
            let message = message::never_repeats(definition, rule);
            diagnostics.warning(Warning::LAZY, rule.pattern.span, message);
        }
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
    // A regex gets 2 for each character or class on its shortest path.
    let priority = syntax.priority.unwrap_or_else(|| match syntax.kind {
        RuleKind::Token => 2 * syntax.pattern.text.as_bytes().len(),
        RuleKind::Regex => least(&regex, &characters).saturating_mul(2),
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

fn check_look_behind(regex: Hir, literal: &Literal, encoding: Encoding) -> Result<Hir> {
    let longest = most(&regex, &characters);
    if longest > LOOK_BEHIND_LIMIT {
        return Err(Error::new(literal.span, message::looks_too_far(longest)));
    }
    // The reverse scan asks for each boundary, so over bytes `\b` can stand anywhere.
    if encoding == Encoding::Utf8 { check_encoding(regex, literal, encoding) } else { Ok(regex) }
}

fn check_encoding(regex: Hir, literal: &Literal, encoding: Encoding) -> Result<Hir> {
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
