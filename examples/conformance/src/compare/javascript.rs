//! Libraries from npm, which `listing.js` has acorn parse.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use lexer_conformance::acorn;

use crate::{Result, Tally};

const PACKAGES: [&str; 5] =
    ["acorn@8.15.0", "jquery@3.7.1", "lodash@4.17.21", "three@0.170.0", "typescript@5.6.3"];
const FILES: [&str; 8] = [
    "acorn/dist/acorn.mjs",
    "jquery/dist/jquery.js",
    "jquery/dist/jquery.min.js",
    "lodash/lodash.js",
    "lodash/lodash.min.js",
    "three/build/three.webgpu.js",
    "three/build/three.webgpu.min.js",
    "typescript/lib/typescript.js",
];

pub fn check_libraries() -> Result<bool> {
    println!("JavaScript: {}, against acorn", PACKAGES.join(", "));
    let package = Path::new(env!("CARGO_MANIFEST_DIR"));
    let folder = package.join("../../target/conformance/npm");
    fs::create_dir_all(&folder)?;
    let output = |command: &mut Command| -> Result<String> {
        let name = command.get_program().display().to_string();
        let output = command.current_dir(&folder).stderr(Stdio::inherit()).output();
        let output = output.map_err(|error| format!("cannot run {name}: {error}"))?;
        if !output.status.success() {
            return Err(format!("{name} failed").into());
        }
        Ok(String::from_utf8(output.stdout)?)
    };
    output(
        Command::new("npm")
            .args(["install", "--prefix=.", "--ignore-scripts", "--silent"])
            .args(PACKAGES),
    )?;

    let mut tally = Tally::default();
    for file in FILES {
        let path = folder.join("node_modules").join(file);
        let listing = output(Command::new("node").arg(package.join("listing.js")).arg(&path))?;
        let source = fs::read_to_string(&path)?;
        tally.add(Path::new(file), &source, acorn::check(&source, &listing));
    }
    Ok(tally.report())
}
