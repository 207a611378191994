//! A grammar as plain data: one field for each option that bears on matching.

use regex_syntax::hir::{Hir, HirKind};

/// The options and rules of one token enum.
#[derive(Clone, Debug, Default)]
pub struct Grammar {
    /// `utf8 = false`.
    pub bytes: bool,
    pub bom: Bom,
    pub unmatched: Unmatched,
    /// How many modes are declared; zero without a `modes` option.
    pub modes: usize,
    /// By mode. The last modes may be left out.
    pub mode_options: Vec<ModeOptions>,
    /// Whether there is a `#[lexer(fallback)]` variant that names no mode.
    pub fallback: bool,
    /// Whether there is a `#[lexer(end)]` variant.
    pub end: bool,
    /// Further variants for the end of input, written before that one.
    pub endings: Vec<Ending>,
    /// Whether callbacks keep only the parity of the last match's length, and not a digest of all
    /// the spans. Lexers of two texts can then come to agree again after an edit.
    pub forgetful: bool,
    /// In the order written, so skips come first.
    pub rules: Vec<Rule>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Bom {
    #[default]
    Skip,
    Strip,
    Keep,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Unmatched {
    #[default]
    Prefix,
    Char,
    Run,
    Gap,
}

#[derive(Clone, Debug, Default)]
pub struct ModeOptions {
    pub includes: Vec<usize>,
    /// A pop or a switch.
    pub otherwise: Option<Change>,
    pub unmatched: Option<Unmatched>,
    /// Whether there is a fallback variant for this mode alone.
    pub fallback: bool,
}

#[derive(Clone, Debug)]
pub struct Ending {
    /// Empty for every mode.
    pub modes: Vec<usize>,
    /// Whether it is yielded for as long as [`Calls::repeats`](crate::Calls::repeats).
    pub repeats: bool,
}

#[derive(Clone, Debug)]
pub struct Rule {
    pub pattern: Pattern,
    pub skip: bool,
    pub case: Case,
    pub priority: Option<usize>,
    pub context: Option<Context>,
    /// At most one that is negated, and one that is not.
    pub look_behinds: Vec<Context>,
    /// Empty for a rule that names no mode.
    pub modes: Vec<usize>,
    pub change: Option<Change>,
    pub callback: Option<Callback>,
    /// Whether the callback also emits tokens: an empty one first if the match has an even number of
    /// bytes, and its [`parts`](crate::parts) last. Not for one that seeks or peeks.
    pub emits: bool,
    /// How many groups the pattern names, from `g0` on. The callback records them.
    pub groups: usize,
    /// Whether the variant holds the matched text. Only for a rule without a callback.
    pub has_field: bool,
    pub unfinished: Option<Unfinished>,
}

/// The value of the option `unfinished`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unfinished {
    Unmatched,
    /// The error that [`Item::TooDeep`](crate::Item::TooDeep) stands for, which is rare otherwise.
    TooDeep,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Pattern {
    Token(Vec<u8>),
    Regex(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    Exact,
    Ignore,
    /// For tokens only.
    IgnoreAscii,
}

/// `followed_by` or `preceded_by`, or when `negated` their `not_` forms.
#[derive(Clone, Debug)]
pub struct Context {
    pub regex: String,
    pub negated: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    Push(usize),
    Pop,
    Switch(usize),
    SwitchAndPush(usize, usize),
}

/// What a callback does, besides recording its call in the extras.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Callback {
    Accept,
    /// Refuses a match of an even number of bytes.
    RejectEven,
    /// Skips a match of an even number of bytes.
    SkipEven,
    /// Takes the next byte too, if that is an ASCII letter.
    BumpLetter,
    /// Takes all that follows, up to the next visible ASCII character.
    While,
    /// Gives the last character back, unless it is the only one.
    DropLast,
    /// `bump_until(";;")`.
    Until,
    /// `bump_nested("(", ")")`.
    Nested,
    /// Refuses the match unless `try_bump(3)` succeeds.
    TryBump,
    /// Where `try_bump(2)` succeeds, seeks back to the match and then on to there.
    Seek,
    /// Skips the match if the next item of a clone has an odd number of bytes.
    Peek,
    /// Skips the match if the extras [were odd](crate::Calls::is_odd) before the call.
    SkipAfterOdd,
}

impl Callback {
    /// Whether it looks at text after the match.
    pub fn reads_on(self) -> bool {
        use Callback::{BumpLetter, Nested, Peek, Seek, TryBump, Until, While};
        matches!(self, BumpLetter | While | Until | Nested | TryBump | Seek | Peek)
    }
}

impl Grammar {
    /// The greatest offset not past `offset` at which a token may start or end.
    pub fn floor(&self, text: &[u8], offset: usize) -> usize {
        let mut offset = offset.min(text.len());
        while !self.is_boundary(text, offset) {
            offset -= 1;
        }
        offset
    }

    pub fn emits(&self) -> bool {
        self.rules.iter().any(|rule| rule.emits)
    }

    pub fn options_of(&self, mode: usize) -> ModeOptions {
        self.mode_options.get(mode).cloned().unwrap_or_default()
    }

    pub fn unmatched_in(&self, mode: usize) -> Unmatched {
        self.options_of(mode).unmatched.unwrap_or(self.unmatched)
    }

    /// The longest chain of `includes` that leads from `mode` to `other`, if any does.
    fn distance(&self, mode: usize, other: usize) -> Option<usize> {
        let includes = self.options_of(mode).includes.into_iter();
        let chains = includes.filter_map(|included| Some(self.distance(included, other)? + 1));
        chains.max().or((mode == other).then_some(0))
    }

    /// How far the nearest mode of `rule` is from `mode`. `None` if the rule does not apply there.
    pub(crate) fn depth(&self, rule: &Rule, mode: usize) -> Option<usize> {
        let named = if rule.modes.is_empty() { &[0] } else { &rule.modes[..] };
        named.iter().filter_map(|&named| self.distance(mode, named)).min()
    }

    pub(crate) fn is_boundary(&self, text: &[u8], offset: usize) -> bool {
        self.bytes || text.get(offset).is_none_or(|byte| byte & 0xC0 != 0x80)
    }

    /// The end of the character or byte at `offset`.
    pub(crate) fn unit_end(&self, text: &[u8], offset: usize) -> usize {
        (offset + 1..).find(|&end| self.is_boundary(text, end)).expect("the text ends")
    }
}

impl Rule {
    pub fn token(text: impl Into<Vec<u8>>) -> Self {
        Self::new(Pattern::Token(text.into()))
    }

    pub fn regex(regex: impl Into<String>) -> Self {
        Self::new(Pattern::Regex(regex.into()))
    }

    pub fn skip(regex: impl Into<String>) -> Self {
        Self { skip: true, ..Self::regex(regex) }
    }

    fn new(pattern: Pattern) -> Self {
        Self {
            pattern,
            skip: false,
            case: Case::Exact,
            priority: None,
            context: None,
            look_behinds: Vec::new(),
            modes: Vec::new(),
            change: None,
            callback: None,
            emits: false,
            groups: 0,
            has_field: false,
            unfinished: None,
        }
    }

    pub fn is_token(&self) -> bool {
        matches!(self.pattern, Pattern::Token(_))
    }

    pub(crate) fn hir(&self) -> Hir {
        let regex = match &self.pattern {
            Pattern::Regex(regex) => regex.clone(),
            Pattern::Token(text) => match str::from_utf8(text) {
                Ok(text) => regex_syntax::escape(text),
                Err(_) => return Hir::literal(text.as_slice()),
            },
        };
        match self.case {
            Case::Exact => parse(&regex),
            Case::Ignore => parse(&format!("(?i){regex}")),
            Case::IgnoreAscii => {
                let fold = |c: char| match c {
                    'a'..='z' | 'A'..='Z' => format!("(?i-u:{c})"),
                    _ => c.to_string(),
                };
                parse(&regex.chars().map(fold).collect::<String>())
            }
        }
    }

    /// Orders rules that match the same text: the greatest rank wins.
    pub(crate) fn rank(&self) -> Rank {
        let hir = self.hir();
        let default = match &self.pattern {
            Pattern::Token(text) => 2 * text.len(),
            Pattern::Regex(_) => 2 * shortest_path(&hir),
        };
        Rank {
            priority: self.priority.unwrap_or(default),
            is_token: self.is_token(),
            looks_around: self.context.is_some()
                || !self.look_behinds.is_empty()
                || !hir.properties().look_set_suffix().is_empty(),
        }
    }
}

/// The fields are in the order in which they break a tie.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Rank {
    pub priority: usize,
    pub is_token: bool,
    pub looks_around: bool,
}

pub(crate) fn parse(regex: &str) -> Hir {
    let parsed = regex_syntax::ParserBuilder::new().utf8(false).build().parse(regex);
    parsed.unwrap_or_else(|error| panic!("{error}"))
}

pub(crate) fn is_lazy(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Repetition(repetition) if !repetition.greedy)
        || hir.kind().subs().iter().any(is_lazy)
}

/// The fewest characters and classes that a match passes through.
fn shortest_path(hir: &Hir) -> usize {
    let subs = hir.kind().subs().iter().map(shortest_path);
    match hir.kind() {
        HirKind::Literal(literal) => {
            str::from_utf8(&literal.0).map_or(literal.0.len(), |text| text.chars().count())
        }
        HirKind::Class(_) => 1,
        HirKind::Repetition(repetition) => repetition.min as usize * subs.sum::<usize>(),
        HirKind::Alternation(_) => subs.min().unwrap_or(0),
        HirKind::Empty | HirKind::Look(_) | HirKind::Capture(_) | HirKind::Concat(_) => subs.sum(),
    }
}
