//! One `#[token]`, `#[regex]` or `skip`, with its options.

use proc_macro2::TokenTree;
use syn::parse::ParseStream;
use syn::{Attribute, Expr, Ident, LitBool, MetaList, Token};

use super::arguments::{self, each, is_item_over};
use super::callback::{self, Callback, Parameter};
use super::mode::{self, ModeChange};
use super::options::{Case, ModeId, Options};
use super::setting::Setting;
use super::{Dialect, Literal, VariantId, fragments};
use crate::diagnostics::{Diagnostics, Error, Result, Warning, unknown};

const NAMES: &[&str] = &[
    "allow_greedy",
    "callback",
    "followed_by",
    "ignore",
    "mode",
    "not_followed_by",
    "not_preceded_by",
    "pop",
    "preceded_by",
    "priority",
    "push",
    "switch",
    "unfinished",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RuleKind {
    Regex,
    Token,
}

/// Whether a look-ahead or a look-behind must match or must not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Polarity {
    Present,
    Absent,
}

/// What a rule gives for a text that it has begun and not finished.
pub enum Unfinished {
    Unmatched,
    Error(Box<Expr>),
}

pub struct Rule {
    pub kind: RuleKind,
    /// `None` for a skip.
    pub variant: Option<VariantId>,
    pub pattern: Literal,
    /// A closure has only its first parameter here.
    pub callback: Option<Callback>,
    /// The others, which name groups.
    pub parameters: Vec<Parameter>,
    pub priority: Option<usize>,
    pub case: Case,
    /// Each of these two holds the pattern that must be present, then the one that must be absent.
    look_aheads: [Option<Literal>; 2],
    look_behinds: [Option<Literal>; 2],
    modes: Option<Vec<ModeId>>,
    pub mode_change: Option<ModeChange>,
    pub unfinished: Option<Unfinished>,
}

impl RuleKind {
    pub fn of(attribute: &Attribute) -> Option<RuleKind> {
        let is = |name| attribute.path().is_ident(name);
        is("token").then_some(RuleKind::Token).or(is("regex").then_some(RuleKind::Regex))
    }
}

/// Parses a rule's arguments. A rule with a mistake in an option is kept, so that its pattern is
/// checked too, but it is in no mode, so that no tie follows from the mistake.
pub fn parse(
    list: &MetaList,
    kind: RuleKind,
    variant: Option<VariantId>,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Option<Rule> {
    if list.tokens.is_empty() {
        diagnostics.check(list.parse_args::<Literal>());
    }
    let (mut rule, errors_before) = (None::<Rule>, diagnostics.error_count());
    each(list, diagnostics, |input, diagnostics| match &mut rule {
        Some(rule) => rule.parse_option(input, options, diagnostics),
        // After a mistake in the pattern, the rest is passed over.
        None if diagnostics.error_count() > errors_before => {
            while input.parse::<TokenTree>().is_ok() {}
            Ok(())
        }
        None => input.parse().map(|pattern| rule = Some(Rule::new(kind, variant, pattern))),
    });
    if diagnostics.error_count() > errors_before {
        rule.as_mut()?.modes = Some(Vec::new());
    }
    rule
}

impl Rule {
    pub fn new(kind: RuleKind, variant: Option<VariantId>, pattern: Literal) -> Rule {
        Rule {
            kind,
            variant,
            pattern,
            callback: None,
            parameters: Vec::new(),
            priority: None,
            case: Case::Exact,
            look_aheads: [None, None],
            look_behinds: [None, None],
            modes: None,
            mode_change: None,
            unfinished: None,
        }
    }

    pub fn modes(&self) -> &[ModeId] {
        self.modes.as_deref().unwrap_or(&[ModeId(0)])
    }

    pub fn look_aheads(&self) -> impl Iterator<Item = (Polarity, &Literal)> {
        with_polarity(&self.look_aheads)
    }

    pub fn look_behinds(&self) -> impl Iterator<Item = (Polarity, &Literal)> {
        with_polarity(&self.look_behinds)
    }

    fn parse_option(
        &mut self,
        input: ParseStream,
        options: &Options,
        diagnostics: &mut Diagnostics,
    ) -> Result<()> {
        let mut callback = if is_option(input, options) {
            let name = arguments::name(input, "expected an option")?;
            let setting = &mut Setting { name, input, diagnostics };
            if setting.name != "callback" {
                return self.set_option(setting, options);
            }
            Callback::parse(setting.value("callback = function")?, options.dialect)?
        } else {
            let callback = Callback::parse(input, options.dialect)?;
            if let Some((name, meant)) = misspelt(&callback) {
                let message = format!(
                    "`{name}` is taken for a callback; did you mean the option {meant}? If not, write `callback = {name}`"
                );
                diagnostics.warning(Warning::MISSPELT, name.span(), message);
            }
            callback
        };
        self.parameters = callback.take_parameters()?;
        callback::set(&mut self.callback, callback, options.dialect, diagnostics)
    }

    fn set_option(&mut self, setting: &mut Setting, options: &Options) -> Result<()> {
        let (name, input) = (&setting.name, setting.input);
        let pattern = || setting.value(&format!("{name} = \"pattern\""))?.parse();
        let target = || mode::one(setting, options);
        match name.to_string().as_str() {
            "priority" => setting.set(&mut self.priority, setting.number(10)?),
            "followed_by" => setting.set(&mut self.look_aheads[0], pattern()?),
            "not_followed_by" => setting.set(&mut self.look_aheads[1], pattern()?),
            "preceded_by" => setting.set(&mut self.look_behinds[0], pattern()?),
            "not_preceded_by" => setting.set(&mut self.look_behinds[1], pattern()?),
            "allow_greedy" if input.peek(Token![=]) => {
                setting.simple_value::<LitBool>("allow_greedy = true").map(drop)
            }
            "allow_greedy" => Ok(()),
            "ignore" => ignore(setting, &mut self.case),
            "mode" => {
                let modes = mode::several(setting, options)?;
                setting.set(&mut self.modes, modes)
            }
            "push" => self.set_mode_change(name, ModeChange::Push(target()?)),
            "switch" => self.set_mode_change(name, ModeChange::Switch(target()?)),
            "pop" if options.modes.is_empty() => setting.refuse(
                "`pop` needs `modes(…)` on the enum; for a function of this name, write `callback = pop`",
            ),
            "pop" => self.set_mode_change(name, ModeChange::Pop),
            "unfinished" => setting.set(&mut self.unfinished, Unfinished::parse(setting)?),
            "includes" | "otherwise" => mode::misplaced(setting),
            other => setting.refuse(unknown("rule option", other, NAMES)),
        }
    }

    fn set_mode_change(&mut self, name: &Ident, change: ModeChange) -> Result<()> {
        use ModeChange::{Push, Switch, SwitchAndPush};
        let message =
            "a rule takes only one of `push`, `pop` and `switch`, or `switch` with `push`";
        self.mode_change = Some(match (self.mode_change, change) {
            (None, _) => change,
            (Some(Switch(a)), Push(b)) | (Some(Push(b)), Switch(a)) => SwitchAndPush(a, b),
            _ => return Err(Error::new(name.span(), message)),
        });
        Ok(())
    }
}

impl Unfinished {
    fn parse(setting: &Setting) -> Result<Unfinished> {
        const EXAMPLE: &str = "unfinished = Problem::Unclosed` or `unfinished = unmatched";
        match setting.simple_value(EXAMPLE)? {
            Expr::Path(word) if word.path.is_ident("unmatched") => Ok(Unfinished::Unmatched),
            Expr::Closure(closure) => Err(Error::new_spanned(
                closure,
                "`unfinished` takes the error itself, such as `Problem::Unclosed`\n\
                 help: to make it from the text, write `unfinished = unmatched`, and `error(Type, callback)` on the enum",
            )),
            error => Ok(Unfinished::Error(Box::new(fragments::printable(error)?))),
        }
    }
}

/// For an `unfinished` among the options of the enum or of a variant.
pub fn misplaced_unfinished(setting: &Setting) -> Result<()> {
    let message = "`unfinished` is an option of a rule: write `#[regex(\"…\", unfinished = …)]` or `skip(\"…\", unfinished = …)`";
    setting.refuse(message)
}

fn with_polarity(pair: &[Option<Literal>; 2]) -> impl Iterator<Item = (Polarity, &Literal)> {
    let pair = [Polarity::Present, Polarity::Absent].into_iter().zip(pair);
    pair.filter_map(|(polarity, literal)| Some((polarity, literal.as_ref()?)))
}

/// Whether an option comes next, rather than a callback.
fn is_option(input: ParseStream, options: &Options) -> bool {
    let after = input.fork();
    let Ok(name) = after.parse::<Ident>() else { return false };
    if is_item_over(&after) {
        // Code written for logos may have a callback called `pop`.
        name == "allow_greedy"
            || name == "pop" && (options.dialect == Dialect::Lexer || !options.modes.is_empty())
    } else if options.dialect == Dialect::Logos
        && !NAMES.contains(&name.to_string().as_str())
        && after.cursor().punct().is_some()
    {
        // Any operator may follow the first name of a callback.
        after.peek(Token![=]) && !after.peek(Token![==])
    } else {
        !(after.peek(Token![::]) || after.peek(Token![!]) || after.peek(Token![.]))
    }
}

/// The option that a bare word was probably meant as. It may still be a function's name.
fn misspelt(callback: &Callback) -> Option<(&Ident, &'static str)> {
    let Callback::Function(Expr::Path(code)) = callback else { return None };
    let name = code.path.get_ident()?;
    let meant = match name.to_string().to_lowercase().replace('_', "").as_str() {
        "ignorecase" | "caseinsensitive" | "nocase" => "`ignore(case)`",
        "ignoreasciicase" | "asciicase" => "`ignore(ascii_case)`",
        "fielderrors" => "`field_errors`, which goes on the enum",
        "popp" | "poop" | "ppop" | "ppo" => "`pop`",
        _ => return None,
    };
    Some((name, meant))
}

/// Parses `(case)` or `(ascii_case)` after the name of an option.
pub fn ignore(setting: &mut Setting, case: &mut Case) -> Result<()> {
    each(&setting.list("ignore(case)")?, setting.diagnostics, |input, _| {
        let flags = [("case", Case::Ignore), ("ascii_case", Case::IgnoreAscii)];
        *case = (*case).max(arguments::among(input, "`ignore` flag", &flags)?);
        Ok(())
    });
    Ok(())
}
