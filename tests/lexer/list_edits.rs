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
