//! The engines, and their lexers in this build.

use suite::{Checksum, Derived, Engine, Grammar, Lexer, Published};

use crate::part::Part;

/// The engines that derive a lexer from an enum, in the order of the tables' columns.
pub const DERIVES: [&str; 5] = ["logos", "default", "released", "direct", "table"];
pub const PEERS: [&str; 6] = ["re2c-c", "re2c-rust", "flex", "lexgen", "rustc_lexer", "memchr"];

/// What the runner was built with.
#[derive(Clone, Default)]
pub struct Built {
    pub profile: &'static str,
    /// logos is the first.
    pub engines: Vec<Engine>,
    /// The `run` of each file in `rows/`, with its engine.
    pub files: Vec<(&'static str, Part, Checksum)>,
    pub published: Vec<(&'static str, [Published; 2])>,
}

impl Built {
    /// The place for the forms of a grammar.
    pub fn lexer(&mut self, name: &'static str, grammar: Grammar) -> &mut Derived {
        if self.engines.last().is_none_or(|engine| engine.name != name) {
            self.engines.push(Engine { name, lexers: Vec::new() });
        }
        let lexers = &mut self.engines.last_mut().expect("it has an engine").lexers;
        let index = lexers.iter().position(|entry| entry.0 == grammar).unwrap_or_else(|| {
            lexers.push((grammar, Lexer::Derived(Derived::default())));
            lexers.len() - 1
        });
        match &mut lexers[index].1 {
            Lexer::Derived(derived) => derived,
            _ => panic!("{name} is not a derive"),
        }
    }

    pub fn file(&self, engine: &str, part: Part) -> Option<Checksum> {
        self.files.iter().find(|file| (file.0, file.1) == (engine, part)).map(|file| file.2)
    }
}

pub fn lexer(engine: &Engine, grammar: Grammar) -> Option<Lexer> {
    engine.lexers.iter().find(|entry| entry.0 == grammar).map(|entry| entry.1)
}

pub fn derived(engine: &Engine, grammar: Grammar) -> Option<Derived> {
    match lexer(engine, grammar)? {
        Lexer::Derived(derived) => Some(derived),
        _ => None,
    }
}
