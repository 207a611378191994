//! Links only if the runtime needs neither `std`, which would bring a second panic handler, nor
//! `alloc`, which would ask for an allocator. The C library supplies the entry point.

#![no_std]
#![no_main]

use core::ffi::{c_char, c_int};
use core::panic::PanicInfo;

use lexer_runtime::{LexError, Lexer};

#[link(name = "c")]
unsafe extern "C" {
    safe fn exit(status: c_int) -> !;
    fn printf(format: *const c_char, ...) -> c_int;
}

#[panic_handler]
fn panic(info: &PanicInfo) -> ! {
    let line = info.location().map_or(0, |location| location.line());
    // SAFETY: the format takes one unsigned int.
    unsafe { printf(c"panicked at line %u\n".as_ptr(), line) };
    exit(1)
}

// The precompiled `core` names these two, though nothing unwinds here.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}

#[unsafe(no_mangle)]
extern "C" fn _Unwind_Resume() -> ! {
    exit(1)
}

macro_rules! check {
    ($($backend:ident)?) => {{
        #[derive(Lexer, Debug, PartialEq)]
        #[lexer(skip r"\s+", skip(r"/\*", |lex| lex.bump_nested("/*", "*/")))]
        #[lexer($(backend = $backend)?)]
        enum Token<'s> {
            #[token("let")]
            Let,
            #[regex(r"\p{L}+")]
            Name(&'s str),
            #[regex("[0-9]+", |lex| lex.slice().parse())]
            Number(u8),
            #[regex("=(?<left>x*)(?<right>x+)(?<count>[0-9])?")]
            Split { left: &'s str, right: &'s str, count: Option<u8> },
        }

        assert!(Token::lexer("=xxx7").eq([Ok(Token::Split { left: "xx", right: "x", count: Some(7) })]));

        let mut tokens = Token::lexer("let größe /* /**/ */ 1 2 3 4 5 6\n 999").lookahead();
        // As far as it can see without a heap.
        assert_eq!(tokens.peek_nth(7), Some(&Ok(Token::Number(6))));
        assert_eq!(tokens.next(), Some(Ok(Token::Let)));
        assert_eq!(tokens.peek_nth(7), Some(&Err(LexError::Rejected)));
        assert_eq!(tokens.next(), Some(Ok(Token::Name("größe"))));
        let error = tokens.find_map(Result::err).unwrap();
        let location = tokens.locate(error).location();
        assert_eq!((location.line, location.column), (2, 2));
        assert_eq!(tokens.next(), None);

        // This is long enough for the masks.
        let long = [*b"let x 7 "; 4096];
        let long = str::from_utf8(long.as_flattened()).unwrap();
        let line = || [Ok(Token::Let), Ok(Token::Name("x")), Ok(Token::Number(7))];
        assert!(Token::lexer(long).eq((0..4096).flat_map(|_| line())));
    }};
}

#[unsafe(no_mangle)]
extern "C" fn main(_: c_int, _: *const *const c_char) -> c_int {
    check!(direct);
    check!(table);
    check!();
    0
}
