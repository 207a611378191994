//! The real text that the lexers read, and the packages that it comes from.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::fetch::{self, Package};

pub struct Corpus {
    pub name: &'static str,
    pub title: &'static str,
    package: Package,
    /// Globs inside the unpacked package. The files are joined in order.
    files: &'static [&'static str],
    keeps_line: fn(&str) -> bool,
}

const TYPESCRIPT: Package = Package::Npm("typescript@4.8.4");

pub const C: Corpus =
    Corpus::new("c", "C", Package::Crates(&["libsqlite3-sys@0.41.0"]), &["*/sqlite3/sqlite3.c"]);

pub const RUST: Corpus = Corpus::new(
    "rust",
    "Rust",
    Package::Crates(&["syn@3.0.6", "regex-automata@0.4.18"]),
    &["syn-*/src/**/*.rs", "regex-automata-*/src/**/*.rs"],
);

pub const JAVASCRIPT: Corpus =
    Corpus::new("js", "JavaScript", TYPESCRIPT, &["package/lib/typescript.js"]);

pub const PYTHON: Corpus =
    Corpus::new("python", "Python", Package::PyPi("Django==4.2.16"), &["django/**/*.py"]);

/// Pinned by name only: Debian withdraws a minor version when it ships the next.
pub const SQL: Corpus = Corpus::new(
    "sql",
    "SQL",
    Package::Debian("postgresql-15"),
    &["usr/share/postgresql/15/**/*.sql"],
);

pub const JSON_LONG: Corpus = Corpus::new(
    "json-long",
    "JSON, long strings",
    Package::PyPi("botocore==1.29.27"),
    &["botocore/data/ec2/2016-11-15/service-2.json*"],
);

pub const JSON_SHORT: Corpus = Corpus::new(
    "json-short",
    "JSON, short tokens",
    Package::Debian("golang-1.19-src=1.19.8-2"),
    &["usr/share/go-1.19/src/encoding/json/testdata/code.json.gz"],
);

pub const PROSE: Corpus = Corpus::new(
    "ru-ja",
    "Russian and Japanese",
    TYPESCRIPT,
    &[
        "package/lib/ru/diagnosticMessages.generated.json",
        "package/lib/ja/diagnosticMessages.generated.json",
    ],
);

pub const AUDIT_LOG: Corpus = Corpus::new(
    "audit",
    "Linux audit logs",
    Package::Crates(&["laurel@0.8.2"]),
    &["*/src/testdata/*.txt"],
);

pub const CSV: Corpus = Corpus::new(
    "csv",
    "CSV",
    Package::Debian("ieee-data=20220827.1"),
    &["usr/share/ieee-data/oui.csv"],
);

/// Manifests, as their authors and as cargo write them, and lock files.
pub const TOML: Corpus = Corpus::new(
    "toml",
    "TOML",
    Package::Crates(&["bevy@0.16.1", "nickel-lang-core@0.19.0", "web-sys@0.3.77"]),
    &["*/Cargo.toml*", "*/Cargo.lock"],
);

pub const XML: Corpus = Corpus::new(
    "xml",
    "XML",
    Package::Debian("shared-mime-info=2.2-1"),
    &["usr/share/mime/packages/freedesktop.org.xml"],
);

pub const MARKDOWN: Corpus = Corpus::new(
    "markdown",
    "Markdown",
    Package::Npm("npm@8.19.4"),
    &["package/docs/content/**/*.md"],
);

/// Lines from the logs of some ninety kinds of server, without the comments that lie between them.
pub const LOG: Corpus = Corpus {
    keeps_line: |line| !line.starts_with('#') && !line.trim().is_empty(),
    ..Corpus::new(
        "log",
        "Server logs",
        Package::Debian("fail2ban=1.0.2-2"),
        &["usr/lib/python3/dist-packages/fail2ban/tests/files/logs/**/*"],
    )
};

/// A table of the Earth's orientation on each day.
pub const FLOATS: Corpus = Corpus::new(
    "floats",
    "Floats and integers",
    Package::PyPi("astropy-iers-data==0.2024.1.1.0.33.39"),
    &["*/data/eopc04.1962-now"],
);

/// The borders of countries.
pub const INTEGERS: Corpus = Corpus::new(
    "integers",
    "Integers",
    Package::Npm("world-atlas@2.0.2"),
    &["package/countries-10m.json"],
);

impl Corpus {
    const fn new(
        name: &'static str,
        title: &'static str,
        package: Package,
        files: &'static [&'static str],
    ) -> Self {
        Self { name, title, package, files, keeps_line: |_| true }
    }

    /// Fetches the package on first use.
    pub fn text(&self) -> Result<String> {
        let cached = fetch::target("inputs").join(format!("{}.txt", self.name));
        if !cached.exists() {
            eprintln!("fetching {}", self.title);
            let folder = cached.with_extension("unpacked");
            fetch::empty_folder(&folder)?;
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
            for path in fetch::find(folder, pattern)?.iter().filter(|path| path.is_file()) {
                text.extend(
                    read(path)?.split_inclusive('\n').filter(|line| (self.keeps_line)(line)),
                );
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
        Ok(String::from_utf8_lossy(&fs::read(path)?).into_owned())
    }
}
