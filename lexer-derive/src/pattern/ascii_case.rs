//! `ignore(ascii_case)`, which `regex-syntax` has only with all of Unicode turned off.
//!
//! It works on the syntax tree because a class must be folded before it is negated.

use regex_syntax::ast::{Ast, ClassSet, ClassSetItem};
use regex_syntax::hir::translate::Translator;
use regex_syntax::hir::{Class, HirKind};

use super::tree::{bracket, range};

pub fn fold(ast: &mut Ast) {
    let item = match ast {
        Ast::Literal(literal) if literal.c.is_ascii_alphabetic() => {
            ClassSetItem::Literal((**literal).clone())
        }
        Ast::ClassUnicode(class) => ClassSetItem::Unicode((**class).clone()),
        Ast::ClassBracketed(class) => return fold_set(&mut class.kind),
        Ast::Repetition(repetition) => return fold(&mut repetition.ast),
        Ast::Group(group) => return fold(&mut group.ast),
        Ast::Alternation(alternation) => return alternation.asts.iter_mut().for_each(fold),
        Ast::Concat(concat) => return concat.asts.iter_mut().for_each(fold),
        _ => return,
    };
    *ast = Ast::class_bracketed(bracket(*item.span(), false, vec![item]));
    fold(ast);
}

fn fold_set(set: &mut ClassSet) {
    match set {
        ClassSet::Item(item) => fold_item(item),
        ClassSet::BinaryOp(operation) => {
            fold_set(&mut operation.lhs);
            fold_set(&mut operation.rhs);
        }
    }
}

fn fold_item(item: &mut ClassSetItem) {
    let negated = match item {
        ClassSetItem::Empty(_) | ClassSetItem::Perl(_) => return,
        ClassSetItem::Bracketed(class) => return fold_set(&mut class.kind),
        ClassSetItem::Union(union) => return union.items.iter_mut().for_each(fold_item),
        ClassSetItem::Literal(_) | ClassSetItem::Range(_) => false,
        ClassSetItem::Ascii(class) => std::mem::take(&mut class.negated),
        ClassSetItem::Unicode(class) => {
            let negated = class.is_negated();
            class.negated ^= negated;
            negated
        }
    };
    let span = *item.span();
    let other_cases = letters_in(item).into_iter().map(|letter| char::from(letter ^ 0x20));
    let items =
        other_cases.map(|letter| range(span, letter, letter)).chain([item.clone()]).collect();
    *item = ClassSetItem::Bracketed(Box::new(bracket(span, negated, items)));
}

/// An item that does not translate has no letters here, and is reported with the whole pattern.
fn letters_in(item: &ClassSetItem) -> Vec<u8> {
    let class = Ast::class_bracketed(bracket(*item.span(), false, vec![item.clone()]));
    let Ok(hir) = Translator::new().translate("", &class) else { return Vec::new() };
    let holds = |letter: &u8| match hir.kind() {
        HirKind::Literal(literal) => *literal.0 == [*letter],
        HirKind::Class(Class::Unicode(class)) => {
            class.iter().any(|range| (range.start()..=range.end()).contains(&char::from(*letter)))
        }
        _ => false,
    };
    (b'A'..=b'Z').chain(b'a'..=b'z').filter(holds).collect()
}
