//! What rustdoc shows of the generated items.

use std::fs;

use crate::scratch::Scratch;

#[test]
fn parameters_have_plain_names_and_modes_have_their_comments() {
    let pages = Scratch::new("documented").document(
        r#"#[derive(lexer_runtime::Lexer)]
        #[lexer(display, modes(
            /// Outside quotes.
            Code,
            Bare,
            /** Inside them. */
            Text(includes = Code),
        ))]
        pub enum Token { #[token("'", mode = _)] Quote }"#,
    );
    let page = |name| fs::read_to_string(pages.join(format!("documented/enum.{name}.html")));
    let (token, modes) = (page("Token").unwrap(), page("TokenMode").unwrap());
    for name in ["source", "extras", "formatter"] {
        assert!(token.contains(&format!("{name}: ")), "{name}");
        assert!(!token.contains(&format!("__{name}")), "{name}");
    }
    let places = ["Outside quotes.", "The mode <code>Bare</code>.", "Inside them."]
        .map(|text| modes.find(text).unwrap_or_else(|| panic!("no {text:?}")));
    assert!(places.is_sorted() && !modes.contains("The initial mode."));
}
