//! The options on the enum.

use proc_macro2::TokenStream;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Ident, Lifetime, LitStr, Result, Token, token};

use super::arguments::{
    self, Word, choice, each, expected, group, number, set_once, simple_value, value,
};
use super::declared_modes::{self, ModeOptions};
use super::item::Attribute;
use super::rule::{self, Case, Rule, RuleKind};
use super::{Callback, Dialect, Literal, ModeId, Type, callback, logos};
use crate::diagnostics::{Diagnostics, unknown};

const NAMES: &[&str] = &[
    "allow",
    "backend",
    "bom",
    "crate",
    "display",
    "error",
    "export_dir",
    "extras",
    "field_errors",
    "ignore",
    "lifetime",
    "modes",
    "restore_extras",
    "skip",
    "state_limit",
    "subpattern",
    "type",
    "unmatched",
    "utf8",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Backend {
    Direct,
    Table,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bom {
    Skip,
    Keep,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unmatched {
    Prefix,
    Char,
    Run,
    Gap,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    Bytes,
}

/// Whether a stream undoes a callback's changes to the extras before it runs the callback again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RestoreExtras {
    Always,
    Never,
}

pub enum SourceLifetime {
    Named(Lifetime),
    /// None of the enum's lifetimes is the source's.
    Fresh,
}

/// What was written. The methods supply the defaults.
pub struct Options {
    pub dialect: Dialect,
    pub backend: Option<Backend>,
    bom: Option<Bom>,
    unmatched: Option<Unmatched>,
    pub encoding: Option<Encoding>,
    /// For the rules that name none.
    pub case: Case,
    pub extras: Option<Type>,
    pub restore_extras: Option<RestoreExtras>,
    pub error: Option<Type>,
    pub field_errors: bool,
    pub error_callback: Option<Callback>,
    pub runtime: Option<Type>,
    pub lifetime: Option<SourceLifetime>,
    pub types: Vec<(Ident, Type)>,
    pub subpatterns: Vec<(Ident, Literal)>,
    pub modes: Vec<Ident>,
    /// One for each of `modes`.
    pub mode_options: Vec<ModeOptions>,
    pub display: bool,
    pub warns_unreachable: bool,
    pub export_dir: Option<LitStr>,
    pub state_limit: Option<usize>,
}

/// The options, and the skip rules among them.
pub fn parse(
    attributes: &[Attribute],
    dialect: Dialect,
    diagnostics: &mut Diagnostics,
) -> (Options, Vec<Rule>) {
    let mut options = Options::new(dialect);
    // A skip may name a mode that is declared after it, so skips are parsed last.
    let mut skips = Vec::new();
    for attribute in attributes {
        if attribute.name == dialect.attribute() {
            let example = format!("#[{}(skip \" +\")]", dialect.attribute());
            arguments::of(attribute, &example, dialect, diagnostics, &mut |input, diagnostics| {
                each(input, diagnostics, &mut |input, diagnostics| {
                    options.parse_one(input, &mut skips, diagnostics)
                });
            });
        } else if RuleKind::of(attribute).is_some() {
            let advice = format!(
                "a rule goes on a variant; to drop its text, write `#[{}(skip \"…\")]`",
                dialect.attribute()
            );
            match dialect {
                Dialect::Lexer => diagnostics.error_on(&attribute.tokens, advice),
                Dialect::Logos => {
                    logos::ignored(attribute.name.span(), "this", &advice, diagnostics)
                }
            }
        }
    }
    let mut rules = Vec::new();
    for skip in skips {
        match skip {
            Skip::Bare(pattern) => rules.push(Rule::new(RuleKind::Regex, None, pattern)),
            Skip::WithOptions(tokens) => {
                let parser = |input: ParseStream| {
                    Ok(rule::parse(input, RuleKind::Regex, None, &options, diagnostics))
                };
                let parsed = parser.parse2(tokens);
                rules.extend(diagnostics.check(parsed).flatten());
            }
        }
    }
    (options, rules)
}

enum Skip {
    Bare(Literal),
    WithOptions(TokenStream),
}

impl Options {
    fn new(dialect: Dialect) -> Options {
        Options {
            dialect,
            backend: None,
            bom: None,
            unmatched: None,
            encoding: None,
            case: Case::Exact,
            extras: None,
            restore_extras: None,
            error: None,
            field_errors: false,
            error_callback: None,
            runtime: None,
            lifetime: None,
            types: Vec::new(),
            subpatterns: Vec::new(),
            modes: Vec::new(),
            mode_options: Vec::new(),
            display: false,
            warns_unreachable: dialect == Dialect::Lexer,
            export_dir: None,
            state_limit: None,
        }
    }

    pub fn bom(&self) -> Bom {
        self.bom.unwrap_or(if self.dialect == Dialect::Logos { Bom::Keep } else { Bom::Skip })
    }

    pub fn unmatched(&self) -> Unmatched {
        self.unmatched.unwrap_or(Unmatched::Prefix)
    }

    pub fn unmatched_in(&self, mode: ModeId) -> Unmatched {
        let own = self.mode_options.get(usize::from(mode.0)).and_then(|mode| mode.unmatched);
        own.unwrap_or(self.unmatched())
    }

    /// A grammar without `modes(…)` has one all the same.
    pub fn mode_count(&self) -> usize {
        self.modes.len().max(1)
    }

    fn parse_one(
        &mut self,
        input: ParseStream,
        skips: &mut Vec<Skip>,
        diagnostics: &mut Diagnostics,
    ) -> Result<()> {
        let name = &Ident::parse_any(input).map_err(|error| {
            Error::new(error.span(), "expected an option, such as `skip \" +\"`")
        })?;
        match name.to_string().as_str() {
            "backend" => set_once(
                &mut self.backend,
                name,
                choice(input, name, &[("direct", Backend::Direct), ("table", Backend::Table)])?,
            ),
            "bom" => set_once(
                &mut self.bom,
                name,
                choice(input, name, &[("skip", Bom::Skip), ("keep", Bom::Keep)])?,
            ),
            "unmatched" => set_once(&mut self.unmatched, name, Unmatched::parse(input, name)?),
            "restore_extras" => {
                let choices = [("always", RestoreExtras::Always), ("never", RestoreExtras::Never)];
                set_once(&mut self.restore_extras, name, choice(input, name, &choices)?)
            }
            "field_errors" => flag(input, name, &mut self.field_errors),
            "utf8" => set_once(
                &mut self.encoding,
                name,
                choice(input, name, &[("false", Encoding::Bytes), ("true", Encoding::Utf8)])?,
            ),
            "extras" => set_once(&mut self.extras, name, value(input, name, "extras = Type")?),
            // logos takes the last.
            "crate" if self.dialect == Dialect::Logos => {
                runtime_path(input, name).map(|path| self.runtime = Some(path))
            }
            "crate" => set_once(&mut self.runtime, name, runtime_path(input, name)?),
            "export_dir" => set_once(
                &mut self.export_dir,
                name,
                simple_value(input, name, "export_dir = \"automata\"")?,
            ),
            "state_limit" => set_once(&mut self.state_limit, name, number(input, name, 100_000)?),
            "lifetime" => set_once(&mut self.lifetime, name, source_lifetime(input, name)?),
            "ignore" => rule::ignore(input, name, &mut self.case, diagnostics),
            "error" => self.parse_error(input, name, diagnostics),
            "modes" => declared_modes::parse(input, name, self, diagnostics),
            "skip" => skip(input, name).map(|skip| skips.push(skip)),
            "subpattern" => {
                binding(input, name, "subpattern name = \"[a-z]\"", &mut self.subpatterns)
            }
            "type" => binding(input, name, "type T = u32", &mut self.types),
            "display" => {
                self.display = true;
                Ok(())
            }
            "allow" => group(input, name, "allow(unreachable)", |input| {
                each(input, diagnostics, &mut |input, _| {
                    self.warns_unreachable =
                        input.parse::<Word>()?.among("warning", &[("unreachable", false)])?;
                    Ok(())
                });
            }),
            // logos had it until 0.15.
            "source" if self.dialect == Dialect::Logos => set_once(
                &mut self.encoding,
                name,
                source_encoding(&value(input, name, "source = [u8]")?)?,
            ),
            // These two also take effect as meant, so that no error follows on.
            "source" => {
                if value(input, name, "").is_ok_and(|ty: Type| ty.element().is_some()) {
                    self.encoding = Some(Encoding::Bytes);
                }
                Err(Error::new(
                    name.span(),
                    "`source` is gone: write `utf8 = false` to lex `[u8]`, and nothing to lex `str`",
                ))
            }
            "mode" if input.peek(token::Paren) => {
                declared_modes::parse(input, name, self, diagnostics)?;
                Err(Error::new(name.span(), unknown("option", "mode", NAMES)))
            }
            "includes" | "otherwise" => Err(Error::new(
                name.span(),
                format!(
                    "`{name}` is an option of one mode: `modes(First, Second({name} = First))`"
                ),
            )),
            "trivia" => Err(Error::new(name.span(), "`trivia` is gone: write `skip \"…\"`")),
            other => Err(Error::new(name.span(), unknown("option", other, NAMES))),
        }
    }

    fn parse_error(
        &mut self,
        input: ParseStream,
        name: &Ident,
        diagnostics: &mut Diagnostics,
    ) -> Result<()> {
        const EXAMPLE: &str = "error = Type` or `error(Type, callback)";
        if !input.peek(token::Paren) {
            return set_once(&mut self.error, name, value(input, name, EXAMPLE)?);
        }
        let mut is_first = true;
        group(input, name, EXAMPLE, |input| {
            each(input, diagnostics, &mut |input, _| {
                if std::mem::take(&mut is_first) {
                    return set_once(&mut self.error, name, input.parse()?);
                }
                if input.peek(Ident) && input.peek2(Token![=]) {
                    input.parse::<Word>()?.among("option", &[("callback", ())])?;
                    input.parse::<Token![=]>()?;
                }
                callback::set(&mut self.error_callback, input.parse()?, self.dialect)
            });
        })?;
        if is_first { Err(expected(name, EXAMPLE)) } else { Ok(()) }
    }
}

impl Unmatched {
    /// Parses `= word` after the option `name`.
    pub(super) fn parse(input: ParseStream, name: &Ident) -> Result<Unmatched> {
        let choices = [
            ("prefix", Unmatched::Prefix),
            ("char", Unmatched::Char),
            ("run", Unmatched::Run),
            ("gap", Unmatched::Gap),
        ];
        choice(input, name, &choices)
    }
}

fn flag(input: ParseStream, name: &Ident, flag: &mut bool) -> Result<()> {
    *flag = true;
    if input.is_empty() || input.peek(Token![,]) {
        return Ok(());
    }
    Err(Error::new(name.span(), format!("`{name}` takes no value; write it alone")))
}

fn source_encoding(ty: &Type) -> Result<Encoding> {
    if ty.element().is_some() {
        Ok(Encoding::Bytes)
    } else if ty.is_named("str") {
        Ok(Encoding::Utf8)
    } else {
        Err(Error::new_spanned(ty, "a source is `str` or `[u8]`, not a type of your own"))
    }
}

fn skip(input: ParseStream, name: &Ident) -> Result<Skip> {
    const EXAMPLE: &str = "skip \"pattern\"` or `skip(\"pattern\", options)";
    if input.peek(token::Paren) {
        let tokens: TokenStream = group(input, name, EXAMPLE, |input| input.parse())??;
        if tokens.is_empty() { Err(expected(name, EXAMPLE)) } else { Ok(Skip::WithOptions(tokens)) }
    } else if input.is_empty() || input.peek(Token![=]) || input.peek(Token![,]) {
        Err(expected(name, EXAMPLE))
    } else {
        input.parse().map(Skip::Bare)
    }
}

/// Parses `name = value` after the option `keyword`.
fn binding<T: syn::parse::Parse>(
    input: ParseStream,
    keyword: &Ident,
    example: &str,
    bindings: &mut Vec<(Ident, T)>,
) -> Result<()> {
    let name = Ident::parse_any(input).map_err(|_| expected(keyword, example))?;
    let bound = value(input, keyword, example)?;
    if bindings.iter().any(|(other, _)| *other == name) {
        return Err(Error::new(name.span(), format!("`{keyword} {name}` is given twice")));
    }
    bindings.push((name, bound));
    Ok(())
}

fn source_lifetime(input: ParseStream, name: &Ident) -> Result<SourceLifetime> {
    const EXAMPLE: &str = "lifetime = 'a` or `lifetime = none";
    if input.peek2(Lifetime) {
        return value(input, name, EXAMPLE).map(SourceLifetime::Named);
    }
    match value(input, name, EXAMPLE) {
        Ok(Word(word)) if word == "none" => Ok(SourceLifetime::Fresh),
        _ => Err(expected(name, EXAMPLE)),
    }
}

fn runtime_path(input: ParseStream, name: &Ident) -> Result<Type> {
    const EXAMPLE: &str = "crate = path::to::lexer_runtime";
    if input.peek2(LitStr) {
        value::<LitStr>(input, name, EXAMPLE)?.parse()
    } else {
        value(input, name, EXAMPLE)
    }
}
