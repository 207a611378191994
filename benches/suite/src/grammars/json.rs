/// JSON.
#[macro_export]
macro_rules! json {
    ($stamp:ident $($argument:tt)?) => {
        $stamp! {
            $($argument)?
            skip [r"[ \t\r\n]+"]
            comments []
            ignore(case) {}
            Keyword token { True "true", False "false", Null "null" }
            Open token { LBracket "[", LBrace "{" }
            Close token { RBracket "]", RBrace "}" }
            Separator token { Comma "," }
            Operator token { Colon ":" }
            Literal regex {
                Number r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?",
                String r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#
            }
        }
    };
}
