//! An editor finds what a name means through the tokens of the output that have the name's span.

use proc_macro2::{Ident, TokenStream, TokenTree};

use crate::expand::expand;
use crate::syntax::Dialect;

fn names(code: TokenStream) -> Vec<Ident> {
    let names = |tree| match tree {
        TokenTree::Group(group) => names(group.stream()),
        TokenTree::Ident(name) if name != "_" => vec![name],
        _ => Vec::new(),
    };
    code.into_iter().flat_map(names).collect()
}

#[test]
fn the_span_of_a_name_is_on_that_name_and_on_no_other() {
    // Each name that must be in the output starts with `my` or `My`.
    let source = r#"
        #[lexer(extras = MyExtras, error(MyError, my_error), field_errors, skip(" ", my_skip))]
        enum MyToken<'s> {
            #[token("a", |my_lex| my_lex.slice())] MySlice(&'s str),
            #[token("b", my_function)] #[token("c", my_function)] MyShared(u8),
            #[token("d", move |my_lex| my_module::my_function(my_lex))] MyUnit,
            #[token("e")] MyField(MyType),
            #[regex("f(?<my_a>.)(?<my_b>.)?")] MyNamed { my_a: MyType, my_b: MyOption },
            #[regex("g(?<my_n>.)", |_, my_n: MyType| my_n)] MyGroup(u8),
            #[token("h", |my_lex| my_lex.)] MyHalfTyped,
            #[lexer(end, repeat = my_test)] MyEnd,
        }"#;
    for backend in ["direct", "table"] {
        let input: TokenStream = format!("#[lexer(backend = {backend})] {source}").parse().unwrap();
        let output = names(expand(input.clone(), Dialect::Lexer));
        for name in names(input) {
            let is_there = |other: &&Ident| other.span().start() == name.span().start();
            let found: Vec<_> = output.iter().filter(is_there).collect();
            assert!(found.iter().all(|&other| *other == name), "`{name}` is also {found:?}");
            let is_needed = name.to_string().to_lowercase().starts_with("my") || name == "slice";
            assert!(!is_needed || !found.is_empty(), "`{name}` is lost");
        }
    }
}
