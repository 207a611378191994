//! `(?&name)`: references are replaced in the syntax tree, never pasted as text.
//!
//! `regex-syntax` does not know them, so each is first masked as `\p{name}`. That parses both
//! inside and outside a class, and has the same length, so the places of errors stay right.

use regex_syntax::ast::{self, Ast, ClassSetItem, Flag};
use regex_syntax::hir::{Class, Hir};

use super::message::Mistake;
use super::properties::as_class;
use super::tree::{NESTING_LIMIT, bracket, each_item, parts, range, with_flag};
use crate::diagnostics::unknown;

/// The nodes that subpatterns may add to one pattern. A few lines can ask for billions.
const EXPANSION_LIMIT: usize = 100_000;

/// A class can hold hundreds of ranges, so it counts as this many nodes.
const CLASS_WEIGHT: usize = 50;

pub struct Reference {
    offset: usize,
    pub name: String,
}

impl Reference {
    /// Whether it lies in one of the `comments` of `(?x)`.
    pub fn is_in(&self, comments: &[ast::Comment]) -> bool {
        let later = comments.partition_point(|comment| comment.span.end.offset <= self.offset);
        comments.get(later).is_some_and(|comment| comment.span.start.offset <= self.offset)
    }
}

/// The text with all that looks like a reference masked, and those references.
pub fn mask(text: &str) -> (String, Vec<Reference>) {
    let (mut masked, mut references) = (String::new(), Vec::new());
    let mut escaped = false;
    while let Some(c) = text[masked.len()..].chars().next() {
        let name = text[masked.len()..].strip_prefix("(?&").and_then(|rest| {
            let len = rest.find(|c: char| !c.is_alphanumeric() && c != '_')?;
            (len > 0 && rest[len..].starts_with(')')).then(|| &rest[..len])
        });
        match name {
            Some(name) if !escaped => {
                references.push(Reference { offset: masked.len(), name: name.to_owned() });
                masked += &format!("\\p{{{name}}}");
            }
            _ => masked.push(c),
        }
        escaped = c == '\\' && !escaped;
    }
    (masked, references)
}

/// The subpatterns in an order in which each follows those that it uses, and the cycles that
/// keep the others out of it.
pub fn dependency_order(uses: Vec<Vec<usize>>) -> (Vec<usize>, Vec<Vec<usize>>) {
    let (mut order, mut cycles) = (Vec::new(), Vec::new());
    let mut done = vec![false; uses.len()];
    for root in 0..uses.len() {
        let mut path = vec![root];
        while let Some(&last) = path.last() {
            match uses[last].iter().find(|&&used| !done[used]).filter(|_| !done[last]) {
                Some(used) => match path.iter().position(|open| open == used) {
                    Some(start) => {
                        path[start..].iter().for_each(|&member| done[member] = true);
                        cycles.push(path.split_off(start));
                    }
                    None => path.push(*used),
                },
                None => {
                    order.extend((!std::mem::replace(&mut done[last], true)).then_some(last));
                    path.pop();
                }
            }
        }
    }
    (order, cycles)
}

#[derive(Clone, Copy, Default)]
pub struct Size {
    nodes: usize,
    depth: u32,
}

#[derive(Clone)]
pub struct Subpattern {
    /// In a group that sets its own Unicode flag.
    ast: Ast,
    size: Size,
    /// What it matches, if that is one character or byte.
    class: Option<Class>,
}

impl Subpattern {
    pub fn new(ast: Ast, hir: &Hir, size: Size, unicode: bool) -> Subpattern {
        Subpattern { ast: with_flag(ast, Flag::Unicode, unicode), size, class: as_class(hir) }
    }
}

/// Replaces the `references` in `ast`. `None` if one is to a subpattern that has a mistake.
pub fn expand(
    ast: &mut Ast,
    references: &[Reference],
    names: &[String],
    subpatterns: &[Option<Subpattern>],
    unicode: bool,
) -> Result<Option<Size>, Mistake> {
    let mut expander = Expander { references, names, subpatterns, unicode, ..Expander::default() };
    expander.node(ast, 0)?;
    Ok((!expander.meets_mistake).then_some(expander.size))
}

#[derive(Default)]
struct Expander<'a> {
    references: &'a [Reference],
    names: &'a [String],
    subpatterns: &'a [Option<Subpattern>],
    /// The `u` flag at the node in hand.
    unicode: bool,
    size: Size,
    added: usize,
    meets_mistake: bool,
}

impl<'a> Expander<'a> {
    fn node(&mut self, ast: &mut Ast, depth: u32) -> Result<(), Mistake> {
        let is_class =
            matches!(ast, Ast::ClassUnicode(_) | Ast::ClassPerl(_) | Ast::ClassBracketed(_));
        self.count(if is_class { CLASS_WEIGHT } else { 1 }, depth);
        match ast {
            Ast::ClassUnicode(class) => {
                if let Some(subpattern) = self.resolve(&class.span, depth)? {
                    *ast = subpattern.ast.clone();
                }
            }
            Ast::ClassBracketed(class) => {
                let mut result = Ok(());
                each_item(&mut class.kind, depth + 1, &mut |item, depth| {
                    if result.is_ok() {
                        result = self.item(item, depth);
                    }
                });
                result?;
            }
            Ast::Flags(set) => self.set_flags(Some(&set.flags)),
            Ast::Repetition(repetition) => self.node(&mut repetition.ast, depth + 1)?,
            Ast::Group(group) => {
                let outside = self.unicode;
                self.set_flags(group.flags());
                self.node(&mut group.ast, depth + 1)?;
                self.unicode = outside;
            }
            _ => parts(ast).iter_mut().try_for_each(|part| self.node(part, depth + 1))?,
        }
        Ok(())
    }

    fn item(&mut self, item: &mut ClassSetItem, depth: u32) -> Result<(), Mistake> {
        self.count(1, depth);
        let ClassSetItem::Unicode(ast::ClassUnicode { span, .. }) = *item else { return Ok(()) };
        if let Some(subpattern) = self.resolve(&span, depth)? {
            let members = self.members(subpattern, span)?;
            *item = ClassSetItem::Bracketed(Box::new(bracket(span, false, members)));
        }
        Ok(())
    }

    fn members(&self, of: &Subpattern, span: ast::Span) -> Result<Vec<ClassSetItem>, Mistake> {
        let (problem, help) = match &of.class {
            Some(Class::Unicode(class)) if self.unicode || class.is_ascii() => {
                return Ok(class.iter().map(|it| range(span, it.start(), it.end())).collect());
            }
            Some(Class::Bytes(class)) if !self.unicode || class.is_ascii() => {
                return Ok(class.iter().map(|it| range(span, it.start(), it.end())).collect());
            }
            Some(_) => (
                "a class cannot hold both bytes and Unicode characters",
                "write both patterns as strings, or both as byte strings",
            ),
            None => (
                "this subpattern is not a class, so it cannot stand inside `[…]`",
                "declare it as a class, such as \"[a-z]\", or use it outside the brackets with `|`",
            ),
        };
        Err(Mistake { help: Some(help), ..Mistake::new(&span, problem) })
    }

    /// The subpattern that the class at `span` masks, if it masks one.
    fn resolve(&mut self, span: &ast::Span, depth: u32) -> Result<Option<&'a Subpattern>, Mistake> {
        let found = self.references.binary_search_by_key(&span.start.offset, |it| it.offset);
        let Ok(found) = found else { return Ok(None) };
        let (name, names) = (&self.references[found].name, self.names);
        let index = names.iter().position(|other| other == name).ok_or_else(|| Mistake {
            help: names.is_empty().then_some("add `subpattern name = \"…\"` to the enum's options"),
            ..Mistake::new(span, unknown("subpattern", name, names))
        })?;
        let Some(subpattern) = &self.subpatterns[index] else {
            self.meets_mistake = true;
            return Ok(None);
        };
        self.count(subpattern.size.nodes, depth + 1 + subpattern.size.depth);
        self.added += subpattern.size.nodes;
        if self.size.depth > NESTING_LIMIT {
            return Err(Mistake::too_deep(span));
        } else if self.added > EXPANSION_LIMIT {
            let problem = format!(
                "the subpatterns here expand past the limit of {EXPANSION_LIMIT} nodes, which cannot be raised"
            );
            return Err(Mistake::new(span, problem));
        }
        Ok(Some(subpattern))
    }

    fn count(&mut self, nodes: usize, depth: u32) {
        self.size = Size { nodes: self.size.nodes + nodes, depth: self.size.depth.max(depth) };
    }

    fn set_flags(&mut self, flags: Option<&ast::Flags>) {
        self.unicode =
            flags.and_then(|flags| flags.flag_state(Flag::Unicode)).unwrap_or(self.unicode);
    }
}
