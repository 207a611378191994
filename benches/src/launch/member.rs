//! The crate of one part on one engine.

use suite::Grammar;

use crate::part::{self, Form, Part};
use crate::{engines, fetch, row};

/// What the published lexers use, apart from logos.
const USED_BY_PUBLISHED: &str = "\
itertools = '0.14'
lexical = { version = '=7.0.5', features = ['format', 'power-of-two'] }
malachite = { version = '=0.9.2', default-features = false, features = ['naturals_and_integers', 'rationals'] }
wgsl-types = '=0.4.0'
";

#[derive(PartialEq)]
pub struct Member {
    pub engine: &'static str,
    pub part: Part,
}

/// Every part on every engine that can run it, in the order of the engines.
pub fn all(has_release: bool) -> Vec<Member> {
    let mut members = Vec::new();
    for engine in engines::DERIVES.into_iter().filter(|&engine| has_release || engine != "released")
    {
        for part in parts(engine) {
            let member = Member { engine, part };
            if !members.contains(&member) {
                members.push(member);
            }
        }
    }
    members
}

fn parts(engine: &str) -> Vec<Part> {
    let mut parts = Vec::new();
    for grammar in Grammar::ALL {
        let forms = Form::ALL.into_iter().filter(|form| form.suits(grammar));
        parts.extend(forms.map(|form| Part::Stamped(form, grammar)));
    }
    // The rows' grammars are so small that `direct` is their default.
    for row in row::ALL.iter().filter(|_| engine != "direct") {
        parts.push(Part::ByHand(row.by_hand));
        let has_feature = engine != "logos" && (engine != "released" || row.is_released);
        parts.extend(row.built_in.filter(|_| has_feature).map(Part::BuiltIn));
    }
    parts.extend((!matches!(engine, "direct" | "table")).then_some(Part::Published));
    match engine {
        "logos" => parts = parts.into_iter().map(on_logos).collect(),
        "default" => parts.push(part::EXAMPLE),
        _ => {}
    }
    parts
}

/// What logos runs in the place of `part`.
pub fn on_logos(part: Part) -> Part {
    match part {
        Part::Stamped(form, grammar) => Part::Stamped(form.on_logos(), grammar),
        _ => part,
    }
}

impl Member {
    /// A profiler shows it at the start of each function's name.
    pub fn name(&self) -> String {
        let part = match self.part {
            Part::Stamped(form, grammar) => format!("{form:?}_{grammar:?}").to_lowercase(),
            Part::ByHand(file) => format!("by_hand_{file}"),
            Part::BuiltIn(file) => format!("built_in_{file}"),
            Part::Published => "published".to_owned(),
        };
        format!("{}_{part}", self.engine)
    }

    /// The manifest, after its `[package]`.
    pub fn manifest(&self) -> String {
        let rows = fetch::repository().join("benches/rows");
        let path = match self.part {
            Part::Stamped(..) => "lib.rs".into(),
            Part::ByHand(file) => rows.join(format!("by_hand/{file}.rs")),
            Part::BuiltIn(file) => rows.join(format!("built_in/{file}.rs")),
            Part::Published => rows.with_file_name("published.rs"),
        };
        let features = if self.engine == "table" { "'table'" } else { "" };
        let option = if self.engine == "logos" { "state_machine_codegen" } else { "forbid_unsafe" };
        let mut manifest = format!("[lib]\npath = {path:?}\n\n[features]\n");
        manifest += &format!(
            "default = [{features}]\ntable = []\n{option} = ['{}/{option}']\n\n",
            self.library()
        );
        manifest += "[dependencies]\nmemchr.workspace = true\nsuite.workspace = true\n";
        manifest
            + match self.part {
                Part::ByHand("captures") => "regex = '1'\n",
                Part::Published => USED_BY_PUBLISHED,
                _ => "",
            }
    }

    /// The name by which its source knows the engine's crate.
    pub fn library(&self) -> &'static str {
        if self.engine == "logos" || matches!(self.part, Part::ByHand(_) | Part::Published) {
            "logos"
        } else {
            "lexer_runtime"
        }
    }

    /// Its `lib.rs`, unless the repository holds its source.
    pub fn source(&self) -> Option<String> {
        let Part::Stamped(form, grammar) = self.part else { return None };
        let [form, grammar] =
            [format!("{form:?}_form"), format!("{grammar:?}")].map(|name| name.to_lowercase());
        let arguments = match self.engine {
            "logos" if form == "unit_form" => "logos_unit_form logos #[derive(Logos)]".to_owned(),
            "logos" => format!("{form} logos #[derive(Logos)]"),
            "default" | "released" => format!("{form} lexer #[derive(Lexer)]"),
            backend => format!("{form} lexer #[derive(Lexer)] #[lexer(backend = {backend})]"),
        };
        let library = self.library();
        Some(format!(
            "use {library}::*;\nuse suite::one_form;\n\nsuite::{grammar}!(one_form [{arguments}]);\n"
        ))
    }

    /// The statement by which the runner adds it to `built`.
    pub fn statement(&self) -> String {
        let (name, engine) = (self.name(), self.engine);
        match self.part {
            Part::Stamped(_, grammar) => {
                format!("{name}::add(built.lexer({engine:?}, suite::Grammar::{grammar:?}));")
            }
            Part::Published => format!("built.published.push(({engine:?}, {name}::LEXERS));"),
            file => {
                format!("built.files.push(({engine:?}, lexer_bench::Part::{file:?}, {name}::run));")
            }
        }
    }
}
