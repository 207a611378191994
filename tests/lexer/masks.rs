//! The masks never change a token. Unoptimised paths use none, so they are the reference here.

use std::fmt::Debug;

use fastrand::Rng;
use lexer_runtime::__private::{Grammar, PATHS, Paths};
use lexer_runtime::Source;

use crate::harness::{Lex, Lexer};

/// Parts of tokens of all the grammars below, and characters that are in none.
const PARTS: &[&str] = &[
    " ",
    "  ",
    "\n",
    "\r\n",
    "\t",
    "\u{a0}",
    "\u{3000}",
    "a",
    "b",
    "e",
    "x",
    "Z",
    "_",
    "-",
    "$",
    "if",
    "IF",
    "select",
    "ſelect",
    "sixteen_letters_",
    "a_keyword_of_twenty_",
    "0",
    "1",
    "78",
    "0x",
    ".",
    "é",
    "слово",
    "語",
    "か",
    "\u{301}",
    "٣",
    "、",
    "→",
    "𝒳",
    "😀",
    "\u{feff}",
    "\"",
    "\"a\"",
    "'",
    "\\",
    "/",
    "//",
    "/*",
    "*",
    "*/",
    "#",
    "=",
    "<",
    ">",
    "+",
    "(",
    ")",
    "{",
    "}",
    ",",
    "@",
    "\0",
    "\x7f",
];

/// The items, with now and then a move of the cursor that `rng` picks.
fn items<'s, T>(mut lexer: Lexer<'s, T>, mut rng: Rng, moves: bool) -> Vec<String>
where
    T: Lex<'s, Extras = ()> + Debug,
{
    let mut items = Vec::new();
    while let Some(item) = lexer.next() {
        items.push(format!("{item:?} {:?}", lexer.span()));
        let near = (lexer.span().end + rng.usize(..12)).saturating_sub(4);
        match rng.usize(..if moves { 30 } else { 1 }) {
            1 => _ = lexer.try_bump(rng.usize(..4)),
            2 if lexer.source().is_boundary(near) => lexer.seek(near),
            3 => lexer = lexer.clone(),
            4 => lexer = lexer.morph(),
            _ => {}
        }
    }
    items.push(format!("end {:?}", lexer.span()));
    items
}

/// Lexes each text from every alignment to a block, whole and cut off, with the masks and without.
macro_rules! compare {
    ($sets:literal) => {
        compare!($sets, PARTS)
    };
    ($sets:literal, $parts:expr) => {
        assert_eq!(<Token as Lex>::__Grammar::MASKS.len(), $sets);
        let mut rng = Rng::with_seed(18);
        for _ in 0..16 {
            // A few parts at a time, so that long tokens come about.
            let parts = rng.choose_multiple($parts, 2 + rng.clone().usize(..20));
            let body: String = (0..80).map(|_| *parts[rng.usize(..parts.len())]).collect();
            for shift in 0..66 {
                let end = body.floor_char_boundary(rng.usize(..2 * body.len()));
                let text = ",".repeat(shift) + &body[..end];
                let (moves, is_partial, seed) = (shift % 3 == 1, shift % 5 == 2, rng.fork());
                let [with, without] = [Paths::Optimised, Paths::Unoptimised].map(|paths| {
                    PATHS.set(paths);
                    let new = if is_partial { Lexer::<Token>::new_partial } else { Lexer::new };
                    items(new(text.as_ref()), seed.clone(), moves)
                });
                assert_eq!(with, without, "in {text:?}");
            }
        }
    };
}

both! { program_source:
    #[lexer(skip r"[ \t\r\n]+", skip "//[^\n]*", skip r"/\*([^*]|\*+[^*/])*\*+/")]
    enum Token {
        #[token("if")] If, #[token("sixteen_letters_")] Long, #[token("a_keyword_of_twenty_")] Longer,
        #[regex("[a-zA-Z_$][a-zA-Z0-9_$]*")] Name,
        #[regex("[0-9]+|0x[0-9a-f]+")] Integer, #[regex(r"[0-9]*\.[0-9]+(e-?[0-9]+)?")] Real,
        #[regex(r#"b?"([^"\\\n]|\\.)*""#)] Text, #[regex("'[^']'")] Character,
        #[regex("[-+*/=<>]")] Sign, #[regex("[-+*/=<>]=|->|<<=?")] Operator, #[token("...")] Dots,
        #[token("(")] Open, #[token(")")] Close, #[token(",")] Comma, #[token(".")] Dot,
    }
    compare!(1);
}

both! { unicode_names_and_keywords_in_any_case:
    #[lexer(skip r"\s+", unmatched = char)]
    enum Token {
        #[token("select", ignore(case))] Select, #[token("if", ignore(case))] If, #[token("слово")] Word,
        #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*", |lex| lex.slice().len())] Name(usize),
        #[regex(r"\d+")] Number, #[regex("[、→,]")] Mark, #[regex(r#""[^"]*""#)] Text,
    }
    compare!(1);
}

both! { white_space_as_a_token_and_any_wide_character_in_names:
    #[lexer(unmatched = run)]
    enum Token {
        #[regex("[ \t]+")] Space, #[regex("\r?\n")] Line,
        #[regex(r"[a-z_\-\u{80}-\u{10FFFF}][a-z0-9_\-\u{80}-\u{10FFFF}]*")] Name,
        #[regex(r"[a-z]+\(")] Function, #[regex("#[0-9a-f]+")] Colour,
        #[regex(r"[0-9]+\b")] Number, #[token(",")] Comma, #[regex("^@")] First,
    }
    compare!(1);
}

both! { data_with_strings:
    #[lexer(skip r"[ \t\r\n]")]
    enum Token {
        #[regex(r#""([^"\\\x00-\x1F]|\\["\\/be]|"")*""#)] Text, #[token("\"a\"")] Key,
        #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?")] Number, #[token("if")] If,
        #[regex("[{},]")] Mark, #[regex("'[^']*'")] Other, #[token("→")] Arrow,
    }
    compare!(1);
}

both! { numbers_with_signs_and_fractions:
    #[lexer(skip "[ \n]+")]
    enum Token {
        #[regex("-?[0-9]+")] Integer, #[regex(r"-?[0-9]+\.[0-9]+(e-?[0-9]+)?")] Real,
        #[regex(r"[0-9]+\.[0-9]+\.[0-9]+")] Version, #[regex("[.,]")] Mark, #[regex(r#""[^"]*""#)] Text,
    }
    assert!(<Token as Lex>::__Grammar::MASKS[0].has_signs);
    compare!(1);
    compare!(1, &["-", "-", ".", ".", "0", "1", "78", "78", "e", ",", " ", "\"", "é"]);
}

both! { fractions_beside_names:
    #[lexer(skip " +")]
    enum Token {
        #[regex("[a-z][a-z0-9]*")] Name, #[regex("[0-9]+")] Integer, #[regex(r"[0-9]+\.[0-9]+x?")] Real,
        #[regex("[-.,]")] Mark,
    }
    assert!(<Token as Lex>::__Grammar::MASKS[0].has_fractions);
    compare!(1, &["-", ".", ".", "0", "1", "78", "78", "a", "x", ",", " "]);
}

both! { look_around_on_every_name:
    #[lexer(skip "[ \n]+")]
    enum Token {
        #[token("if")] If, #[regex(r"\w+")] Name, #[regex(r"\w+", followed_by = r" *\(")] Call,
        #[regex(r"\w+", preceded_by = r"\.|->", priority = 3)] Member, #[regex("(?m)^#[a-z]+")] Directive,
        #[regex(r"\b[0-9]+\b", priority = 4)] Number, #[regex("[-.,#()>]|->")] Mark,
    }
    assert!(<Token as Lex>::__Grammar::MASKS[0].situations.is_some());
    compare!(1);
    compare!(1, &["a", "if", "1", "слово", " ", "                ", "\n", "(", ".", "-", ">", "#", "→"]);
}

both! { bytes_with_some_digits_in_words:
    #[lexer(utf8 = false, skip " +")]
    enum Token {
        #[regex(r"(?-u)[a-z\x80-\xBF][a-z0-7\x80-\xBF]*")] Name, #[regex("[0-9]+")] Number,
        #[regex(r"(?-u)\xD1[\x80-\xBF]")] Letter, #[token(",")] Comma,
    }
    compare!(1);
}

both! { modes_with_the_same_masks_with_others_and_with_none:
    #[lexer(modes(Operand, Operator, Quoted, Shell), skip(" +", mode(Operand, Operator, Shell)))]
    enum Token {
        #[regex("[a-z]+", mode(Operand, Operator), switch = Operator)] Name,
        #[regex("[0-9]+", mode(Operand, Operator), switch = Operator)] Number,
        #[regex("[,+=<>]", mode(Operand, Operator), switch = Operand)] Sign,
        #[regex(r"[*()]", mode(Operand, Operator))] Other,
        #[token("/", mode = Operator, switch = Operand)] Divide,
        #[regex("/[^/]+/", mode = Operand, switch = Operator)] Regex,
        #[token("'", mode(Operand, Operator, Shell), push = Quoted)] #[token("'", mode = Quoted, pop)] Quote,
        #[regex("[^'.]+|[.]", mode = Quoted)] Text,
        #[regex("[{$#]", mode(Operand, Operator), switch = Shell)] #[regex("[}\n,]", mode = Shell, switch = Operand)] Brace,
        #[regex("[^ '}\n,]+", mode = Shell)] Argument,
    }
    compare!(2);
}
