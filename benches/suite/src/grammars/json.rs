/// JSON.
#[macro_export]
macro_rules! json {
    ($stamp:ident $($argument:tt)?) => {
        $stamp! {
            $($argument)?
            skip [r"[ \t\r\n]+"]
            comments []
            ignore(case) {}
            Keyword { True "true", False "false", Null "null" }
            Open { LBracket "[", LBrace "{" }
            Close { RBracket "]", RBrace "}" }
            Separator { Comma "," }
            Operator { Colon ":" }
            => numbers {
                Number r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?"
            }
            texts {
                String r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#
            }
        }
    };
}
