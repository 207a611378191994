//! Ignoring case, where `regex-syntax` cannot or takes too long: `ignore(ascii_case)`, which it has
//! only with all of Unicode turned off, and wide classes, whose every character it would look up.
//!
//! This works on the syntax tree, because a class must be folded before it is negated.

use std::sync::LazyLock;

use regex_syntax::ast::{Ast, ClassSetItem, Flag, Flags};
use regex_syntax::hir::translate::Translator;
use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir};

use super::properties::as_class;
use super::tree::{bracket, each_item, parts, range, with_flag};
use crate::syntax::Case;

/// A range of more characters than this makes a class wide.
const NARROW: u32 = 4096;

/// The characters that have another case.
static CASED: LazyLock<ClassUnicode> = LazyLock::new(|| {
    members(&regex_syntax::parse(r"[\p{CWCM}\p{CWCF}]").expect("the properties exist"))
});

/// The flags in force at a node.
#[derive(Clone, Copy)]
pub struct Folder {
    pub case: Case,
    pub unicode: bool,
}

impl Folder {
    pub fn fold(&mut self, ast: &mut Ast) {
        match ast {
            Ast::Flags(set) => self.set(&set.flags),
            Ast::Repetition(repetition) => self.fold(&mut repetition.ast),
            Ast::Group(group) => {
                let mut inside = *self;
                group.flags().into_iter().for_each(|flags| inside.set(flags));
                inside.fold(&mut group.ast);
            }
            Ast::Literal(literal)
                if self.case == Case::IgnoreAscii && literal.c.is_ascii_alphabetic() =>
            {
                *ast = class_of(ClassSetItem::Literal((**literal).clone()));
                self.fold(ast);
            }
            Ast::ClassUnicode(class) if self.case != Case::Exact => {
                *ast = class_of(ClassSetItem::Unicode((**class).clone()));
                self.fold(ast);
            }
            Ast::ClassBracketed(class) if self.case == Case::IgnoreAscii => {
                each_item(&mut class.kind, 0, &mut |item, _| fold_item(item, other_ascii_cases));
            }
            Ast::ClassBracketed(class) if self.case == Case::Ignore && self.unicode => {
                let mut has_wide_item = false;
                each_item(&mut class.kind, 0, &mut |item, _| has_wide_item |= is_wide(item));
                if has_wide_item {
                    each_item(&mut class.kind, 0, &mut |item, _| fold_item(item, other_cases));
                    *ast = with_flag(ast.clone(), Flag::CaseInsensitive, false);
                }
            }
            _ => parts(ast).iter_mut().for_each(|part| self.fold(part)),
        }
    }

    fn set(&mut self, flags: &Flags) {
        self.unicode = flags.flag_state(Flag::Unicode).unwrap_or(self.unicode);
        match flags.flag_state(Flag::CaseInsensitive) {
            Some(true) => self.case = Case::Ignore,
            Some(false) => self.case = Case::Exact,
            None => {}
        }
    }
}

fn class_of(item: ClassSetItem) -> Ast {
    Ast::class_bracketed(bracket(*item.span(), false, vec![item]))
}

fn is_wide(item: &ClassSetItem) -> bool {
    match item {
        ClassSetItem::Empty(_) | ClassSetItem::Literal(_) | ClassSetItem::Union(_) => false,
        ClassSetItem::Range(range) => range.end.c as u32 - range.start.c as u32 > NARROW,
        ClassSetItem::Ascii(class) => class.negated,
        ClassSetItem::Bracketed(class) => class.negated,
        ClassSetItem::Perl(_) | ClassSetItem::Unicode(_) => true,
    }
}

/// An item that does not translate gains nothing here, and is reported with the whole pattern.
fn fold_item(item: &mut ClassSetItem, missing: fn(&ClassUnicode) -> ClassUnicode) {
    let negated = match item {
        ClassSetItem::Ascii(class) => std::mem::take(&mut class.negated),
        ClassSetItem::Unicode(class) => {
            let negated = class.is_negated();
            class.negated ^= negated;
            negated
        }
        ClassSetItem::Literal(_) | ClassSetItem::Range(_) => false,
        // `\w`, `\d` and `\s` hold every case of their members, and the rest only hold other items.
        _ => return,
    };
    let span = *item.span();
    let own = Translator::new().translate("", &class_of(item.clone()));
    let missing = own.map_or(ClassUnicode::empty(), |hir| missing(&members(&hir)));
    let items =
        missing.iter().map(|part| range(span, part.start(), part.end())).chain([item.clone()]);
    *item = ClassSetItem::Bracketed(Box::new(bracket(span, negated, items.collect())));
}

fn members(hir: &Hir) -> ClassUnicode {
    let Some(Class::Unicode(class)) = as_class(hir) else { return ClassUnicode::empty() };
    class
}

fn other_ascii_cases(class: &ClassUnicode) -> ClassUnicode {
    let holds = |&letter: &u8| {
        class.iter().any(|range| (range.start()..=range.end()).contains(&letter.into()))
    };
    let others =
        (b'A'..=b'Z').chain(b'a'..=b'z').filter(holds).map(|letter| char::from(letter ^ 0x20));
    ClassUnicode::new(others.map(|c| ClassUnicodeRange::new(c, c)))
}

fn other_cases(class: &ClassUnicode) -> ClassUnicode {
    let mut cased = CASED.clone();
    cased.intersect(class);
    // A class that a set operation made may be marked as folded already.
    let mut others = ClassUnicode::new(cased.iter().copied());
    others.case_fold_simple();
    others.difference(class);
    others
}

#[test]
fn wide_classes_fold_as_the_library_would_fold_them() {
    let classes = [
        r"[\w\W]",
        r"[^\x00-k\x{300}-\x{10FFFF}]",
        r"\p{Lu}",
        r"\P{Ll}",
        r"\p{sc!=Greek}",
        r"[[^K]--\p{Greek}]",
        r"[[:^upper:]&&\p{Latin}]",
        r"[\x{1000}-\x{1FFF0}s]",
        r"\p{Any}",
        r"(?-i:\p{Lu})[\dſ]",
    ];
    for class in classes {
        let pattern = format!("(?i){class}");
        let mut ast = regex_syntax::ast::parse::Parser::new().parse(&pattern).unwrap();
        Folder { case: Case::Exact, unicode: true }.fold(&mut ast);
        assert!(
            Translator::new().translate("", &ast).unwrap()
                == regex_syntax::parse(&pattern).unwrap(),
            "{class}"
        );
    }
    let mut uncased = CASED.clone();
    uncased.negate();
    let mut folded = ClassUnicode::new(uncased.iter().copied());
    folded.case_fold_simple();
    let mut cased = ClassUnicode::new(CASED.iter().copied());
    cased.case_fold_simple();
    assert!(folded == uncased && cased == *CASED);
}
