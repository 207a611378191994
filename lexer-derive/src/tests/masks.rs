//! Which tokens the masks take. That they never take a wrong one is tested on real lexers.

use crate::analysis::masks::*;
use crate::analysis::{ActionId, Plan};
use proc_macro2::TokenStream;
use quote::quote;

use super::analysis::with_plan;

/// What the first mask set makes of a piece that starts with one byte and is followed by another.
fn token(plan: &Plan, [first, next]: [u8; 2]) -> String {
    let tables = &plan.fast.mask_sets[0].tables;
    let Entry { action, doubts } = tables.firsts[usize::from(first)];
    match action {
        _ if doubts >> tables.columns[usize::from(next)] & 1 == 1 => "?".to_owned(),
        ActionId::UNMATCHED => "error".to_owned(),
        _ => plan.actions.name(action),
    }
}

/// The shape of a grammar with a token for each of these patterns.
fn shape(options: TokenStream, patterns: &[&str]) -> Option<Shape> {
    let names = (0..patterns.len()).map(|index| quote::format_ident!("V{index}"));
    with_plan(quote!(#options enum T { #(#[regex(#patterns)] #names),* }), |plan| {
        plan.fast.mask_sets.first().map(|set| set.shape.clone())
    })
}

#[test]
fn a_piece_is_a_token_unless_the_next_byte_could_extend_it() {
    let input = quote!(
        #[lexer(skip r"\s+", skip "//[^\n]*")]
        enum T {
            #[regex(r"[\p{XID_Start}$]\p{XID_Continue}*")]
            Name,
            #[regex(r"[0-9]+")]
            Integer,
            #[regex(r"[0-9]+(\.|e)[0-9]+")]
            Real,
            #[regex("b?'[^']*'")]
            Text,
            #[token("/")]
            Slash,
            #[token("/=")]
            SlashEq,
        }
    );
    with_plan(input, |plan| {
        let pieces = [b"a'", b"b'", b"b/", b"1 ", b"1e", b"1.", b"/a", b"//", b"' ", b"@@"];
        let tokens = ["Name", "?", "Name", "Integer", "?", "?", "Slash", "?", "?", "error"];
        assert_eq!(pieces.map(|piece| token(plan, *piece)), tokens);
        // A Cyrillic word before an ideographic comma, and that comma itself.
        assert_eq!([[0xD0, 0xE3], [0xE3, 0x80]].map(|piece| token(plan, piece)), ["Name", "?"]);

        let tables = &plan.fast.mask_sets[0].tables;
        assert_eq!(Vec::from_iter(tables.pairs.iter().map(|pair| pair.1)), [*b"''", *b"/="]);
        let Wide::Words { leads, .. } = &tables.wide else { panic!("names hold wide characters") };
        assert_eq!(
            [0xC3, 0xD0, 0xE3, 0xE6].map(|lead| leads.contains(&lead)),
            [true, false, true, false]
        );
    });
}

#[test]
fn the_classes_come_from_the_rules() {
    let css = shape(quote!(#[lexer(skip "[ \n]")]), &["[a-z-][a-z0-9-]*", "[0-9]+"]).unwrap();
    assert!(css.words.contains(&b'-') && !css.words.contains(&b'_'));
    assert_eq!((&css.blanks[..], css.skips_blanks), (&b"\n "[..], true));

    let lossless = shape(quote!(), &["[a-z]+", "[ \t]+", "\n"]).unwrap();
    assert_eq!((&lossless.blanks[..], lossless.skips_blanks), (&b"\t "[..], false));

    let json = shape(quote!(#[lexer(skip " +")]), &[r#""([^"\\\n]|\\.)*""#, ","]).unwrap();
    assert_eq!(json.strings.unwrap().stops, b"\n\\");
}

#[test]
fn a_grammar_without_such_classes_has_no_masks() {
    assert!(shape(quote!(), &["[^{]+", "[{]"]).is_none());
    assert!(shape(quote!(#[lexer(skip " +")]), &["a", "bc", "[0-9]{4}"]).is_none());
    // A space may be the start of a longer skip, so it cannot be dropped alone.
    assert!(shape(quote!(#[lexer(skip " +(#[a-z]*)?")]), &["[a-z]+"]).is_none());
}

#[test]
fn modes_that_read_most_text_alike_share_their_masks() {
    let input = quote!(
        #[lexer(modes(Markup, Operand, Operator, Digits))]
        enum T {
            #[regex("[^?]+|[?]", switch = Operand)]
            Text,
            #[regex("[a-z]+", mode = Operand, switch = Operator)]
            #[regex("[a-z]+", mode = Operator)]
            Name,
            #[token("+", mode(Operand, Operator), switch = Operand)]
            Plus,
            #[token("-", mode(Operand, Operator), switch = Digits)]
            Minus,
            #[token("/", mode = Operator, switch = Operand)]
            Divide,
            #[regex("/[a-z]+/", mode = Operand, switch = Operator)]
            Regex,
            #[regex("[0-9]+", mode = Digits)]
            Number,
        }
    );
    with_plan(input, |plan| {
        let sets = plan.fast.mask_sets.iter().map(|set| &set.modes[..]);
        assert_eq!(Vec::from_iter(sets), [&[1, 2][..], &[3]]);
        assert_eq!([b"a ", b"+a", b"/ "].map(|piece| token(plan, *piece)), ["Name", "Plus", "?"]);
    });
}
