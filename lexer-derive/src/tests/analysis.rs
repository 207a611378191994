use crate::analysis::*;
use proc_macro2::TokenStream;
use quote::quote;

use crate::automaton::StateId;
use crate::diagnostics::Diagnostics;
use crate::syntax::{self, Backend, Dialect};

pub(super) fn with_plan<T>(input: TokenStream, inspect: impl FnOnce(&Plan) -> T) -> T {
    let mut diagnostics = Diagnostics::default();
    let definition = syntax::parse(&syn::parse2(input).unwrap(), Dialect::Lexer, &mut diagnostics);
    let grammar = crate::pattern::compile(&definition, &mut diagnostics);
    let plan = plan(&grammar, &mut diagnostics);
    assert!(!diagnostics.has_errors(), "{}", diagnostics.into_tokens());
    inspect(&plan)
}

fn state_after(plan: &Plan, text: &str) -> StateId {
    text.chars().fold(plan.fast.dfa.starts[0][0], |state, c| {
        plan.fast.dfa.next(state, plan.alphabet.class_of(c.into()))
    })
}

fn hashed(plan: &Plan, mode: usize) -> Vec<String> {
    let entries = plan.fast.keywords[mode].iter().flat_map(|table| &table.entries);
    entries.map(|(_, action)| plan.actions.name(*action)).collect()
}

#[test]
fn keywords_leave_the_automaton_only_if_a_rule_hosts_them() {
    let input = quote!(
        enum T {
            #[regex("[a-z]+")]
            Name,
            #[token("if")]
            If,
            #[regex("else")]
            Else,
            #[token("#if")]
            Unhosted,
            #[token("in", followed_by = " ")]
            Conditional,
            #[token("abcdefghijklmnopqrstuvwxyzabcdefg")]
            TooLong,
        }
    );
    with_plan(input, |plan| {
        assert_eq!(hashed(plan, 0), ["If", "Else"]);
        assert_eq!(state_after(plan, "else"), state_after(plan, "zz"));
    });
}

#[test]
fn keywords_are_hashed_by_mode() {
    let input = quote!(
        #[lexer(modes(A, B))]
        enum T {
            #[regex("[a-z]+", mode(A, B))]
            Name,
            #[token("end")]
            End,
            #[token("end", mode = B)]
            Stop,
        }
    );
    with_plan(input, |plan| assert_eq!([hashed(plan, 0), hashed(plan, 1)], [["End"], ["Stop"]]));
}

#[test]
fn keywords_that_fold_alike_are_not_both_hashed() {
    let input = quote!(
        enum T {
            #[regex("[a-zA-Z]+")]
            Name,
            #[token("if", ignore(case))]
            If,
            #[token("self")]
            Value,
            #[token("Self")]
            Type,
        }
    );
    with_plan(input, |plan| assert_eq!(hashed(plan, 0), ["If", "Value"]));
}

#[test]
fn a_long_s_in_a_hashed_keyword_defers() {
    let input = quote!(
        enum T {
            #[regex("[a-zA-Z]+")]
            Name,
            #[token("as", ignore(case))]
            As,
        }
    );
    with_plan(input, |plan| {
        assert_eq!(hashed(plan, 0), ["As"]);
        let state = state_after(plan, "aſ");
        assert_ne!(state, StateId::DEAD);
        assert_eq!(plan.fast.exits[state.index()], Exit::Action(ActionId::DEFER));
    });
}

#[test]
fn seven_hundred_keywords_all_hash() {
    let mut random = fastrand::Rng::with_seed(7);
    let variants = (0..700).map(|index| {
        let text: String = (0..random.usize(2..10)).map(|_| random.lowercase()).collect();
        let (text, name) = (format!("{text}{index}"), quote::format_ident!("K{index}"));
        quote!(#[token(#text, ignore(case))] #name)
    });
    let input = quote!(enum T { #[regex(r"\p{XID_Start}\p{XID_Continue}*")] Name, #(#variants),* });
    with_plan(input, |plan| {
        assert_eq!(hashed(plan, 0).len(), 700);
        assert!(plan.fast.dfa.len() < 10);
    });
}

#[test]
fn a_back_end_rolls_back_to_a_token_that_has_no_look_ahead() {
    let input = quote!(
        enum T {
            #[regex("[0-9]+(x[+-]?[0-9]+)?")]
            Number,
            #[regex("a( +b)?|c(éd)?")]
            Letters,
            #[regex(r"\.|\.{4}", followed_by = "ab")]
            Dots,
        }
    );
    with_plan(input, |plan| {
        let exit = |text| exit(plan, text);
        assert_eq!(["12", "12x", "12x+", "a  ", "cé"].map(exit), ["Number", "<", "<", "<", "<"]);
        assert_eq!(["", "..."].map(exit), ["deferred"; 2]);
    });
}

/// What becomes of a scan of `text`: `<` if it rolls back, and `?` if the next text decides.
fn exit(plan: &Plan, text: &str) -> String {
    match plan.fast.exits[state_after(plan, text).index()] {
        _ if state_after(plan, text) == StateId::DEAD => "stopped before".into(),
        Exit::RollBack(_) => "<".into(),
        Exit::Action(ActionId::DEFER) => "deferred".into(),
        Exit::Action(action) if action >= ActionId::FIRST_QUESTION => "?".into(),
        Exit::Action(action) => plan.actions.name(action),
    }
}

#[test]
fn look_ahead_is_a_question_only_where_the_next_character_can_choose_another_rule() {
    let input = quote!(
        enum T {
            #[regex(r"if\b")]
            If,
            #[regex(r"[a-z]+")]
            Name,
            #[regex(r"[0-9]+\.(e[0-9])?", not_followed_by = r"\.")]
            Real,
            #[token("#", followed_by = "ab")]
            Hash,
        }
    );
    with_plan(input, |plan| {
        let exit = |text| exit(plan, text);
        assert_eq!(["if", "if ", "#"].map(exit), ["?", "stopped before", "?"]);
        assert_eq!(
            ["1.", "1. ", "1..", "1.e"].map(exit),
            ["Real", "stopped before", "<", "deferred"]
        );
    });
}

#[test]
fn only_unbounded_overshoot_needs_a_memo() {
    let needs_memo = |input| with_plan(input, |plan| plan.exact.remembered > 0);
    assert!(needs_memo(quote!(
        enum T {
            #[token("/")]
            Slash,
            #[regex("/[a-z]*;")]
            Path,
        }
    )));
    assert!(needs_memo(quote!(
        enum T {
            #[regex("a", followed_by = "a*b")]
            A,
        }
    )));
    assert!(needs_memo(quote!(
        #[lexer(unmatched = char)]
        enum T {
            #[regex("'[^']*'")]
            Text,
        }
    )));
    assert!(!needs_memo(quote!(
        enum T {
            #[regex("'[^']*'")]
            Text,
        }
    )));
    assert!(!needs_memo(quote!(
        enum T {
            #[regex("[0-9]+(e[0-9]+)?")]
            Number,
            #[token("x", followed_by = "ab")]
            X,
        }
    )));
}

#[test]
fn a_run_takes_wide_characters_only_if_it_takes_them_all() {
    let input = quote!(
        enum T {
            #[regex("'[^']*'")]
            Text,
            #[regex(r"\w+")]
            Word,
            #[regex("[!#%)+/;=]+")]
            Signs,
        }
    );
    with_plan(input, |plan| {
        let run = |text| plan.fast.runs[state_after(plan, text).index()].clone().unwrap();
        assert_eq!(run("'"), Run { ranges: vec![(b'\'', b'\'')], negated: true });
        assert!(run("a").contains(b'_') && !run("a").contains(0xD0));
        assert_eq!(
            ["!", "a", "'"].map(|text| run(text).length()),
            [Length::Short, Length::Medium, Length::Long]
        );
        assert_eq!(run("!").ranges.len(), 5);
    });
}

#[test]
fn a_comment_is_searched_for_both_bytes_of_its_closer() {
    let input = quote!(
        #[lexer(skip r"/\*([^*]|\*+[^*/])*\*+/", skip r"<([^-]|-[^>])*->")]
        enum T {
            #[regex("'([^']|'')*'")]
            Text,
        }
    );
    with_plan(input, |plan| {
        let closers =
            ["/*", "<", "'"].map(|text| plan.fast.closers[state_after(plan, text).index()]);
        // After `--` the second rule is back where it began, so a search for `->` would be wrong.
        assert_eq!(closers, [Some(*b"*/"), None, None]);
    });
}

#[test]
fn unfinished_keeps_the_closer_and_the_masks() {
    let input = quote!(
        #[lexer(skip(r"/\*(?s:.)*?\*/", unfinished = unmatched))]
        enum T {
            #[regex(r#""([^"\\]|\\.)*""#, unfinished = unmatched)]
            Text,
            #[regex("[0-9]+|[a-z]+:", unfinished = unmatched)]
            Label,
        }
    );
    with_plan(input, |plan| {
        let shape = &plan.fast.mask_sets[0].shape;
        assert!(shape.words == b"0123456789" && shape.strings.is_some());
        assert_eq!(plan.fast.closers[state_after(plan, "/*").index()], Some(*b"*/"));
    });
}

#[test]
fn a_byte_is_a_single_only_if_nothing_can_extend_it() {
    let input = quote!(
        #[lexer(skip " ")]
        enum T {
            #[token(",")]
            Comma,
            #[regex("==?")]
            Equal,
            #[token("!", followed_by = "a")]
            Bang,
            #[regex("[ab]")]
            Letter,
            #[token("a")]
            Keyword,
        }
    );
    with_plan(input, |plan| {
        let singles = (0..=u8::MAX).filter(|&byte| {
            u16::from(plan.fast.singles[usize::from(byte)]) > ActionId::UNMATCHED.0
        });
        assert_eq!(Vec::from_iter(singles), b",");
    });
}

#[test]
fn only_a_large_automaton_gets_tables_by_default() {
    let backend = |options: TokenStream, pattern: &str| {
        with_plan(quote!(#options enum T { #[regex(#pattern)] Long }), |plan| plan.backend)
    };
    assert_eq!(backend(quote!(), "a{500}"), Backend::Direct);
    assert_eq!(backend(quote!(), "a{3000}"), Backend::Table);
    assert_eq!(backend(quote!(#[lexer(backend = table)]), "a"), Backend::Table);
}

#[test]
fn expansion_is_deterministic() {
    let input = quote!(
        #[lexer(skip r"\s+", modes(A, B))]
        enum T {
            #[regex(r"\w+\b", mode(A, B))]
            Word,
            #[regex(r"(ab|ba)+!", push = B)]
            Pairs,
            #[regex(r"[a-z]{2,}")]
            Name,
            #[token("while", ignore(case), pop)]
            While,
        }
    );
    let expand = || crate::expand::expand(input.clone(), Dialect::Lexer).to_string();
    assert!(!expand().contains("compile_error"));
    assert!((0..4).all(|_| expand() == expand()));
}
