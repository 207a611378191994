//! The input files of re2c, flex and lexgen. In all three, the earlier rule wins a tie.

use regex_syntax::escape;
use suite::rules::Form;
use suite::{ERROR, Grammar};

use crate::pattern::Syntax;

/// A line for each rule, from its pattern and its kind, which is `None` for a skip.
fn rules(
    grammar: Grammar,
    syntax: Syntax,
    line: impl Fn(String, Option<usize>) -> String,
) -> String {
    let rules = grammar.rules();
    let tokens = rules.tokens.iter().enumerate().map(|(kind, rule)| {
        let regex = match rule.form {
            Form::Token => escape(rule.text),
            Form::TokenIgnoringCase => format!("(?i){}", escape(rule.text)),
            Form::Regex => rule.text.to_owned(),
        };
        (regex, Some(kind))
    });
    let skips = rules.skips.iter().map(|regex| (regex.to_string(), None));
    let line = |(regex, kind): (String, _)| {
        line(syntax.spell(&regex_syntax::parse(&regex).unwrap()), kind) + "\n"
    };
    tokens.chain(skips).map(line).collect()
}

/// re2c's rules, whose actions read the same in C and in Rust.
fn re2c_rules(grammar: Grammar, end: &str, skip: &str) -> String {
    let rules = rules(grammar, Syntax::Bytes, |pattern, kind| match kind {
        Some(kind) => format!("{pattern} {{ TOKEN({kind}); }}"),
        None => format!("{pattern} {{ {skip}; }}"),
    });
    format!("re2c:yyfill:enable = 0;\n{rules}[\\x00] {{ {end}; }}\n* {{ TOKEN({ERROR}); }}")
}

pub fn re2c_c(grammar: Grammar, name: &str) -> String {
    let rules = re2c_rules(grammar, "return END", "continue");
    format!(
        r#"#include "consumer.h"
#define TOKEN(kind) lexer->end = YYCURSOR; return kind

static void open_lexer(Lexer *lexer, uint8_t *text, size_t size) {{ lexer->end = text; }}
static void close_lexer(Lexer *lexer) {{}}

static int next(Lexer *lexer) {{
    const uint8_t *YYCURSOR = lexer->end, *YYMARKER;
    for (;;) {{
        lexer->start = YYCURSOR;
/*!re2c
re2c:define:YYCTYPE = uint8_t;
{rules}
*/
    }}
}}

CONSUMERS({name})
"#
    )
}

pub fn re2c_rust(grammar: Grammar) -> String {
    let rules = re2c_rules(grammar, "return None", "continue 'token").replace("TOKEN(", "token!(");
    format!(
        r#"fn next(yyinput: &[u8], span: &mut std::ops::Range<usize>) -> Option<u32> {{
    let mut yycursor = span.end;
    let mut yymarker = 0;
    macro_rules! token {{
        ($kind:literal) => {{{{ span.end = yycursor; return Some($kind) }}}};
    }}
    'token: loop {{
        span.start = yycursor;
/*!re2c
re2c:define:YYCTYPE = u8;
re2c:api = default;
{rules}
*/
    }}
}}
"#
    )
}

pub fn flex(grammar: Grammar, name: &str) -> String {
    let rules = rules(grammar, Syntax::Bytes, |pattern, kind| match kind {
        Some(kind) => format!("{pattern} return {kind};"),
        None => format!("{pattern} ;"),
    });
    format!(
        r#"%option noyywrap nounput noinput batch never-interactive prefix="{name}"
%{{
#include "consumer.h"
%}}
%%
{rules}.|\n return {ERROR};
<<EOF>> return END;
%%
static void open_lexer(Lexer *lexer, uint8_t *text, size_t size) {{ yy_scan_buffer((char *)text, size); }}
static void close_lexer(Lexer *lexer) {{ yylex_destroy(); }}

static int next(Lexer *lexer) {{
    int kind = yylex();
    lexer->start = (const uint8_t *)yytext;
    lexer->end = lexer->start + yyleng;
    return kind;
}}

CONSUMERS({name})
"#
    )
}

pub fn lexgen(grammar: Grammar) -> String {
    let rules = rules(grammar, Syntax::Lexgen, |pattern, kind| match kind {
        Some(kind) => format!("{pattern} = {kind},"),
        None => format!("{pattern},"),
    });
    format!("lexgen::lexer! {{\nScanner -> u32;\n{rules}}}\n")
}
