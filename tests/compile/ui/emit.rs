use std::rc::Rc;

use lexer_runtime::Lexer;

#[derive(Lexer, Clone)]
enum WithoutTheOption {
    #[token("a", |lex| lex.emit(WithoutTheOption::A, 0..1))]
    A,
}

#[derive(Lexer, Clone)]
#[lexer(emit = true)]
enum WithValue {
    #[token("a", |lex| lex.emit(WithValue::A, 0..1))]
    A,
}

#[derive(Lexer)]
#[lexer(emit)]
enum NotClone {
    #[token("a", |lex| lex.emit(NotClone::A, 0..1))]
    A,
}

#[derive(Lexer, Clone)]
#[lexer(emit)]
enum NotSend {
    #[token("a")]
    A(Rc<str>),
}

#[derive(Lexer, Clone)]
#[lexer(emit, error = Option<Rc<str>>)]
enum ErrorNotSend {
    #[token("a")]
    A,
}

#[derive(Lexer, Clone)]
#[lexer(emit, error = Option<&'s str>)]
enum OnlyTheErrorBorrows {
    #[token("a", |lex| lex.emit(OnlyTheErrorBorrows::A, 0..1))]
    A,
}

fn main() {}
