//! From a literal to its `Hir`.

use proc_macro2::{Ident, Span};
use regex_syntax::ast::Ast;
use regex_syntax::ast::parse::ParserBuilder;
use regex_syntax::hir::Hir;
use regex_syntax::hir::translate::TranslatorBuilder;
use syn::ext::IdentExt;

use super::case::Folder;
use super::message::Mistake;
use super::subpattern::{self, Reference, Size, Subpattern};
use super::tree::NESTING_LIMIT;
use crate::diagnostics::{Diagnostics, Error, Result};
use crate::syntax::{Case, Literal, RuleKind, Text};

pub struct Parser {
    names: Vec<String>,
    /// One for each of `names`, or `None` if that one has a mistake.
    subpatterns: Vec<Option<Subpattern>>,
}

/// A literal as regex syntax.
struct Source {
    text: String,
    /// Byte strings start with Unicode off.
    unicode: bool,
    span: Span,
}

impl Source {
    fn new(literal: &Literal, kind: RuleKind) -> Source {
        let spell = |&byte: &u8| match kind {
            RuleKind::Regex if byte.is_ascii() => char::from(byte).to_string(),
            _ => format!("\\x{byte:02X}"),
        };
        let text = match (&literal.text, kind) {
            (Text::Str(text), RuleKind::Regex) => text.clone(),
            (Text::Str(text), RuleKind::Token) => regex_syntax::escape(text),
            (Text::Bytes(bytes), _) => bytes.iter().map(spell).collect(),
        };
        Source { text, unicode: matches!(literal.text, Text::Str(_)), span: literal.span }
    }

    fn parse(&self) -> Result<(Ast, Vec<Reference>)> {
        let (masked, mut references) = subpattern::mask(&self.text);
        let parsed =
            ParserBuilder::new().nest_limit(NESTING_LIMIT).build().parse_with_comments(&masked);
        let parsed = parsed.map_err(|error| self.error(Mistake::in_syntax(&error, &self.text)))?;
        references.retain(|reference| !reference.is_in(&parsed.comments));
        Ok((parsed.ast, references))
    }

    fn translate(&self, mut ast: Ast, case: Case) -> Result<Hir> {
        Folder { case, unicode: self.unicode }.fold(&mut ast);
        let mut translator = TranslatorBuilder::new()
            .utf8(false)
            .unicode(self.unicode)
            .case_insensitive(case == Case::Ignore)
            .build();
        let translated = translator.translate(&self.text, &ast);
        translated.map_err(|error| self.error(Mistake::new(error.span(), error.kind())))
    }

    fn error(&self, mistake: Mistake) -> Error {
        Error::new(self.span, mistake.show(&self.text))
    }
}

impl Parser {
    /// Checks the subpatterns, which may use each other in any order.
    pub fn new(declared: &[(Ident, Literal)], diagnostics: &mut Diagnostics) -> Parser {
        let names = Vec::from_iter(declared.iter().map(|(name, _)| name.unraw().to_string()));
        let source = |index: usize| Source::new(&declared[index].1, RuleKind::Regex);
        let index_of = |used: &Reference| names.iter().position(|name| *name == used.name);
        let uses = |index| match source(index).parse() {
            Ok((_, references)) => references.iter().filter_map(index_of).collect(),
            Err(_) => Vec::new(),
        };
        let (order, cycles) = subpattern::dependency_order((0..names.len()).map(uses).collect());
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
        let mut parser = Parser { subpatterns: vec![None; names.len()], names };
        for index in order {
            parser.subpatterns[index] = parser.subpattern(&source(index), diagnostics);
        }
        parser
    }

    fn subpattern(&self, source: &Source, diagnostics: &mut Diagnostics) -> Option<Subpattern> {
        let (ast, size) = diagnostics.check(self.expand(source))??;
        let hir = diagnostics.check(source.translate(ast.clone(), Case::Exact))?;
        Some(Subpattern::new(ast, &hir, size, source.unicode))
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
        let (ast, _) = diagnostics.check(self.expand(&source))??;
        diagnostics.check(source.translate(ast, case))
    }

    /// The syntax tree with its references replaced. `None` if a subpattern in it has a mistake.
    fn expand(&self, source: &Source) -> Result<Option<(Ast, Size)>> {
        let ((mut ast, references), Parser { names, subpatterns }) = (source.parse()?, self);
        let size = subpattern::expand(&mut ast, &references, names, subpatterns, source.unicode);
        Ok(size.map_err(|mistake| source.error(mistake))?.map(|size| (ast, size)))
    }
}
