//! What a command is to measure.

use std::path::PathBuf;

use anyhow::{Result, bail};
use pico_args::Arguments;

pub struct Options {
    pub workloads: Selection,
    pub scenarios: Selection,
    pub engines: Selection,
    pub profiles: Selection,
    pub forbid_unsafe: bool,
    pub logos_state_machine: bool,
    /// The command that starts the runner, such as a profiler. It may be empty.
    pub under: String,
    pub lint: bool,
    pub rounds: usize,
    pub chart: Option<PathBuf>,
    pub megabytes: usize,
}

/// The names given to a flag, or `None` for all.
pub struct Selection(Option<Vec<String>>);

impl Selection {
    pub fn parse(
        arguments: &mut Arguments,
        flag: [&'static str; 2],
        known: &[&str],
        default: &str,
    ) -> Result<Self> {
        let list: Option<String> = arguments.opt_value_from_str(flag)?;
        let list = list.as_deref().unwrap_or(default);
        let names: Option<Vec<_>> =
            (list != "all").then(|| list.split(',').map(String::from).collect());
        if let Some(name) = names.iter().flatten().find(|name| !known.contains(&name.as_str())) {
            bail!("{} takes {}, not `{name}`", flag[1], known.join(", "));
        }
        Ok(Self(names))
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.as_ref().is_none_or(|names| names.iter().any(|given| given == name))
    }
}
