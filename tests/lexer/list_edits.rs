//! What an edit of a token list costs, and edits through chunks.

use lexer_runtime::TokenList;

both! { a_deleted_byte_order_mark_leaves_no_trace:
    #[lexer(extras = bool)]
    enum Token {
        #[regex("^=", priority = 3)] First,
        #[regex("[a-z=]")] Other,
        #[token(".", |lex| if !std::mem::replace(&mut lex.extras, true) { lex.seek(3) })] Again,
    }
    let text = format!("xyz={}.", "w".repeat(700));
    let mut list = TokenList::<Token>::new(&format!("\u{FEFF}{text}"));
    list.edit(&text, 0..3, 0);
    assert!(list == TokenList::new(&text));
}

both! { ranges_that_tile_the_text_give_items_with_no_text_once:
    #[lexer(modes(Before, At))]
    enum Token {
        #[token("a", |lex| lex.truncate(0), switch = At)] Empty,
        #[token("a", mode = At, switch = Before)] Letter,
        #[lexer(end)] End,
    }
    for len in [0, 1, 300] {
        let list = TokenList::<Token>::new(&"a".repeat(len));
        assert_eq!(list.len(), 2 * len + 1);
        assert!(list.range(0..len).eq(&list));
        for cut in (0..=len).filter(|_| len > 0) {
            let tiles = [0..cut, cut..cut, cut..len, len..len + 9];
            assert!(tiles.into_iter().flat_map(|tile| list.range(tile)).eq(&list), "at {cut}");
        }
    }
}

both! { a_list_starts_in_the_given_modes:
    #[lexer(modes(Page, Code))]
    enum Token { #[regex("[a-z]")] Text, #[regex("[a-z]", mode = Code)] Name, #[token("}", mode = Code, pop)] Close }
    let mut lexer = Token::lexer("");
    lexer.push_mode(TokenMode::Code);
    let mut list = TokenList::<Token>::with_modes("a", (), &lexer.modes());
    assert!(list.iter().eq([(&Ok(Token::Name), 0..1)]));
    list.edit("b}a", 0..0, 2);
    assert!(list.iter().map(|(item, _)| item).eq(&[Token::Name, Token::Close, Token::Text].map(Ok)));
}
