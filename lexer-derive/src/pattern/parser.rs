//! From a literal to its `Hir`.

use std::fmt::Write;

use proc_macro2::Ident;
use regex_syntax::ast::Ast;
use regex_syntax::ast::parse::ParserBuilder;
use regex_syntax::hir::Hir;
use regex_syntax::hir::translate::TranslatorBuilder;
use syn::ext::IdentExt;

use super::case::Folder;
use super::message::Mistake;
use super::subpattern::{self, Reference, Subpattern, Subpatterns};
use super::tree::NESTING_LIMIT;
use crate::diagnostics::Diagnostics;
use crate::syntax::{Case, Literal, RuleKind, Text};

pub struct Parser {
    subpatterns: Subpatterns,
}

/// A literal as regex syntax.
struct Source {
    text: String,
    /// Byte strings start with Unicode off.
    unicode: bool,
}

impl Source {
    fn new(literal: &Literal, kind: RuleKind) -> Source {
        let text = match (&literal.text, kind) {
            (Text::Str(text), RuleKind::Regex) => text.clone(),
            (Text::Str(text), RuleKind::Token) => regex_syntax::escape(text),
            (Text::Bytes(bytes), _) => bytes.iter().fold(String::new(), |mut text, &byte| {
                if byte.is_ascii() && kind == RuleKind::Regex {
                    text.push(byte.into());
                } else {
                    write!(text, "\\x{byte:02X}").expect("a string takes any text");
                }
                text
            }),
        };
        Source { text, unicode: matches!(literal.text, Text::Str(_)) }
    }

    fn parse(&self) -> Result<(Ast, Vec<Reference>), Mistake> {
        let (masked, mut references) = subpattern::mask(&self.text);
        let parsed =
            ParserBuilder::new().nest_limit(NESTING_LIMIT).build().parse_with_comments(&masked);
        let parsed = parsed.map_err(|error| Mistake::in_syntax(&error, &self.text))?;
        subpattern::outside(&mut references, &parsed.comments);
        Ok((parsed.ast, references))
    }

    fn translate(&self, mut ast: Ast, case: Case) -> Result<Hir, Mistake> {
        Folder { case, unicode: self.unicode }.fold(&mut ast);
        let mut translator = TranslatorBuilder::new()
            .utf8(false)
            .unicode(self.unicode)
            .case_insensitive(case == Case::Ignore)
            .build();
        translator
            .translate(&self.text, &ast)
            .map_err(|error| Mistake::new(error.span(), error.kind()))
    }

    fn report<T>(
        &self,
        result: Result<T, Mistake>,
        literal: &Literal,
        diagnostics: &mut Diagnostics,
    ) -> Option<T> {
        result.map_err(|mistake| diagnostics.error(literal.span, mistake.show(&self.text))).ok()
    }
}

impl Parser {
    /// Checks the subpatterns, which may use each other in any order.
    pub fn new(declared: &[(Ident, Literal)], diagnostics: &mut Diagnostics) -> Parser {
        let names: Vec<String> =
            declared.iter().map(|(name, _)| name.unraw().to_string()).collect();
        let sources: Vec<Source> =
            declared.iter().map(|(_, literal)| Source::new(literal, RuleKind::Regex)).collect();
        let uses: Vec<Vec<Reference>> = sources
            .iter()
            .map(|source| source.parse().map_or(Vec::new(), |parsed| parsed.1))
            .collect();
        let (order, cycles) = subpattern::dependency_order(&names, &uses);
        for cycle in cycles {
            let path: Vec<&str> =
                cycle.iter().chain(cycle.first()).map(|&index| names[index].as_str()).collect();
            let message = format!(
                "the subpattern `{}` uses itself: {}\nhelp: a pattern cannot nest; call `lex.bump_nested(…)` in a callback, or use modes",
                path[0],
                path.join(" -> ")
            );
            diagnostics.error(declared[cycle[0]].1.span, message);
        }
        let mut parser = Parser { subpatterns: Subpatterns::new(names) };
        for index in order {
            let source = &sources[index];
            if let Some(Some(subpattern)) =
                source.report(parser.subpattern(source), &declared[index].1, diagnostics)
            {
                parser.subpatterns.define(index, subpattern);
            }
        }
        parser
    }

    fn subpattern(&self, source: &Source) -> Result<Option<Subpattern>, Mistake> {
        let (mut ast, references) = source.parse()?;
        let Some(size) = self.subpatterns.expand(&mut ast, &references, source.unicode)? else {
            return Ok(None);
        };
        let hir = source.translate(ast.clone(), Case::Exact)?;
        Ok(Some(Subpattern::new(ast, &hir, size, source.unicode)))
    }

    /// `None` if the literal, or a subpattern that it uses, has been reported.
    pub fn parse(
        &self,
        literal: &Literal,
        kind: RuleKind,
        case: Case,
        diagnostics: &mut Diagnostics,
    ) -> Option<Hir> {
        if kind == RuleKind::Token && case == Case::Exact {
            return Some(Hir::literal(literal.text.as_bytes()));
        }
        let source = Source::new(literal, kind);
        source.report(self.pattern(&source, case), literal, diagnostics)?
    }

    fn pattern(&self, source: &Source, case: Case) -> Result<Option<Hir>, Mistake> {
        let (mut ast, references) = source.parse()?;
        if self.subpatterns.expand(&mut ast, &references, source.unicode)?.is_none() {
            return Ok(None);
        }
        source.translate(ast, case).map(Some)
    }
}
