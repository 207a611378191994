//! A part of the build script: finds the manual's pages, and gives their links targets in rustdoc.

use std::path::Path;
use std::{env, fs};

macro_rules! pages {
    ($($module:ident $file:literal $topic:literal)*) => {
        const PAGES: &[(&str, &str)] = &[$((stringify!($module), $file)),*];
    };
}

include!("pages.rs");

/// Writes the link definitions of each page into a file of the same name in `OUT_DIR`.
pub fn prepare() {
    println!("cargo::rustc-check-cfg=cfg(has_manual)");
    let (Some(folder), Some(out)) = (folder(), env::var_os("OUT_DIR")) else { return };
    for (_, file) in PAGES {
        let Ok(page) = fs::read_to_string(Path::new(folder).join(file)) else { return };
        if fs::write(Path::new(&out).join(file), definitions(&page)).is_err() {
            return;
        }
    }
    println!("cargo::rustc-cfg=has_manual\ncargo::rustc-env=LEXER_MANUAL={folder}");
    // Only on request, or each edit of a page would rebuild the crate and all that uses it.
    println!("cargo::rerun-if-env-changed=LEXER_WATCH_MANUAL");
    if env::var_os("LEXER_WATCH_MANUAL").is_some() {
        println!("cargo::rerun-if-changed={folder}");
    }
}

/// A checkout has the pages in `../docs`. Packaging copies them into `manual` through a symbolic
/// link, so a copy that was vendored from a checkout without links has neither.
fn folder() -> Option<&'static str> {
    // Not a page, since a project that copied this crate in may have a `docs` folder of its own.
    if Path::new("../docs/doctests.rs").is_file() {
        Some("../docs")
    } else {
        Path::new("manual").is_dir().then_some("manual")
    }
}

/// Each line of `page` such as `[label]: modes.md#anchor`, with the target that rustdoc needs.
fn definitions(page: &str) -> String {
    let mut lines = String::new();
    for line in page.lines() {
        let (true, Some((label, target))) = (line.starts_with('['), line.split_once("]: ")) else {
            continue;
        };
        let (file, anchor) = target.split_at(target.find('#').unwrap_or(target.len()));
        let target = match (PAGES.iter().find(|page| page.1 == file), file) {
            (Some((module, _)), _) => format!("crate::manual::{module}{anchor}"),
            (_, "../lexer-runtime/src/lib.rs") => format!("crate{anchor}"),
            (_, "../lexer-derive/src/attributes.md") => format!("macro@crate::Lexer{anchor}"),
            _ if file.is_empty() || file.contains("://") || file.contains(' ') => continue,
            // rustdoc copies no pictures, so it gets an empty one and shows the description.
            _ if file.ends_with(".svg") => "data:image/svg+xml,".to_owned(),
            _ => "crate::manual#in-the-repository".to_owned(),
        };
        lines += &format!("{label}]: {target}\n");
    }
    lines
}
