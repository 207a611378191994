//! Builds a lossless rowan tree of S-expressions: white space, comments and mistakes are all in
//! it, so its text is the source again, as a formatter or an editor needs.
//!
//! `cargo run -p lexer-parsers --example rowan -- FILE`

#[path = "../input/mod.rs"]
mod input;

use std::process::ExitCode;

use lexer_runtime::Lexer;
use rowan::{GreenNodeBuilder, Language};

/// One enum serves for tokens and nodes. Nothing is skipped, not even a byte-order mark.
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[lexer(bom = keep)]
enum Kind {
    #[regex(r"[\s\u{FEFF}]+")]
    Space,
    #[regex(r";[^\r\n]*")]
    Comment,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[regex(r"[\w+*/<=>!?-]+")]
    Atom,
    #[regex(r#""([^"\\]|\\(?s:.))*""#)]
    String,
    #[lexer(fallback)]
    Unknown,

    // A variant without a rule is never a token.
    List,
    Error,
    Root,
}

impl Kind {
    /// In the order of their numbers.
    const ALL: [Self; 10] = {
        use Kind::*;
        [Space, Comment, Open, Close, Atom, String, Unknown, List, Error, Root]
    };
}

impl From<Kind> for rowan::SyntaxKind {
    fn from(kind: Kind) -> Self {
        Self(kind as u16)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Lisp {}

impl Language for Lisp {
    type Kind = Kind;

    fn kind_from_raw(raw: rowan::SyntaxKind) -> Kind {
        Kind::ALL[usize::from(raw.0)]
    }

    fn kind_to_raw(kind: Kind) -> rowan::SyntaxKind {
        kind.into()
    }
}

type Node = rowan::SyntaxNode<Lisp>;

/// Dropping a tree recurses, so one of any depth could overflow the stack.
const MAX_DEPTH: usize = 200;

/// Never fails: a stray `)`, a `(` that nests too deeply, or a list that is not closed, becomes an
/// `Error` node.
fn parse(source: &str) -> Node {
    let mut tree = GreenNodeBuilder::new();
    let mut open_lists = Vec::new();
    tree.start_node(Kind::Root.into());
    for (kind, span) in Kind::lexer(source).spanned() {
        let kind = kind.expect("with a fallback and no callbacks there are no errors");
        let here = tree.checkpoint();
        tree.token(kind.into(), &source[span]);
        match kind {
            Kind::Open if open_lists.len() == MAX_DEPTH => wrap(&mut tree, here, Kind::Error),
            Kind::Open => open_lists.push(here),
            Kind::Close => match open_lists.pop() {
                Some(start) => wrap(&mut tree, start, Kind::List),
                None => wrap(&mut tree, here, Kind::Error),
            },
            _ => {}
        }
    }
    while let Some(start) = open_lists.pop() {
        wrap(&mut tree, start, Kind::Error);
    }
    tree.finish_node();
    Node::new_root(tree.finish())
}

/// Makes a node of all that was added since `start`.
fn wrap(tree: &mut GreenNodeBuilder, start: rowan::Checkpoint, kind: Kind) {
    tree.start_node_at(start, kind.into());
    tree.finish_node();
}

fn main() -> ExitCode {
    input::run("(print \"area\" (* r r)) ; m²", |source, out| {
        Ok(write!(out, "{:#?}", parse(source))?)
    })
}

#[test]
fn every_kind_survives_its_number() {
    for kind in Kind::ALL {
        assert_eq!(Lisp::kind_from_raw(kind.into()), kind);
    }
    assert_eq!(Kind::ALL.len(), Kind::Root as usize + 1);
}

#[test]
fn the_tree_holds_trivia_and_mistakes() {
    let expected = r#"Root@0..9
  List@0..5
    Open@0..1 "("
    Atom@1..2 "a"
    Space@2..3 " "
    Unknown@3..4 "@"
    Close@4..5 ")"
  Error@5..6
    Close@5..6 ")"
  Error@6..9
    Open@6..7 "("
    Comment@7..9 ";b"
"#;
    assert_eq!(format!("{:#?}", parse("(a @))(;b")), expected);
}

#[test]
fn the_tree_spells_the_source_wherever_it_is_cut() {
    let source = "\u{FEFF}(é \"a\\\"b\" ; c\r\n (🌲 #)))";
    for (cut, _) in source.char_indices() {
        for part in [&source[..cut], &source[cut..]] {
            assert_eq!(parse(part).to_string(), part);
        }
    }
}

#[test]
fn deep_nesting_is_cut_off_and_loses_no_text() {
    let source = "(".repeat(20_000);
    let tree = parse(&source);
    assert_eq!(tree.last_token().unwrap().parent_ancestors().count(), MAX_DEPTH + 2);
    assert_eq!(tree.to_string(), source);
}
