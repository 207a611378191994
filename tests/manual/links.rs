//! The links of the pages in the repository. `.ci/run docs` checks those that rustdoc shows.

use std::collections::BTreeMap;
use std::path::Path;

use crate::{files, in_repository, read};

/// The lines that are outside the code blocks.
fn prose(page: &str) -> impl Iterator<Item = &str> {
    let mut is_code = false;
    page.lines().filter(move |line| {
        is_code ^= line.starts_with("```");
        !is_code
    })
}

/// The label and the target of each line such as `[label]: target`.
fn definitions(page: &str) -> impl Iterator<Item = (&str, &str)> {
    prose(page).filter_map(|line| line.strip_prefix('[')?.split_once("]: "))
}

/// What follows each `open` outside code, up to `close`.
fn enclosed<'a>(page: &'a str, open: &'a str, close: char) -> impl Iterator<Item = &'a str> {
    let parts = prose(page).flat_map(|line| line.split('`').step_by(2));
    parts.flat_map(move |part| part.split(open).skip(1).filter_map(move |s| s.split(close).next()))
}

/// The file, and the `#` with what follows it.
fn split_anchor(target: &str) -> (&str, &str) {
    target.split_at(target.find('#').unwrap_or(target.len()))
}

fn has_anchor(page: &str, anchor: &str) -> bool {
    prose(page).filter(|line| line.starts_with('#')).any(|heading| {
        let words = heading.trim_start_matches(['#', ' ']).to_lowercase().replace(' ', "-");
        words.replace(|c: char| !c.is_alphanumeric() && c != '-' && c != '_', "") == anchor[1..]
    })
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let pages = files().into_iter().map(|file| Path::new("docs").join(file));
    let mut broken = Vec::new();
    for name in pages.chain(["README.md".into(), "examples/README.md".into()]) {
        let path = in_repository(&name);
        let page = read(&path);
        let defined: BTreeMap<_, _> = definitions(&page).collect();
        for label in enclosed(&page, "][", ']').filter(|label| !defined.contains_key(label)) {
            broken.push(format!("{name:?} does not define [{label}]"));
        }
        let targets = defined.into_values().chain(enclosed(&page, "](", ')'));
        for target in targets.filter(|target| !target.contains("://")) {
            let (file, anchor) = split_anchor(target);
            let file = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            if !file.exists() || !(anchor.is_empty() || has_anchor(&read(&file), anchor)) {
                broken.push(format!("{name:?} links to {target}"));
            }
        }
    }
    assert!(broken.is_empty(), "{}", broken.join("\n"));
}
