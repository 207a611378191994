/// Rust 2024, except that comments do not nest and a raw string has at most two `#`.
#[macro_export]
macro_rules! rust {
    ($stamp:ident $($argument:tt)?) => {
        $stamp! {
            $($argument)?
            skip [r"[ \t\r\n]+"]
            comments ["//" => r"//[^\n]*", "/*" => r"/\*[^*]*\*+([^*/][^*]*\*+)*/"]
            ignore(case) {}
            Keyword {
                As "as", Async "async", Await "await", Break "break", Const "const",
                Continue "continue", Crate "crate", Dyn "dyn", Else "else", Enum "enum",
                Extern "extern", False "false", Fn "fn", For "for", If "if", Impl "impl", In "in",
                Let "let", Loop "loop", Match "match", Mod "mod", Move "move", Mut "mut", Pub "pub",
                Ref "ref", Return "return", SelfValue "self", SelfType "Self", Static "static",
                Struct "struct", Super "super", Trait "trait", True "true", Type "type",
                Unsafe "unsafe", Use "use", Where "where", While "while", Abstract "abstract",
                Become "become", Box "box", Do "do", Final "final", Gen "gen", Macro "macro",
                Override "override", Priv "priv", Try "try", Typeof "typeof", Unsized "unsized",
                Virtual "virtual", Yield "yield"
            }
            Open { LParen "(", LBracket "[", LBrace "{" }
            Close { RParen ")", RBracket "]", RBrace "}" }
            Separator { Semi ";", Comma "," }
            Operator {
                Plus "+", Minus "-", Star "*", Slash "/", Percent "%", Amp "&", Pipe "|", Caret "^",
                Tilde "~", Bang "!", Lt "<", Gt ">", Eq "=", Question "?", Colon ":", Dot ".",
                LtLt "<<", GtGt ">>", LtEq "<=", GtEq ">=", EqEq "==", BangEq "!=", AmpAmp "&&",
                PipePipe "||", PlusEq "+=", MinusEq "-=", StarEq "*=", SlashEq "/=", PercentEq "%=",
                AmpEq "&=", PipeEq "|=", CaretEq "^=", LtLtEq "<<=", GtGtEq ">>=", DotDot "..",
                Ellipsis "...", DotDotEq "..=", ColonColon "::", Arrow "->", FatArrow "=>",
                Hash "#", Dollar "$", At "@"
            }
            => numbers {
                Integer r"(0x[0-9a-fA-F_]+|0o[0-7_]+|0b[01_]+|[0-9][0-9_]*)([iu](8|16|32|64|128|size))?",
                Real r"[0-9][0-9_]*((\.[0-9][0-9_]*([eE][+-]?[0-9]+)?|[eE][+-]?[0-9]+)(f32|f64)?|f32|f64)"
            }
            texts {
                Character r"b?'([^'\\\n]|\\.|\\x[0-9a-fA-F]{2}|\\u\{[0-9a-fA-F_]+\})'",
                String r#"[bc]?"([^"\\]|\\.|\\\n)*""#,
                RawString r#"[bc]?r"[^"]*""#,
                RawString1 r##"[bc]?r#"([^"]|"+[^"#])*"+#"##,
                RawString2 r##"[bc]?r##"([^"]|"(#?")*#?[^"#])*"(#?")*##"##,
                Lifetime r"'[A-Za-z_][A-Za-z0-9_]*",
                RawName r"r#[a-z_]+"
            }
            Name r"[\p{XID_Start}_]\p{XID_Continue}*"
        }
    };
}
