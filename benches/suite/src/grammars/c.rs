/// C11 before preprocessing, with `$` in names as compilers allow.
#[macro_export]
macro_rules! c {
    ($stamp:ident $($argument:tt)?) => {
        $stamp! {
            $($argument)?
            skip [r"[ \t\r\n\f]+", r"\\\r?\n"]
            comments ["//" => r"//[^\n]*", "/*" => r"/\*[^*]*\*+([^*/][^*]*\*+)*/"]
            ignore(case) {}
            Keyword {
                Auto "auto", Break "break", Case "case", Char "char", Const "const",
                Continue "continue", Default "default", Do "do", Double "double", Else "else",
                Enum "enum", Extern "extern", Float "float", For "for", Goto "goto", If "if",
                Inline "inline", Int "int", Long "long", Register "register", Restrict "restrict",
                Return "return", Short "short", Signed "signed", Sizeof "sizeof", Static "static",
                Struct "struct", Switch "switch", Typedef "typedef", Union "union",
                Unsigned "unsigned", Void "void", Volatile "volatile", While "while",
                Alignas "_Alignas", Alignof "_Alignof", Atomic "_Atomic", Bool "_Bool",
                Complex "_Complex", Generic "_Generic", Imaginary "_Imaginary",
                Noreturn "_Noreturn", StaticAssert "_Static_assert", ThreadLocal "_Thread_local"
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
                LtLtEq "<<=", GtGtEq ">>=", Ellipsis "...", Arrow "->", Hash "#", HashHash "##"
            }
            => numbers {
                Integer r"(0[xX][0-9a-fA-F]+|[0-9]+)[uUlL]*",
                Real r"(([0-9]+\.[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?|[0-9]+[eE][+-]?[0-9]+)[fFlL]?"
            }
            texts {
                Character r"[LuU]?'([^'\\\n]|\\.)+'",
                String r#"(u8|[LuU])?"([^"\\\n]|\\.|\\\n)*""#
            }
            Name r"[A-Za-z_$][A-Za-z0-9_$]*"
        }
    };
}
