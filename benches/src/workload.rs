//! The real text that the lexers read.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};
use suite::Grammar;

use crate::fetch::{self, Package};
use crate::options::Selection;

pub struct Workload {
    pub name: &'static str,
    pub title: &'static str,
    pub grammar: Grammar,
    package: Package,
    /// Globs inside the unpacked package. The files are joined in order.
    files: &'static [&'static str],
}

const TYPESCRIPT: Package = Package::Npm("typescript@4.8.4");

pub const ALL: [&Workload; 7] = [
    &Workload {
        name: "c",
        title: "C",
        grammar: Grammar::C,
        package: Package::Crates("libsqlite3-sys = \"=0.41.0\""),
        files: &["vendor/libsqlite3-sys/sqlite3/sqlite3.c"],
    },
    &Workload {
        name: "rust",
        title: "Rust",
        grammar: Grammar::Rust,
        package: Package::Crates("syn = \"=3.0.6\"\nregex-automata = \"=0.4.18\""),
        files: &["vendor/syn/src/**/*.rs", "vendor/regex-automata/src/**/*.rs"],
    },
    &Workload {
        name: "js",
        title: "JavaScript",
        grammar: Grammar::JavaScript,
        package: TYPESCRIPT,
        files: &["package/lib/typescript.js"],
    },
    &Workload {
        name: "sql",
        title: "SQL",
        grammar: Grammar::Sql,
        // Pinned by name only: Debian withdraws a minor version when it ships the next.
        package: Package::Debian("postgresql-15"),
        files: &["usr/share/postgresql/15/**/*.sql"],
    },
    &Workload {
        name: "json-long",
        title: "JSON, long strings",
        grammar: Grammar::Json,
        package: Package::PyPi("botocore==1.29.27"),
        files: &["botocore/data/ec2/2016-11-15/service-2.json*"],
    },
    &Workload {
        name: "json-short",
        title: "JSON, short tokens",
        grammar: Grammar::Json,
        package: Package::Debian("golang-1.19-src=1.19.8-2"),
        files: &["usr/share/go-1.19/src/encoding/json/testdata/code.json.gz"],
    },
    &Workload {
        name: "ru-ja",
        title: "Russian and Japanese",
        grammar: Grammar::Prose,
        package: TYPESCRIPT,
        files: &[
            "package/lib/ru/diagnosticMessages.generated.json",
            "package/lib/ja/diagnosticMessages.generated.json",
        ],
    },
];

/// For the fields scenario alone, which has its own grammar.
pub const AUDIT_LOG: Workload = Workload {
    name: "audit",
    title: "Linux audit logs",
    grammar: Grammar::Prose,
    package: Package::Crates("laurel = \"=0.8.2\""),
    files: &["vendor/laurel/src/testdata/*.txt"],
};

/// A workload with its text.
pub struct Input {
    pub workload: &'static Workload,
    pub text: String,
}

/// Loads each selected workload when it is asked for. One that cannot be fetched is named and left out.
pub fn load(selection: &Selection) -> impl Iterator<Item = Input> {
    let selected = ALL.into_iter().filter(|workload| selection.has(workload.name));
    selected.filter_map(|workload| {
        let text = workload.text();
        let text = text.inspect_err(|error| println!("Missing: {}: {error:#}", workload.title));
        let mut text = text.ok()?;
        if cfg!(debug_assertions) {
            text.truncate(files(&text, 1_000_000)[0].len());
        }
        Some(Input { workload, text })
    })
}

/// Cuts `text` into pieces of about `size` bytes: at a blank line nearby, else at a line end, or in
/// a text of one line at a comma.
pub fn files(mut text: &str, size: usize) -> Vec<&str> {
    let (mut files, end) = (Vec::new(), if text.trim_end().contains('\n') { '\n' } else { ',' });
    while !text.is_empty() {
        let from = text.ceil_char_boundary(size);
        let nearby = &text[from..text.ceil_char_boundary(from + size / 8)];
        let seam = nearby.find("\n\n").or_else(|| text[from..].find(end)).map(|at| at + 1);
        let file;
        (file, text) = text.split_at(from + seam.unwrap_or(0));
        files.push(file);
    }
    files
}

/// The first 300 KB of `text`, with a run of up to `longest` characters that no grammar matches
/// after every line, or in a text of one line after every comma.
pub fn with_errors(text: &str, longest: usize) -> String {
    const STRAYS: [char; 4] = ['\x01', '§', '\x7f', '€'];
    let mut random = 1_u32;
    let mut below = |bound: usize| {
        random = random.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (random >> 16) as usize % bound
    };
    let mut damaged = String::new();
    for line in files(files(text, 300_000)[0], 0) {
        damaged += line;
        for _ in 0..=below(longest) {
            damaged.push(STRAYS[below(STRAYS.len())]);
        }
    }
    damaged
}

impl Workload {
    pub fn is_program_source(&self) -> bool {
        !matches!(self.grammar, Grammar::Json | Grammar::Prose)
    }

    pub fn text(&self) -> Result<String> {
        let cached = fetch::target("inputs").join(format!("{}.txt", self.name));
        if !cached.exists() {
            eprintln!("fetching {}", self.title);
            let folder = cached.with_extension("unpacked");
            if folder.exists() {
                fs::remove_dir_all(&folder)?;
            }
            fs::create_dir_all(&folder)?;
            self.package.unpack(&folder)?;
            // Renamed into place, so that an interrupted run leaves no short input behind.
            fs::write(folder.join("joined"), self.join(&folder)?)?;
            fs::rename(folder.join("joined"), &cached)?;
            fs::remove_dir_all(folder)?;
        }
        Ok(fs::read_to_string(cached)?)
    }

    fn join(&self, folder: &Path) -> Result<String> {
        let mut text = String::new();
        for pattern in self.files {
            let before = text.len();
            for path in fetch::find(folder, pattern)? {
                text += &read(&path)?;
            }
            ensure!(text.len() > before, "the package has no text in {pattern}");
        }
        Ok(text)
    }
}

fn read(path: &Path) -> Result<String> {
    if path.extension().is_some_and(|extension| extension == "gz") {
        fetch::output(Command::new("gzip").arg("-dc").arg(path))
    } else {
        Ok(fs::read_to_string(path)?)
    }
}
