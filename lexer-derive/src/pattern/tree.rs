//! Parts of a syntax tree, for the passes that rewrite one.

use regex_syntax::ast::{self, Ast};

/// The depth of groups, classes and repetitions, counted through subpatterns.
pub const NESTING_LIMIT: u32 = 250;

/// A bracketed class of `items`.
pub fn bracket(
    span: ast::Span,
    negated: bool,
    items: Vec<ast::ClassSetItem>,
) -> ast::ClassBracketed {
    ast::ClassBracketed {
        span,
        negated,
        kind: ast::ClassSet::union(ast::ClassSetUnion { span, items }),
    }
}

/// A class item for a range of characters, or of bytes where Unicode is off.
pub fn range(span: ast::Span, start: char, end: char) -> ast::ClassSetItem {
    let literal =
        |c| ast::Literal { span, kind: ast::LiteralKind::HexFixed(ast::HexLiteralKind::X), c };
    ast::ClassSetItem::Range(ast::ClassSetRange { span, start: literal(start), end: literal(end) })
}

/// `ast` in a group that turns `flag` on or off.
pub fn with_flag(ast: Ast, flag: ast::Flag, is_on: bool) -> Ast {
    let span = *ast.span();
    let kinds = (!is_on)
        .then_some(ast::FlagsItemKind::Negation)
        .into_iter()
        .chain([ast::FlagsItemKind::Flag(flag)]);
    let flags =
        ast::Flags { span, items: kinds.map(|kind| ast::FlagsItem { span, kind }).collect() };
    Ast::group(ast::Group { span, kind: ast::GroupKind::NonCapturing(flags), ast: Box::new(ast) })
}
