//! Stage 2: each rule's text becomes a checked `regex-syntax` HIR, with its rank.

mod ascii_case;
mod message;
mod parser;
mod properties;
mod subpattern;
mod tree;

use regex_syntax::hir::Hir;

use crate::diagnostics::Diagnostics;
use crate::syntax::{self, Definition, Encoding, Literal, Polarity, RuleKind};
use parser::Parser;
pub use properties::{is_lazy, is_nullable};

/// The valid rules of a definition.
pub struct Grammar<'d> {
    pub definition: &'d Definition,
    pub rules: Vec<Rule<'d>>,
    /// The distinct look-ahead patterns.
    pub contexts: Vec<Context<'d>>,
}

pub struct Rule<'d> {
    pub syntax: &'d syntax::Rule,
    pub hir: Hir,
    pub rank: Rank,
    pub contexts: Vec<(Polarity, ContextId)>,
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
    pub priority: usize,
    pub kind: RuleKind,
    pub looks_ahead: bool,
}

pub fn compile<'d>(definition: &'d Definition, diagnostics: &mut Diagnostics) -> Grammar<'d> {
    let parser = Parser::new(&definition.options.subpatterns, diagnostics);
    let mut grammar = Grammar { definition, rules: Vec::new(), contexts: Vec::new() };
    for rule in &definition.rules {
        let encoding = definition.options.encoding();
        let mut pattern = |literal: &Literal, kind, case| {
            let hir = parser.parse(literal, kind, case, diagnostics)?;
            diagnostics.check(check_encoding(hir, literal, encoding))
        };
        let hir = pattern(&rule.pattern, rule.kind, rule.case);
        let contexts: Vec<_> = rule
            .contexts()
            .map(|(polarity, literal)| {
                Some((
                    polarity,
                    Context { hir: pattern(literal, RuleKind::Regex, rule.case)?, literal },
                ))
            })
            .collect();
        match (hir, contexts.into_iter().collect()) {
            (Some(hir), _) if is_nullable(&hir) => {
                diagnostics.error(rule.pattern.span, message::matches_empty(definition, rule))
            }
            (Some(hir), Some(contexts)) => grammar.add(rule, hir, contexts),
            _ => {}
        }
    }
    grammar
}

impl<'d> Grammar<'d> {
    fn add(&mut self, syntax: &'d syntax::Rule, hir: Hir, contexts: Vec<(Polarity, Context<'d>)>) {
        let priority = syntax.priority.unwrap_or_else(|| match syntax.kind {
            RuleKind::Token => 2 * syntax.pattern.text.as_bytes().len(),
            RuleKind::Regex => properties::default_priority(&hir),
        });
        let looks_ahead = !contexts.is_empty() || properties::ends_with_assertion(&hir);
        let contexts = contexts
            .into_iter()
            .map(|(polarity, context)| (polarity, self.intern(context)))
            .collect();
        self.rules.push(Rule {
            syntax,
            hir,
            rank: Rank { priority, kind: syntax.kind, looks_ahead },
            contexts,
        });
    }

    fn intern(&mut self, context: Context<'d>) -> ContextId {
        ContextId(self.contexts.iter().position(|other| other.hir == context.hir).unwrap_or_else(
            || {
                self.contexts.push(context);
                self.contexts.len() - 1
            },
        ))
    }
}

fn check_encoding(hir: Hir, literal: &Literal, encoding: Encoding) -> syn::Result<Hir> {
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
    Err(syn::Error::new(literal.span, problem))
}
