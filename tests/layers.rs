//! The modules of a crate form layers: none imports one that imports it, directly or not.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// The code of a file or of a folder's files, without comments and unit tests.
fn code(path: &Path) -> String {
    if path.is_dir() {
        return fs::read_dir(path).unwrap().map(|entry| code(&entry.unwrap().path())).collect();
    } else if path.ends_with("tests.rs") {
        return String::new();
    }
    let text = fs::read_to_string(path).unwrap();
    text.lines().filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
}

/// The words after each `prefix`: one, or those inside a list in braces.
fn imports<'a>(code: &'a str, prefix: &'a str) -> impl Iterator<Item = &'a str> {
    code.split(prefix).skip(1).flat_map(|rest| {
        let list = rest.strip_prefix('{').and_then(|list| list.split(';').next());
        let words = list.unwrap_or(rest).split(|c: char| !c.is_alphanumeric() && c != '_');
        words.take(if list.is_some() { usize::MAX } else { 1 })
    })
}

/// Checks the modules in `folder`, whose path is `prefix`, and those in its folders.
fn check(folder: &Path, prefix: &str) {
    let mut uses: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let all = code(&path);
        let mut near = all.clone();
        if path.is_dir() {
            check(&path, &format!("{prefix}{name}::"));
            near = code(&path.join("mod.rs"));
        }
        let used = imports(&all, prefix).chain(imports(&near, "super::"));
        uses.insert(name.clone(), used.filter(|used| *used != name).map(String::from).collect());
    }
    // Take away the modules that use none of the others, until only circles are left.
    while let Some(name) =
        uses.keys().find(|name| uses[*name].iter().all(|used| !uses.contains_key(used)))
    {
        uses.remove(&name.clone());
    }
    assert!(uses.is_empty(), "a circle in {folder:?} among {:?}", uses.keys());
}

#[test]
fn no_modules_import_each_other() {
    for folder in ["lexer-runtime/src", "lexer-derive/src", "benches/src"] {
        check(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder), "crate::");
    }
}
