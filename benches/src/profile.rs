//! The compiler settings under which the lexers are measured. They hold for every engine.

pub struct Profile {
    pub name: &'static str,
    /// Where it differs from cargo's release profile.
    pub settings: &'static [&'static str],
}

/// What cargo's dev profile sets, but for the level and the debug information.
macro_rules! dev {
    ($level:literal) => {
        &[
            $level,
            "debug-assertions=true",
            "overflow-checks=true",
            "incremental=true",
            "codegen-units=256",
        ]
    };
}

pub const ALL: [Profile; 7] = [
    Profile { name: "release", settings: &[] },
    Profile { name: "lto", settings: &["lto='fat'", "codegen-units=1"] },
    Profile { name: "dev-3", settings: dev!("opt-level=3") },
    Profile { name: "dev-1", settings: dev!("opt-level=1") },
    Profile { name: "s", settings: &["opt-level='s'"] },
    Profile { name: "z", settings: &["opt-level='z'"] },
    Profile { name: UNOPTIMISED, settings: dev!("opt-level=0") },
];

pub const UNOPTIMISED: &str = "dev";
