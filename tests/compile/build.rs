//! Copies `src/grammars.rs` for the other back ends. A `macro_rules!` would hide it from the lints.

use std::{env, fs, path::Path};

fn main() {
    println!("cargo::rerun-if-changed=src/grammars.rs");
    let direct = fs::read_to_string("src/grammars.rs").unwrap();
    assert!(direct.contains("backend = direct, "));
    for (file, option) in [("table.rs", "backend = table, "), ("default.rs", "")] {
        let path = Path::new(&env::var_os("OUT_DIR").unwrap()).join(file);
        fs::write(path, direct.replace("backend = direct, ", option)).unwrap();
    }
}
