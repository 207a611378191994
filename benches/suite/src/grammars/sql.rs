/// PostgreSQL's dialect, with psql's backslash commands skipped. A body in `$$` is lexed as SQL.
#[macro_export]
macro_rules! sql {
    ($stamp:ident $($argument:tt)?) => {
        $stamp! {
            $($argument)?
            skip [r"[ \t\r\n]+", r"\\[a-z]+[^\n]*"]
            comments ["--" => r"--[^\n]*", "/*" => r"/\*[^*]*\*+([^*/][^*]*\*+)*/"]
            ignore(case) {
                Add "add", All "all", Alter "alter", Analyze "analyze", And "and", Any "any",
                Array "array", As "as", Asc "asc", Begin "begin", Between "between",
                Bigint "bigint", Boolean "boolean", Both "both", By "by", Cascade "cascade",
                Case "case", Cast "cast", Char "char", Check "check", Class "class",
                Coalesce "coalesce", Collate "collate", Column "column", Comment "comment",
                Commit "commit", Constraint "constraint", Create "create", Cross "cross",
                CurrentDate "current_date", CurrentUser "current_user", Declare "declare",
                Default "default", Delete "delete", Desc "desc", Distinct "distinct", Do "do",
                Domain "domain", Double "double", Drop "drop", Else "else", End "end",
                Except "except", Execute "execute", Exists "exists", Extension "extension",
                False "false", Family "family", Fetch "fetch", Filter "filter", For "for",
                Foreign "foreign", From "from", Full "full", Function "function", Grant "grant",
                Group "group", Having "having", If "if", Immutable "immutable", In "in",
                Index "index", Inner "inner", Insert "insert", Int "int", Integer "integer",
                Intersect "intersect", Interval "interval", Into "into", Is "is", Join "join",
                Key "key", Language "language", Lateral "lateral", Leading "leading", Left "left",
                Like "like", Limit "limit", Natural "natural", Not "not", Null "null",
                Nullif "nullif", Numeric "numeric", Offset "offset", On "on", Only "only",
                Operator "operator", Or "or", Order "order", Out "out", Outer "outer", Over "over",
                Parallel "parallel", Partition "partition", Precision "precision",
                Primary "primary", Procedure "procedure", Recursive "recursive",
                References "references", Replace "replace", Restrict "restrict", Return "return",
                Returning "returning", Returns "returns", Revoke "revoke", Right "right",
                Rollback "rollback", Row "row", Safe "safe", Schema "schema", Select "select",
                Set "set", Setof "setof", Smallint "smallint", Some "some", Stable "stable",
                Storage "storage", Strict "strict", Table "table", Text "text", Then "then",
                Time "time", Timestamp "timestamp", To "to", Trailing "trailing", Trigger "trigger",
                True "true", Type "type", Union "union", Unique "unique", Update "update",
                User "user", Using "using", Values "values", Varchar "varchar", View "view",
                Volatile "volatile", When "when", Where "where", Window "window", With "with"
            }
            Open { LParen "(", LBracket "[" }
            Close { RParen ")", RBracket "]" }
            Separator { Semi ";", Comma "," }
            Operator {
                Plus "+", Minus "-", Star "*", Slash "/", Percent "%", Amp "&", Pipe "|", Caret "^",
                Tilde "~", Bang "!", Lt "<", Gt ">", Eq "=", Question "?", Colon ":", Dot ".",
                LtEq "<=", GtEq ">=", LtGt "<>", BangEq "!=", PipePipe "||", ColonColon "::",
                ColonEq ":=", FatArrow "=>", Arrow "->", Hash "#", At "@", DollarDollar "$$"
            }
            => numbers {
                Number r"([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?"
            }
            texts {
                String r"'([^']|'')*'",
                QuotedName r#""([^"]|"")*""#,
                Parameter r"\$[0-9]+"
            }
            Name r"[A-Za-z_][A-Za-z0-9_]*"
        }
    };
}
