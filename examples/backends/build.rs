//! Copies each example lexer once for each back end, so that the originals need name none. This is
//! the build script of `tokenize` and of the conformance checks.

use std::path::PathBuf;
use std::{env, fs, io};

macro_rules! languages {
    ($($name:literal),*) => { &[$(($name, include_str!(concat!("../languages/", $name, ".rs")))),*] };
}

const FOR_TOKENIZE: &[(&str, &str)] = languages!("c", "calculator", "json", "rust");
const OTHERS: &[(&str, &str)] = languages!("javascript", "python", "template");
const FORMS: [(&str, &str); 3] = [
    ("chosen", ""),
    ("direct", "#[lexer(backend = direct)] "),
    ("table", "#[lexer(backend = table)] "),
];
const ENUM: &str = "pub enum Token ";

fn main() -> io::Result<()> {
    // The script is built again, and so run again, whenever a text that it includes changes.
    println!("cargo::rerun-if-env-changed=OUT_DIR");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let others = if env!("CARGO_PKG_NAME") == "lexer-conformance" { OTHERS } else { &[] };

    let mut modules = String::new();
    for (form, attribute) in FORMS {
        modules += &format!("mod {form} {{\n");
        for (language, source) in [FOR_TOKENIZE, others].concat() {
            assert_eq!(source.matches(ENUM).count(), 1, "{language}.rs needs one `{ENUM}`");
            let copy = out.join(format!("{form}_{language}.rs"));
            fs::write(&copy, source.replace(ENUM, &format!("{attribute}{ENUM}")))?;
            modules += &format!("    #[path = {copy:?}] pub mod {language};\n");
        }
        modules += "}\n";
    }
    fs::write(out.join("forms.rs"), modules)
}
