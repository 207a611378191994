//! Python's standard library, which `listing.py` sends along with its tokens.

use std::env;
use std::io::{BufRead, BufReader, Read};
use std::path::Path;
use std::process::{Command, Stdio};

use lexer_conformance::tokenize;

use crate::{Result, Tally};

pub fn check_library() -> Result<bool> {
    let python = env::var_os("PYTHON").unwrap_or_else(|| "python3".into());
    let version = Command::new(&python).arg("--version").output().map_err(|error| {
        format!("cannot run {}: {error}; name an interpreter in PYTHON", python.display())
    })?;
    let version = String::from_utf8_lossy(&version.stdout);
    println!("{}: the standard library, against tokenize", version.trim());

    let mut child = Command::new(&python)
        .args(["-W", "ignore", "-c", include_str!("../../listing.py")])
        .stdout(Stdio::piped())
        .spawn()?;
    let mut records = BufReader::new(child.stdout.take().expect("it is piped"));
    let mut tally = Tally::default();
    while let Some(header) = records.by_ref().lines().next() {
        let header = header?;
        let [status, text, body, path] = header.splitn(4, ' ').collect::<Vec<_>>()[..] else {
            return Err(format!("bad record from listing.py: {header:?}").into());
        };
        let (text, body) = (read(&mut records, text)?, read(&mut records, body)?);
        match status {
            "aside" => println!("  set aside {path}: {body}"),
            _ => tally.add(Path::new(path), &text, tokenize::check(&text, &body)),
        }
    }
    if !child.wait()?.success() {
        return Err("listing.py failed".into());
    }
    Ok(tally.report())
}

fn read(records: &mut impl Read, len: &str) -> Result<String> {
    let mut bytes = vec![0; len.parse()?];
    records.read_exact(&mut bytes)?;
    Ok(String::from_utf8(bytes)?)
}
