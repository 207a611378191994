//! Copies each example lexer once for each back end, so that the originals need name none.

use std::path::PathBuf;
use std::{env, fs, io};

const LANGUAGES: [&str; 6] = ["c", "calculator", "json", "python", "rust", "template"];
const FORMS: [(&str, &str); 3] = [
    ("chosen", ""),
    ("direct", "#[lexer(backend = direct)] "),
    ("table", "#[lexer(backend = table)] "),
];
const ENUM: &str = "pub enum Token ";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=../languages");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));

    let mut modules = String::new();
    for (form, attribute) in FORMS {
        modules += &format!("mod {form} {{\n");
        for language in LANGUAGES {
            let source = fs::read_to_string(format!("../languages/{language}.rs"))?;
            assert_eq!(source.matches(ENUM).count(), 1, "{language}.rs needs one `{ENUM}`");
            let copy = out.join(format!("{form}_{language}.rs"));
            fs::write(&copy, source.replace(ENUM, &format!("{attribute}{ENUM}")))?;
            modules += &format!("    #[path = {copy:?}] pub mod {language};\n");
        }
        modules += "}\n";
    }
    fs::write(out.join("forms.rs"), modules)
}
