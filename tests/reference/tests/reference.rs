//! The judge is itself checked, against results worked out from the matching rules.

use lexer_reference::generate::{Texts, grammar};
use lexer_reference::{
    Case, Change, Context, Grammar, Item, Lexer, ModeOptions, Model, Rule, Unmatched,
};

/// Each item as its rule's index or its error, a colon and its text.
fn dump_with(options: Grammar, rules: &[Rule], text: &str) -> String {
    let model = Model::new(Grammar { rules: rules.to_vec(), ..options });
    let mut lexer = Lexer::new(&model, text.as_bytes());
    let mut items = Vec::new();
    while let Some(item) = lexer.next() {
        let slice = String::from_utf8_lossy(&text.as_bytes()[lexer.span.clone()]);
        items.push(match item {
            Item::Rule(index) => format!("{index}:{slice}"),
            other => format!("{other:?}:{slice}"),
        });
    }
    items.join(" ")
}

fn dump(rules: &[Rule], text: &str) -> String {
    dump_with(Grammar::default(), rules, text)
}

fn followed_by(regex: &str, context: &str, negated: bool) -> Rule {
    let context = Some(Context { regex: context.into(), negated });
    Rule { context, ..Rule::regex(regex) }
}

#[test]
fn length_then_priority_then_kind_then_look_ahead_then_order() {
    let rules = [
        Rule::skip(" "),
        Rule::regex("[a-z]+"),
        followed_by("[a-z]+", "!", false),
        followed_by("[a-z]+", "[!?]", false),
        Rule::token("a"),
        Rule::regex("b[a-z]"),
        Rule::regex("[!?]"),
    ];
    assert_eq!(dump(&rules, "bcd bc! a! x! x?"), "1:bcd 5:bc 6:! 4:a 6:! 2:x 6:! 3:x 6:?");
}

#[test]
fn only_a_lazy_match_stops_early() {
    assert_eq!(dump(&[Rule::regex("a|ab")], "ab"), "0:ab");
    assert_eq!(dump(&[Rule::regex("<.*?>")], "<a><b>"), "0:<a> 0:<b>");
    assert_eq!(dump(&[Rule::regex("a|ab|a.*?;")], "aba;ab"), "0:aba; 0:ab");
    assert_eq!(dump(&[Rule::regex("a.*?;|a.*")], "a;ab"), "0:a; 0:ab");
    assert_eq!(dump(&[Rule::regex("a;|a.*?;")], "a;ab;"), "0:a; 0:ab;");
}

#[test]
fn a_failed_context_falls_back_to_a_shorter_match() {
    assert_eq!(dump(&[followed_by("[0-9]+", "0", false)], "510"), "0:51 UnexpectedEnd:0");
    assert_eq!(dump(&[followed_by("a+", "b", true)], "aaba"), "0:a Unmatched:a Unmatched:b 0:a");
}

#[test]
fn anchors_see_both_sides_but_not_a_skipped_mark() {
    let rules = [Rule::regex("^a"), Rule::regex(r"\Ba\b"), Rule::regex(r"(?i)[aé]")];
    assert_eq!(dump(&rules, "\u{FEFF}aaéa"), "0:a 2:a 2:é 1:a");
    let keep = Grammar { bom: lexer_reference::Bom::Keep, ..Grammar::default() };
    assert_eq!(dump_with(keep, &rules, "\u{FEFF}a"), "Unmatched:\u{FEFF} 2:a");
}

#[test]
fn extent_and_kind_of_errors() {
    let rules = [Rule::token("ab←")];
    let under = |unmatched| dump_with(Grammar { unmatched, ..Grammar::default() }, &rules, "ab→ab");
    assert_eq!(under(Unmatched::Prefix), "Unmatched:ab Unmatched:→ UnexpectedEnd:ab");
    assert_eq!(
        under(Unmatched::Char),
        "Unmatched:a Unmatched:b Unmatched:→ UnexpectedEnd:a Unmatched:b"
    );
    assert_eq!(under(Unmatched::Run), "UnexpectedEnd:ab→ab");
    let bytes = Grammar { bytes: true, ..Grammar::default() };
    assert_eq!(dump_with(bytes, &rules, "é"), "Unmatched:\u{FFFD} Unmatched:\u{FFFD}");
}

#[test]
fn case_folding() {
    let rules = [
        Rule { case: Case::IgnoreAscii, priority: Some(9), ..Rule::token("sk") },
        Rule { case: Case::Ignore, ..Rule::token("sk") },
    ];
    assert_eq!(dump(&rules, "SKſ\u{212A}"), "0:SK 1:ſ\u{212A}");
}

#[test]
fn modes_nest_255_deep() {
    let rules = [
        Rule { modes: vec![0, 1], change: Some(Change::Push(1)), ..Rule::token("(") },
        Rule { modes: vec![1], change: Some(Change::Pop), ..Rule::token(")") },
    ];
    assert_eq!(dump(&rules, "())"), "0:( 1:) Unmatched:)");
    assert_eq!(dump(&rules, &"(".repeat(256)), "0:( ".repeat(255) + "TooDeep:(");
}

#[test]
fn generated_texts_reach_most_rules() {
    let (mut reached, mut total) = (0, 0);
    for index in 0..30 {
        let model = Model::new(grammar(0, index));
        let text = Texts::new(&model, 0).long(5000, 10);
        let items: Vec<Item> = Lexer::new(&model, &text).collect();
        for (index, _) in model.grammar.rules.iter().enumerate().filter(|(_, rule)| !rule.skip) {
            reached += usize::from(items.contains(&Item::Rule(index)));
            total += 1;
        }
    }
    assert!(reached * 10 >= total * 8, "{reached} of {total} rules won somewhere");
}

#[test]
fn a_lazy_part_grows_until_the_context_holds() {
    let rules = [followed_by("a.*?", ";", false), Rule::token(";")];
    assert_eq!(dump(&rules, "abc;a;"), "0:abc 1:; 0:a 1:;");
    assert_eq!(dump(&[followed_by("a+?", "a", true)], "aaa"), "0:aaa");
}

#[test]
fn a_gap_hides_no_token() {
    let rules = [Rule::token("aab"), Rule::token("ac")];
    let gap = Grammar { unmatched: Unmatched::Gap, ..Grammar::default() };
    assert_eq!(dump_with(gap, &rules, "?aacx"), "Unmatched:?a 1:ac Unmatched:x");
}

#[test]
fn look_behind_sees_skipped_text_but_not_a_skipped_mark() {
    let after = |regex: &str, negated| Rule {
        look_behinds: vec![Context { regex: regex.into(), negated }],
        ..Rule::regex("[a-z]")
    };
    let rules = [Rule::skip(" "), Rule::regex("[a-z]"), after("a ?", false), after(".", true)];
    assert_eq!(dump(&rules, "\u{FEFF}ab a c d"), "3:a 2:b 1:a 2:c 1:d");
}

#[test]
fn the_options_of_a_mode() {
    let inner =
        ModeOptions { includes: vec![1], otherwise: Some(Change::Pop), ..Default::default() };
    let outer =
        ModeOptions { unmatched: Some(Unmatched::Gap), fallback: true, ..Default::default() };
    let mode_options = vec![outer, ModeOptions::default(), inner];
    let rules = [
        Rule { change: Some(Change::Push(2)), ..Rule::token("(") },
        Rule { modes: vec![1], priority: Some(9), ..Rule::regex("[ab]") },
        Rule { modes: vec![2], ..Rule::regex("b") },
    ];
    let grammar = Grammar { modes: 3, mode_options, ..Grammar::default() };
    assert_eq!(dump_with(grammar, &rules, "(ab?a("), "0:( 1:a 2:b ModeFallback(0):?a 0:(");
}

#[test]
fn long_texts_have_their_full_length() {
    for index in 0..30 {
        let model = Model::new(grammar(0, index));
        let mut texts = Texts::new(&model, 0);
        assert!(texts.long(5_000, 10).len() >= 5_000 && texts.clean(5_000).len() >= 5_000);
    }
}
