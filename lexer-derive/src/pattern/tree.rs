//! Parts of a syntax tree, for the passes that rewrite one.

use regex_syntax::ast::{self, Ast, ClassBracketed, ClassSet, ClassSetItem, FlagsItemKind, Span};

/// The depth of groups, classes and repetitions, counted through subpatterns.
pub const NESTING_LIMIT: u32 = 250;

/// The branches of an alternation, or the parts of a concatenation.
pub fn parts(ast: &mut Ast) -> &mut [Ast] {
    match ast {
        Ast::Alternation(alternation) => &mut alternation.asts,
        Ast::Concat(concat) => &mut concat.asts,
        _ => &mut [],
    }
}

type Visitor<'a> = &'a mut dyn FnMut(&mut ClassSetItem, u32);

/// Visits each item of a class after the item's own parts, and tells its depth.
pub fn each_item(set: &mut ClassSet, depth: u32, visit: Visitor) {
    fn of_item(item: &mut ClassSetItem, depth: u32, visit: Visitor) {
        if let ClassSetItem::Bracketed(class) = item {
            each_item(&mut class.kind, depth + 1, visit);
        } else if let ClassSetItem::Union(union) = item {
            union.items.iter_mut().for_each(|item| of_item(item, depth + 1, visit));
        }
        visit(item, depth);
    }
    match set {
        ClassSet::Item(item) => of_item(item, depth, visit),
        ClassSet::BinaryOp(operation) => {
            each_item(&mut operation.lhs, depth + 1, visit);
            each_item(&mut operation.rhs, depth + 1, visit);
        }
    }
}

/// A bracketed class of `items`.
pub fn bracket(span: Span, negated: bool, items: Vec<ClassSetItem>) -> ClassBracketed {
    ClassBracketed { span, negated, kind: ClassSet::union(ast::ClassSetUnion { span, items }) }
}

/// A class item for a range of characters, or of bytes where Unicode is off.
pub fn range<T: Into<char>>(span: Span, start: T, end: T) -> ClassSetItem {
    let kind = ast::LiteralKind::HexFixed(ast::HexLiteralKind::X);
    let literal = |c: T| ast::Literal { span, kind: kind.clone(), c: c.into() };
    ClassSetItem::Range(ast::ClassSetRange { span, start: literal(start), end: literal(end) })
}

/// `ast` in a group that turns `flag` on or off.
pub fn with_flag(ast: Ast, flag: ast::Flag, is_on: bool) -> Ast {
    let span = *ast.span();
    let kinds = (!is_on).then_some(FlagsItemKind::Negation).into_iter();
    let items = kinds.chain([FlagsItemKind::Flag(flag)]).map(|kind| ast::FlagsItem { span, kind });
    let flags = ast::Flags { span, items: items.collect() };
    Ast::group(ast::Group { span, kind: ast::GroupKind::NonCapturing(flags), ast: Box::new(ast) })
}
