//! The one place that asks for the compiler's version. It also prepares the manual for rustdoc.

#[path = "src/manual/prepare.rs"]
mod manual;

use std::env;
use std::process::Command;

/// Each `cfg` names what is new in one version.
const NEWER: [(&str, u32); 3] = [("has_as_chunks", 88), ("has_select", 88), ("has_cold_path", 95)];

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    // A compiler that does not answer gets the code that every version accepts.
    let minor = minor_version().unwrap_or(0);
    for (name, since) in NEWER {
        println!("cargo::rustc-check-cfg=cfg({name})");
        if minor >= since {
            println!("cargo::rustc-cfg={name}");
        }
    }
    manual::prepare();
}

fn minor_version() -> Option<u32> {
    let output = Command::new(env::var_os("RUSTC")?).arg("--version").output().ok()?;
    let version = String::from_utf8(output.stdout).ok()?;
    let minor: u32 = version.split('.').nth(1)?.parse().ok()?;
    // A nightly may be older than what its version went on to stabilise.
    Some(minor - u32::from(version.contains("nightly")))
}
