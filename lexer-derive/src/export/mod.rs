//! `export_dir`: the minimal automaton, for people to look at.

mod graph;
mod picture;
mod text;

use std::path::{Path, PathBuf};
use std::{env, fs, io};

use syn::ext::IdentExt;

use crate::analysis::Plan;
use crate::diagnostics::{Diagnostics, Warning};
use crate::grammar::Grammar;
use picture::Picture;

pub fn write(grammar: &Grammar, plan: &Plan, diagnostics: &mut Diagnostics) {
    let option = grammar.definition.options.export_dir.as_ref();
    let Some(option) = option.filter(|_| !diagnostics.has_errors()) else { return };
    let directory =
        PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join(option.value());
    let picture = Picture::new(grammar, plan);
    let stem = grammar.definition.name.unraw().to_string().to_lowercase();
    let files = [
        ("dot", graph::graphviz(&picture)),
        ("mmd", graph::mermaid(&picture)),
        ("txt", text::table(&picture, plan)),
    ];
    let written = files.iter().try_for_each(|(extension, contents)| {
        update(&directory, &format!("{stem}.{extension}"), contents)
    });
    if let Err(error) = written {
        // A read-only tree, as on docs.rs, must still build.
        let message = format!("cannot write the automaton to `{}`: {error}", option.value());
        diagnostics.warning(Warning::EXPORT, option.span(), message);
    }
}

/// An unchanged file keeps its time, so that a tool that watches it does not build again.
fn update(directory: &Path, name: &str, contents: &str) -> io::Result<()> {
    let path = directory.join(name);
    if fs::read(&path).is_ok_and(|old| old == contents.as_bytes()) {
        return Ok(());
    }
    fs::create_dir_all(directory)?;
    fs::write(path, contents)
}
