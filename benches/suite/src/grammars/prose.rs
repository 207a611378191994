/// Words in any script, numbers and punctuation.
#[macro_export]
macro_rules! prose {
    ($stamp:ident $($argument:tt)?) => {
        $stamp! {
            $($argument)?
            skip [r"\s+"]
            comments []
            ignore(case) {}
            Open { LParen "(", LBracket "[", LBrace "{" }
            Close { RParen ")", RBracket "]", RBrace "}" }
            Separator { Semi ";", Comma "," }
            Operator {
                Plus "+", Minus "-", Star "*", Slash "/", Percent "%", Amp "&", Pipe "|", Caret "^",
                Tilde "~", Bang "!", Lt "<", Gt ">", Eq "=", Question "?", Colon ":", Dot ".",
                Hash "#", At "@", Dollar "$", Backslash "\\", Quote "\"", Apostrophe "'",
                Backtick "`"
            }
            => numbers {
                Number r"[0-9]+"
            }
            texts {
                Mark r"[«»\u{2010}-\u{2027}№、。「」『』・（）：，？！]"
            }
            Name r"[\p{XID_Start}_]\p{XID_Continue}*"
        }
    };
}
