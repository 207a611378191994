/// ECMAScript 2022. Only a parser can tell a regex literal from a division, so it is lexed in
/// pieces, among them backslashes and unclosed strings.
#[macro_export]
macro_rules! javascript {
    ($stamp:ident $($argument:tt)?) => {
        $stamp! {
            $($argument)?
            skip [r"[ \t\r\n]+"]
            comments ["//" => r"//[^\n]*", "/*" => r"/\*[^*]*\*+([^*/][^*]*\*+)*/"]
            ignore(case) {}
            Keyword {
                Async "async", Await "await", Break "break", Case "case", Catch "catch",
                Class "class", Const "const", Continue "continue", Debugger "debugger",
                Default "default", Delete "delete", Do "do", Else "else", Enum "enum",
                Export "export", Extends "extends", False "false", Finally "finally", For "for",
                Function "function", If "if", Import "import", In "in", Instanceof "instanceof",
                Let "let", New "new", Null "null", Of "of", Return "return", Static "static",
                Super "super", Switch "switch", This "this", Throw "throw", True "true", Try "try",
                Typeof "typeof", Var "var", Void "void", While "while", With "with", Yield "yield"
            }
            Open { LParen "(", LBracket "[", LBrace "{" }
            Close { RParen ")", RBracket "]", RBrace "}" }
            Separator { Semi ";", Comma "," }
            Operator {
                Plus "+", Minus "-", Star "*", Slash "/", Percent "%", Amp "&", Pipe "|", Caret "^",
                Tilde "~", Bang "!", Lt "<", Gt ">", Eq "=", Question "?", Colon ":", Dot ".",
                PlusPlus "++", MinusMinus "--", LtLt "<<", GtGt ">>", LtEq "<=", GtEq ">=",
                EqEq "==", BangEq "!=", AmpAmp "&&", PipePipe "||", PlusEq "+=", MinusEq "-=",
                StarEq "*=", SlashEq "/=", PercentEq "%=", AmpEq "&=", PipeEq "|=", CaretEq "^=",
                LtLtEq "<<=", GtGtEq ">>=", Ellipsis "...", EqEqEq "===", BangEqEq "!==",
                StarStar "**", StarStarEq "**=", GtGtGt ">>>", GtGtGtEq ">>>=", AmpAmpEq "&&=",
                PipePipeEq "||=", QuestionQuestion "??", QuestionQuestionEq "??=", QuestionDot "?.",
                FatArrow "=>", Hash "#", At "@", Backslash "\\"
            }
            => numbers {
                Number r"(0[xX][0-9a-fA-F_]+|0[oO][0-7_]+|0[bB][01_]+|[0-9][0-9_]*)n?",
                Real r"([0-9]+\.[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?|[0-9]+[eE][+-]?[0-9]+"
            }
            texts {
                String r#""([^"\\\n]|\\.)*"|'([^'\\\n]|\\.)*'"#,
                Unclosed r#""([^"\\\n]|\\.)*|'([^'\\\n]|\\.)*"#,
                Template r"`([^`\\]|\\.)*`"
            }
            Name r"[\p{XID_Start}_$][\p{XID_Continue}$]*"
        }
    };
}
