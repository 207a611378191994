//! The small programs whose builds are timed.

use suite::Grammar;
use suite::consumer::Role;

/// Unicode names, with some keywords and perhaps another rule.
pub struct Case {
    pub name: &'static str,
    pub title: &'static str,
    keywords: usize,
    keyword_options: &'static str,
    extra_rule: &'static str,
    /// logos needs minutes for the others.
    pub suits_logos: bool,
}

pub const CASES: [Case; 4] = [
    Case {
        name: "keywords",
        title: "XID names and 50 keywords",
        keywords: 50,
        keyword_options: "",
        extra_rule: "",
        suits_logos: true,
    },
    Case {
        name: "ignore-case",
        title: "XID names and 150 `ignore(case)` keywords",
        keywords: 150,
        keyword_options: ", ignore(case)",
        extra_rule: "",
        suits_logos: true,
    },
    Case {
        name: "many-keywords",
        title: "XID names and 700 `ignore(case)` keywords",
        keywords: 700,
        keyword_options: ", ignore(case)",
        extra_rule: "",
        suits_logos: false,
    },
    Case {
        name: "repetition",
        title: r"XID names and `@\p{L}{1,12}`",
        keywords: 0,
        keyword_options: "",
        extra_rule: r#"#[regex(r"@\p{L}{1,12}")] Mention,"#,
        suits_logos: false,
    },
];

const NAME: &str = r#"#[regex(r"\p{XID_Start}\p{XID_Continue}*")] Name,"#;

/// The first lines of a token enum, for logos or for one of our back ends.
fn head(engine: &str) -> String {
    let skip = r#"skip r"[ \t\n]+""#;
    match engine {
        "logos" => format!("use logos::Logos;\n#[derive(Logos)]\n#[logos({skip})]"),
        "default" | "released" => format!("#[derive(lexer_runtime::Lexer)]\n#[lexer({skip})]"),
        backend => {
            format!("#[derive(lexer_runtime::Lexer)]\n#[lexer(backend = {backend}, {skip})]")
        }
    }
}

/// SQL's keywords, evenly sampled; past their number, pairs of them such as `select_into`.
fn keywords(count: usize) -> Vec<String> {
    let rules = Grammar::Sql.rules().tokens.iter();
    let words: Vec<_> =
        rules.filter(|rule| rule.role == Role::Keyword).map(|rule| rule.text).collect();
    let total = words.len();
    let keyword = |index: usize| match index / total {
        0 => words[index * total / count.min(total)].to_owned(),
        lap => format!("{}_{}", words[index % total], words[(index * 7 + lap) % total]),
    };
    (0..count).map(keyword).collect()
}

/// Prints the sum of `kinds`, an iterator over standard input's `text`.
fn main_function(kinds: &str) -> String {
    let read = "let text = std::io::read_to_string(std::io::stdin()).unwrap();";
    format!("fn main() {{\n    {read}\n    println!(\"{{}}\", {kinds}.sum::<usize>());\n}}\n")
}

/// The same program without a lexer.
pub fn baseline() -> String {
    main_function("text.bytes().map(usize::from)")
}

fn program(engine: &str, variants: &str) -> String {
    let main = main_function("Token::lexer(&text).flatten().map(|token| token as usize)");
    format!("{}\nenum Token {{\n{variants}\n}}\n\n{main}", head(engine))
}

/// A grammar so small that a clean build is spent on the dependencies.
pub fn small(engine: &str) -> String {
    program(engine, r#"#[token("let")] Let, #[regex("[a-z]+")] Name, #[regex("[0-9]+")] Number"#)
}

impl Case {
    pub fn program(&self, engine: &str) -> String {
        let options = self.keyword_options;
        let variant = |(index, word)| format!("#[token(\"{word}\"{options})] Keyword{index},\n");
        let variants: String = keywords(self.keywords).iter().enumerate().map(variant).collect();
        program(engine, &format!("{variants}{NAME}\n{}", self.extra_rule))
    }
}
