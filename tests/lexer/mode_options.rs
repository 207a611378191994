//! The options of a mode: `includes`, `otherwise`, `unmatched` and its own `fallback`.

use lexer_runtime::{LexError, TokenList};

use crate::harness::*;
use crate::look_behind::everywhere;
#[cfg(debug_assertions)]
use crate::look_behind::linear;

both! { an_included_mode_lends_its_rules_and_skips:
    #[lexer(modes(Statement, List(includes = Statement)), skip " +", skip(";", mode = List))]
    enum Token {
        #[token("do")] Do,
        #[regex("[a-z]+")] Name,
        #[token(";")] Stop,
        #[token("[", push = List)] Open,
        #[token("]", mode = List, pop)] Close,
    }
    everywhere!(
        "a;[do; [b]];]",
        &["Name a", "Stop ;", "Open [", "Do do", "Open [", "Name b", "Close ]", "Close ]", "Stop ;", "Err(Unmatched) ]"]
    );
}

both! { an_own_rule_wins_at_equal_length_only:
    #[lexer(modes(Code, Member(includes = Code)), skip " +")]
    enum Token {
        #[token("if")] If,
        #[regex("[a-z]+[0-9]*")] Name,
        #[regex("[a-z]+", mode = Member, switch = Code)] Field,
        #[token(".", switch = Member)] Dot,
    }
    everywhere!("if. if if", &["If if", "Dot .", "Field if", "If if"]);
    everywhere!(".a1 if", &["Dot .", "Name a1", "Field if"]);
}

both! { a_nearer_mode_wins:
    #[lexer(modes(Top(includes(Base, Middle, Side)), Middle(includes = Base), Base, Side))]
    enum Token {
        #[regex("[a-d]", mode = Base, priority = 9)] Base,
        #[regex("[b-d]", mode = Middle)] Middle,
        #[regex("[cd]", mode = Side, priority = 3)] Side,
        #[regex("d", priority = 1)] Top,
    }
    everywhere!("abcd", &["Base a", "Middle b", "Side c", "Top d"]);
}

both! { an_included_rule_stays_in_the_including_mode:
    #[lexer(modes(Base, Wider(includes = Base)))]
    enum Token {
        #[token("a")] #[token("b", mode = Wider, switch = Base)] Letter,
        #[token(">", switch = Wider)] Enter,
        #[regex("(?<digit>[0-9])!")] Digit { digit: u8 },
        #[lexer(end, mode = Base)] EndOfBase,
    }
    everywhere!(">a7!b", &["Enter >", "Letter a", "Digit { digit: 7 } 7!", "Letter b", "EndOfBase "]);
    everywhere!(">a", &["Enter >", "Letter a"]);
}

both! { otherwise_pops_and_tries_the_text_again:
    #[lexer(modes(Prose, Unit(otherwise = pop)))]
    enum Token {
        #[regex("[a-z ]+")] Words,
        #[regex("[0-9]+", push = Unit)] Number,
        #[regex("km|/hour", mode = Unit)] Suffix,
        #[token("/")] Slash,
        #[lexer(end, mode = Unit)] EndInUnit,
    }
    everywhere!("5km/hour by", &["Number 5", "Suffix km", "Suffix /hour", "Words  by"]);
    everywhere!("5/house", &["Number 5", "Slash /", "Words house"]);
    everywhere!("5/hou", &["Number 5", "Slash /", "Words hou"]);
    everywhere!("5?", &["Number 5", "Err(Unmatched) ?"]);
    everywhere!("5km", &["Number 5", "Suffix km", "EndInUnit "]);

    let mut lexer = Lexer::<Token>::new_partial("5/hou");
    assert!(lexer.by_ref().eq([Ok(Token::Number)]));
    assert_eq!((lexer.mode(), lexer.span()), (TokenMode::Unit, 1..1));
}

both! { otherwise_with_nothing_to_pop_is_unmatched:
    #[lexer(modes(Only(otherwise = pop)))]
    enum Token { #[token("(", push = Only)] Open, #[token("abc")] Word }
    everywhere!("((abx(", &["Open (", "Open (", "Err(Unmatched) ab", "Err(Unmatched) x", "Open ("]);
    let mut lexer = Token::lexer("((?");
    assert_eq!((lexer.nth(2), lexer.mode_depth()), (Some(Err(LexError::Unmatched)), 0));
}

both! { otherwise_goes_through_several_modes:
    #[lexer(modes(Sign(otherwise = Digits), Digits(otherwise = Rest), Rest))]
    enum Token {
        #[token("-")] Minus,
        #[regex("[0-9]", mode = Digits)] Digit,
        #[regex("[-0-9a-z]", mode = Rest)] Other,
        #[token(",", mode = Rest, switch = Sign)] Comma,
    }
    everywhere!("-1-2,a,3", &["Minus -", "Digit 1", "Other -", "Other 2", "Comma ,", "Other a", "Comma ,", "Digit 3"]);
    everywhere!("\u{FEFF}-", &["Minus -"]);
}

both! { a_rejected_match_is_no_reason_to_leave:
    #[lexer(modes(Strict(otherwise = Loose), Loose))]
    enum Token { #[token("a", |_| false)] Refused, #[token("b")] B, #[regex("[ab]", mode = Loose)] Any }
    everywhere!("ab", &["Err(Rejected) a", "B b"]);
}

both! { giving_a_match_back_to_a_mode_that_pops_ends:
    #[lexer(modes(Outer, Inner(otherwise = pop)), skip("a", |lex| lex.truncate(0), push = Inner))]
    enum Token { #[token("b", mode = Inner)] B }
    check(Token::lexer("a"), &["Err(Rejected) a"]);
}

both! { an_edit_changes_where_a_mode_is_left:
    #[lexer(modes(Outer, Inner(otherwise = pop)))]
    enum Token {
        #[token("<", push = Inner)] Open,
        #[regex("a+!", mode = Inner)] Whole,
        #[regex("[a?]")] Piece,
    }
    let mut text = format!("<{}?", "a".repeat(1_000));
    let mut list = TokenList::<Token>::new(&text);
    for (last, len) in [("!", 2), ("?", 1_002)] {
        text.replace_range(1_001.., last);
        list.edit(&text, 1_001..1_002, 1);
        assert_eq!(list.len(), len);
    }
}

both! { each_mode_has_its_own_extent_of_errors:
    #[lexer(unmatched = run)]
    #[lexer(modes(Run, Prefix(unmatched = prefix), Char(unmatched = char), Gap(unmatched = gap)))]
    enum Token {
        #[token("abc", mode = _)] Word,
        #[token("b", mode = _)] B,
        #[token("1", switch = Prefix)]
        #[token("2", switch = Char)]
        #[token("3", switch = Gap)]
        Enter,
    }
    everywhere!("?ab?", &["Err(Unmatched) ?ab?"]);
    everywhere!("1?ab?", &["Enter 1", "Err(Unmatched) ?", "Err(Unmatched) ab", "Err(Unmatched) ?"]);
    everywhere!("2?ab", &["Enter 2", "Err(Unmatched) ?", "Err(UnexpectedEnd) a", "B b"]);
    everywhere!("3?ab", &["Enter 3", "Err(UnexpectedEnd) ?a", "B b"]);
}

both! { a_gap_that_only_whole_tokens_can_end:
    #[lexer(unmatched = gap)]
    enum Token {
        #[regex("[0-9]+")] Number,
        #[token("+")] Plus,
    }
    everywhere!("a é1+?", &["Err(Unmatched) a é", "Number 1", "Plus +", "Err(Unmatched) ?"]);
    everywhere!("é", &["Err(Unmatched) é"]);
}

both! { a_fallback_for_one_mode:
    #[lexer(modes(Prose(unmatched = gap), Math))]
    enum Token {
        #[lexer(fallback, mode = Prose)] Text,
        #[token("$$", switch = Math)] #[token("$$", mode = Math, switch = Prose)] Fence,
        #[regex("[0-9]+", mode = Math)] Number,
    }
    everywhere!(
        "a $1 $$2xy$$.",
        &["Text a $1 ", "Fence $$", "Number 2", "Err(Unmatched) x", "Err(Unmatched) y", "Fence $$", "Text ."]
    );
}

both! { a_fallback_without_a_mode_serves_the_others:
    #[lexer(modes(First, Second, Third(includes = Second), Last(unmatched = gap)))]
    enum Token {
        #[lexer(fallback)] Shared,
        #[lexer(fallback, mode = Second)] Own,
        #[lexer(fallback, mode = Last)] Rest,
        #[token("2", switch = Second)]
        #[token("3", mode = Second, switch = Third)]
        #[token("4", mode = Third, switch = Last)]
        Enter,
    }
    everywhere!("?2?3?4?2", &["Shared ?", "Enter 2", "Own ?", "Enter 3", "Shared ?", "Enter 4", "Rest ?2"]);
}

#[cfg(debug_assertions)]
both! { hostile_text_stays_linear:
    #[lexer(modes(Main, Popped(otherwise = pop), Left(otherwise = Main), Gap(unmatched = gap)))]
    enum Token {
        #[token("a", push = Popped)] #[token("b", switch = Left)] #[token("c", switch = Gap)] Enter,
        #[regex("[ab]+!", mode(Popped, Left))] #[regex("c+!", mode = Gap)] Closed,
    }
    linear!("a", "b", "ab", "c");
}

#[cfg(debug_assertions)]
both! { a_deep_stack_is_left_in_linear_time:
    #[lexer(modes(Main, Deep(otherwise = pop)))]
    enum Token {
        #[token("(", mode = _, push = Deep)] Open,
        #[regex("a[a(]*!", mode = Deep)] Closed,
        #[token("a")] A,
    }
    linear!(format!("{}a", "(".repeat(199)), "(a");
}

#[cfg(debug_assertions)]
both! { all_the_options_behind_masks:
    #[lexer(modes(Page(unmatched = gap), Code, Call(includes = Code, otherwise = pop)))]
    #[lexer(skip(" +", mode = Code))]
    enum Token {
        #[lexer(fallback, mode = Page)] Text,
        #[token("{{", switch = Code)] #[token("}}", mode = Code, switch = Page)] Fence,
        #[regex("[a-z]+", mode = Code)] Name,
        #[regex("[a-z]+!", mode = Code, preceded_by = r"\.")] Macro,
        #[token(".", mode = Code)] Dot,
        #[token("(", mode = Code, push = Call)] Open,
        #[token(",", mode = Call)] Comma,
    }
    use lexer_runtime::__private::Grammar;
    assert!(!<Token as Lex>::__Grammar::MASKS.is_empty());
    let items = [
        "Text a {b ", "Fence {{", "Name f", "Open (", "Name x", "Comma ,", "Dot .", "Macro go!",
        "Name go", "Err(Unmatched) !", "Err(Unmatched) ,", "Fence }}",
    ];
    everywhere!(&"a {b {{ f(x, .go! go!, }}".repeat(9), &items.repeat(9));
    linear!("{{a", "{{.aaaaaaa", "{{(a!", "{");
}
