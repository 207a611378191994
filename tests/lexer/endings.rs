//! Variants for the end of input.

use lexer_runtime::{Stream, TokenList};

use crate::harness::*;

both! { by_mode_and_repeated_in_the_order_written:
    #[lexer(modes(Code, Text, Raw), extras = usize)]
    enum Token {
        #[token(">", |lex| lex.extras += 1)] Indent,
        #[token("'", push = Text)] #[token("'", mode = Text, pop)] Quote,
        #[token("`", push = Raw)] #[token("`", mode = Raw, pop)] Tick,
        #[lexer(end, mode(Text, Raw))] Unclosed,
        #[lexer(end, repeat = |lex| lex.extras > 0 && { lex.extras -= 1; true })] Dedent,
        #[lexer(end, mode = Code)] Clean,
        #[lexer(end)] End,
    }
    use Token::*;
    for (text, expected) in [
        ("", &[Clean, End][..]),
        (">>''", &[Indent, Indent, Quote, Quote, Dedent, Dedent, Clean, End]),
        (">'", &[Indent, Quote, Unclosed, Dedent, End]),
        ("`", &[Tick, Unclosed, End]),
    ] {
        let mut lexer = Token::lexer(text);
        assert_eq!(lexer.by_ref().flatten().collect::<Vec<_>>(), expected);
        assert_eq!((lexer.next(), lexer.span()), (None, text.len()..text.len()));
        assert_eq!(Stream::<Token, _>::new(Reads::of(1, text)).flatten().flatten().collect::<Vec<_>>(), expected);
        assert!(TokenList::<Token>::new(text).iter().flat_map(|(item, _)| item).eq(expected));
    }
    check(Lexer::<Token>::new_partial(">'"), &["Indent >", "Quote '"]);
}
