#[lexer(backend = direct, skip " +")]
enum Token<'s> {
    #[token("if")]
    If,
    #[regex("[a-z]+")]
    Name(&'s str),
    #[regex(r"[0-9]+(\.[0-9]+)?", |lex|lex.slice().parse())]
    Number(f64),
}
const _: () = {
    use ::lexer_runtime::__private as __lexer;
    static __LEXER_TABLE_0: [__lexer::u8; 256] = *b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\x02\0\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x04\x04\x04\x04\x04\x05\x04\x04\x06\x04\x04\x04\x04\x04\x04\x04\x04\x04\x04\x04\x04\x04\x04\x04\x04\x04\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0";
    static __LEXER_TABLE_1: [__lexer::u8; 28] = *b"\0\0\0\0\0\0\0\0\0\0\0\x04\x04\x04\0\x02\0\0\0\0\0\0\0\0\x08\0\0\0";
    static __LEXER_TABLE_2: [__lexer::u8; 29] = *b"\0\0\0\x01\0\0\x02\x03\x01\0\x03\x05\x01\x05\x04\x01\x05\x04\x03\x06\0\x01\x06\x03\x03\x06\x05\0\x06";
    static __LEXER_TABLE_3: [__lexer::u8; 12] = *b"\x01\x02\x03\x03\x06\x05\x02\x06\x03\x03\x05\x07";
    static __LEXER_TABLE_4: [__lexer::u8; 1] = *b"\x01";
    static __LEXER_TABLE_5: [__lexer::u8; 2] = *b"\0\0";
    static __LEXER_TABLE_6: [__lexer::u8; 16] = *b"\x02\0\0\0\x03\0\0\0if\0\0\0\0\0\0";
    static __LEXER_TABLE_7: [__lexer::u8; 256] = *b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x04\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0";
    static __LEXER_TABLE_8: [__lexer::u8; 5120] = *b"\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x04\0\0\0\x02\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x10\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0\xff\xff\xff\xff\0\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0,\0\0\0\x05\0\0\0,\0\0\0\x05\0\0\0,\0\0\0\x05\0\0\0,\0\0\0\x05\0\0\0,\0\0\0\x05\0\0\0,\0\0\0\x05\0\0\0,\0\0\0\x05\0\0\0,\0\0\0\x05\0\0\0,\0\0\0\x05\0\0\0,\0\0\0\x05\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\x04\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\00\0\0\0\x04\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0 \0\0\0\x02\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0(\0\0\0\x05\0\0\0(\0\0\0\x05\0\0\0(\0\0\0\x05\0\0\0(\0\0\0\x05\0\0\0(\0\0\0\x05\0\0\0(\0\0\0\x05\0\0\0(\0\0\0\x05\0\0\0(\0\0\0\x05\0\0\0(\0\0\0\x05\0\0\0(\0\0\0\x05\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\x04\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0\xff\xff\xff\xff\0\0\0\0";
    static __LEXER_TABLE_9: [__lexer::u8; 0] = *b"";
    static __LEXER_TABLE_10: [__lexer::u8; 256] = *b"\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\0\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\0\0\0\0\0\0\0\0\0\0\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x02\x02\x02\x02\x02\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0";
    static __LEXER_TABLE_11: [__lexer::u8; 256] = *b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0";
    static __LEXER_TABLE_12: [__lexer::u8; 256] = *b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0";
    static __LEXER_TABLE_13: [__lexer::u8; 256] = *b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0";
    const __IS_OPTIMISED: __lexer::bool = false;
    use __lexer::unoptimised as __operations;
    #[doc(hidden)]
    pub enum __LexerGrammar {}
    #[automatically_derived]
    impl __lexer::Grammar for __LexerGrammar {
        type MemoTable = [__lexer::MemoWord; 0];
        type Modes = __lexer::SingleMode;
        const IS_OPTIMISED: __lexer::bool = __IS_OPTIMISED;
        const IS_SMALL: __lexer::bool = false;
        const AUTOMATON: __lexer::Automaton = __lexer::Automaton {
            classifier: __lexer::Classifier {
                bytes: __lexer::Ints::U8(&__LEXER_TABLE_0),
                units: __lexer::Units::AsciiChars,
            },
            classes: 7,
            rows: __lexer::Ints::U8(&__LEXER_TABLE_1),
            states: __lexer::Ints::U8(&__LEXER_TABLE_2),
            exceptions: __lexer::Ints::U8(&__LEXER_TABLE_3),
            actions: 6,
            conditions: &[],
            starts: __lexer::Ints::U8(&__LEXER_TABLE_4),
            has_anchors: false,
            word: __lexer::None,
            unbounded: &[],
            token_states: 1,
            reverse: __lexer::None,
        };
        const MASKS: &'static [__lexer::Masks] = &[
            __lexer::Masks {
                words: &[(b'a', b'z')],
                has_numbers: true,
                has_fractions: true,
                has_signs: false,
                blanks: &[(32, 32)],
                skips_blanks: true,
                strings: __lexer::None,
                wide: __lexer::Wide::Chars,
                by_byte: &__LEXER_TABLE_8,
                situations: __lexer::None,
                pairs: &__LEXER_TABLE_9,
                pair_multiplier: 0u32,
                keywords: __lexer::Some(__lexer::Keywords {
                    hosts: &[__lexer::Action(4)],
                    words: 1,
                    case: __lexer::Case::Exact,
                    multiplier: 11400714819323198487,
                    shift: 63u32,
                    slots: __lexer::Ints::U8(&__LEXER_TABLE_5),
                    entries: &__LEXER_TABLE_6,
                    lengths: &__LEXER_TABLE_7,
                }),
            },
        ];
        const SINGLES: &'static [__lexer::u8] = &__LEXER_TABLE_10;
        const ROLLBACK: __lexer::usize = 32usize;
        const UNMATCHED: __lexer::Unmatched = __lexer::Unmatched::Prefix;
        const BOM: __lexer::Bom = __lexer::Bom::Skip;
        #[inline(always)]
        fn scan(
            __text: &[__lexer::u8],
            __from: __lexer::usize,
            __mode: __lexer::ModeId,
            __situation: __lexer::Situation,
        ) -> __lexer::Match {
            let (mut __start, mut __end) = (__from, __from);
            let __action = 'token: loop {
                let __host = 'host: {
                    'skip: {
                        let mut __noted = (__lexer::Action::DEFER.0, __start);
                        let __most: __lexer::usize = 'back: {
                            if __end < __text.len() {
                                match __operations::byte_at(__text, __end) {
                                    0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13
                                    | 14 | 15 | 16 | 17 | 18 | 19 | 20 | 21 | 22 | 23 | 24 | 25
                                    | 26 | 27 | 28 | 29 | 30 | 31 | b'!' | b'"' | b'#' | b'$'
                                    | b'%' | b'&' | b'\'' | b'(' | b')' | b'*' | b'+' | b','
                                    | b'-' | b'.' | b'/' | b':' | b';' | b'<' | b'=' | b'>'
                                    | b'?' | b'@' | b'A' | b'B' | b'C' | b'D' | b'E' | b'F'
                                    | b'G' | b'H' | b'I' | b'J' | b'K' | b'L' | b'M' | b'N'
                                    | b'O' | b'P' | b'Q' | b'R' | b'S' | b'T' | b'U' | b'V'
                                    | b'W' | b'X' | b'Y' | b'Z' | b'[' | b'\\' | b']' | b'^'
                                    | b'_' | b'`' | b'{' | b'|' | b'}' | b'~' | 127 => {
                                        __end = __operations::after(__end);
                                        break 'token __lexer::Action(2);
                                    }
                                    32 => {
                                        __end = __operations::after(__end);
                                        __end = __operations::run(
                                            __text,
                                            __end,
                                            const {
                                                &__lexer::ByteSet {
                                                    ranges: &[(32, 32)],
                                                    negated: false,
                                                    members: &__LEXER_TABLE_11,
                                                }
                                            },
                                            __lexer::Length::Short,
                                        );
                                        break 'skip;
                                    }
                                    b'0' | b'1' | b'2' | b'3' | b'4' | b'5' | b'6' | b'7' | b'8'
                                    | b'9' => {
                                        __end = __operations::after(__end);
                                        __end = __operations::run(
                                            __text,
                                            __end,
                                            const {
                                                &__lexer::ByteSet {
                                                    ranges: &[(b'0', b'9')],
                                                    negated: false,
                                                    members: &__LEXER_TABLE_12,
                                                }
                                            },
                                            __lexer::Length::Short,
                                        );
                                        if __end < __text.len() {
                                            match __operations::byte_at(__text, __end) {
                                                b'.' => {
                                                    __noted = (5, __end);
                                                    __end = __operations::after(__end);
                                                    if __end < __text.len() {
                                                        match __operations::byte_at(__text, __end) {
                                                            b'0'..=b'9' => {
                                                                __end = __operations::after(__end);
                                                                __end = __operations::run(
                                                                    __text,
                                                                    __end,
                                                                    const {
                                                                        &__lexer::ByteSet {
                                                                            ranges: &[(b'0', b'9')],
                                                                            negated: false,
                                                                            members: &__LEXER_TABLE_12,
                                                                        }
                                                                    },
                                                                    __lexer::Length::Short,
                                                                );
                                                                break 'token __lexer::Action(5);
                                                            }
                                                            _ => {}
                                                        }
                                                    }
                                                    break 'back 32;
                                                }
                                                _ => {}
                                            }
                                        }
                                        break 'token __lexer::Action(5);
                                    }
                                    b'a' | b'b' | b'c' | b'd' | b'e' | b'f' | b'g' | b'h' | b'i'
                                    | b'j' | b'k' | b'l' | b'm' | b'n' | b'o' | b'p' | b'q'
                                    | b'r' | b's' | b't' | b'u' | b'v' | b'w' | b'x' | b'y'
                                    | b'z' => {
                                        __end = __operations::after(__end);
                                        __end = __operations::run(
                                            __text,
                                            __end,
                                            const {
                                                &__lexer::ByteSet {
                                                    ranges: &[(b'a', b'z')],
                                                    negated: false,
                                                    members: &__LEXER_TABLE_13,
                                                }
                                            },
                                            __lexer::Length::Medium,
                                        );
                                        break 'host __lexer::Action(4);
                                    }
                                    __lead @ 128.. => {
                                        __end = __operations::after_wide(__end, __lead);
                                        break 'token __lexer::Action(2);
                                    }
                                    _ => {}
                                }
                            }
                            break 'token __lexer::Action(0);
                        };
                        let __is_near = __end < __text.len()
                            && __end - __noted.1 <= __most;
                        match __noted.0 {
                            5 if __is_near => {
                                __end = __noted.1;
                                break 'token __lexer::Action(5);
                            }
                            _ => {
                                break 'token __lexer::Action(0);
                            }
                        }
                    }
                    if __end >= __text.len() {
                        break 'token __lexer::Action(1);
                    }
                    __start = __end;
                    continue 'token;
                };
                break 'token __operations::keyword(
                    const {
                        &__lexer::Keywords {
                            hosts: &[__lexer::Action(4)],
                            words: 1,
                            case: __lexer::Case::Exact,
                            multiplier: 11400714819323198487,
                            shift: 63u32,
                            slots: __lexer::Ints::U8(&__LEXER_TABLE_5),
                            entries: &__LEXER_TABLE_6,
                            lengths: &__LEXER_TABLE_7,
                        }
                    },
                    __text,
                    __start,
                    __end,
                    __host,
                );
            };
            __lexer::Match {
                action: __action,
                start: __start,
                end: __end,
            }
        }
    }
    #[automatically_derived]
    impl<'s> __lexer::HasQueue for Token<'s> {
        type __Queue = ();
    }
    #[automatically_derived]
    impl<'s> __lexer::Lex<'s> for Token<'s> {
        type Source = __lexer::str;
        type Extras = ();
        type Error = __lexer::LexError;
        type __Grammar = __LexerGrammar;
        const __PLAIN: __lexer::u16 = 5;
        #[inline(always)]
        fn __plain(
            __action: __lexer::Action,
            __source: &'s <Self as __lexer::Lex<'s>>::Source,
            __start: __lexer::usize,
            __end: __lexer::usize,
        ) -> __lexer::Option<Self> {
            if let 3..=3 = __action.0 {
                return __lexer::unit_token(
                    match __action.0 {
                        _ => Self::If {},
                    },
                    __start,
                    __end,
                );
            }
            if let 4..=4 = __action.0 {
                let __slice = __lexer::slice(__source, __start, __end);
                return __lexer::Some(
                    match __action.0 {
                        _ => {
                            Self::Name(
                                <&'s str as __lexer::FromSlice<_>>::from_slice(__slice),
                            )
                        }
                    },
                );
            }
            __lexer::None
        }
        const __UNFINISHED: __lexer::u16 = 5;
        const __LOCAL: __lexer::u16 = 6;
        #[inline]
        fn __act_locally(
            __lex: &mut __lexer::Lexer<'s, Self>,
            __action: __lexer::Action,
        ) -> __lexer::Outcome<Self, __lexer::LexError> {
            match __action.0 {
                5 => {
                    __lexer::value::<
                        _,
                        _,
                        __lexer::LexError,
                        _,
                    >(Self::Number, __lexer::call(__lex, |lex| lex.slice().parse()))
                }
                _ => __lexer::Outcome::Skip,
            }
        }
        #[inline]
        fn __act(
            __lex: &mut __lexer::Lexer<'s, Self>,
            __action: __lexer::Action,
        ) -> __lexer::Outcome<Self, __lexer::LexError> {
            match __action.0 {
                _ => __lexer::Outcome::Skip,
            }
        }
        #[inline]
        fn __error(__lex: &mut __lexer::Lexer<'s, Self>) -> __lexer::LexError {
            __lex.error_kind()
        }
    }
    const _: () = {
        use __lexer::{call as source, call as extras, call as formatter};
        impl<'s> Token<'s> {
            /// Makes a lexer with default extras.
            #[inline]
            #[must_use]
            fn lexer(source: &'s __lexer::str) -> __lexer::Lexer<'s, Self>
            where
                <Self as __lexer::Lex<'s>>::Extras: __lexer::Default,
            {
                __lexer::Lexer::new(source)
            }
            /// Makes a lexer with the given extras.
            #[inline]
            #[must_use]
            fn lexer_with_extras(
                source: &'s __lexer::str,
                extras: <Self as __lexer::Lex<'s>>::Extras,
            ) -> __lexer::Lexer<'s, Self> {
                __lexer::Lexer::with_extras(source, extras)
            }
        }
    };
};
fn main() {}
