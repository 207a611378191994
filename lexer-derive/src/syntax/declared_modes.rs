//! `modes(…)` on the enum: the names of the modes, and the options of each.

use proc_macro2::TokenStream;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Ident, Result, Token, token};

use super::arguments::{Word, each, expected, group, set_once};
use super::mode::{self, ModeId};
use super::{Options, Unmatched};
use crate::diagnostics::{Diagnostics, unknown};

/// A mode is stored in a byte.
const LIMIT: usize = 256;

/// How a mode is left where none of its rules matches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Otherwise {
    Pop,
    Switch(ModeId),
}

/// Neither `includes` nor `otherwise` leads in a circle, even after an error.
#[derive(Default)]
pub struct ModeOptions {
    pub includes: Vec<ModeId>,
    pub otherwise: Option<Otherwise>,
    pub(super) unmatched: Option<Unmatched>,
}

/// Parses the parentheses after the option `name`.
pub fn parse(
    input: ParseStream,
    name: &Ident,
    options: &mut Options,
    diagnostics: &mut Diagnostics,
) -> Result<()> {
    const EXAMPLE: &str = "modes(First, Second)";
    if !options.modes.is_empty() {
        return Err(Error::new(name.span(), "`modes` is given twice"));
    }
    // An option may name a mode that is declared after it, so the options are parsed last.
    let mut pending = Vec::new();
    group(input, name, EXAMPLE, |input| {
        each(input, diagnostics, &mut |input, _| {
            let mode = declare(input, options)?;
            if input.peek(token::Paren) {
                let tokens: TokenStream = group(input, &mode, "", |input| input.parse())??;
                pending.push((options.modes.len() - 1, tokens));
            } else if input.peek(Token![=]) {
                return Err(expected(&mode, &format!("{mode}` or `{mode}(includes = Other)")));
            }
            Ok(())
        });
    })?;
    for (mode, tokens) in pending {
        let parser = |input: ParseStream| {
            each(input, diagnostics, &mut |input, diagnostics| {
                parse_option(input, mode, options, diagnostics)
            });
            Ok(())
        };
        parser.parse2(tokens)?;
    }
    if options.modes.is_empty() { Err(expected(name, EXAMPLE)) } else { Ok(()) }
}

fn declare(input: ParseStream, options: &mut Options) -> Result<Ident> {
    let Word(mode) = input.parse()?;
    let mode: Ident = syn::parse2(quote::ToTokens::into_token_stream(mode))?;
    if options.modes.contains(&mode) {
        return Err(Error::new(mode.span(), format!("the mode `{mode}` is declared twice")));
    } else if options.modes.len() == LIMIT {
        return Err(Error::new(mode.span(), format!("a lexer can have {LIMIT} modes at most")));
    }
    options.modes.push(mode.clone());
    options.mode_options.push(ModeOptions::default());
    Ok(mode)
}

fn parse_option(
    input: ParseStream,
    mode: usize,
    options: &mut Options,
    diagnostics: &mut Diagnostics,
) -> Result<()> {
    let name = &Ident::parse_any(input).map_err(|error| {
        Error::new(error.span(), "expected an option of the mode, such as `includes = Other`")
    })?;
    match name.to_string().as_str() {
        "includes" => {
            if input.peek2(Token![_]) {
                return Err(expected(name, "includes = Mode` or `includes(First, Second)"));
            }
            for included in mode::several(input, name, options, diagnostics)? {
                refuse_circle(name, mode, included, options, |mode| mode.includes.clone())?;
                options.mode_options[mode].includes.push(included);
            }
            Ok(())
        }
        "otherwise" => {
            let otherwise = otherwise(input, name, options)?;
            if let Otherwise::Switch(target) = otherwise {
                refuse_circle(name, mode, target, options, |mode| match mode.otherwise {
                    Some(Otherwise::Switch(next)) => vec![next],
                    _ => Vec::new(),
                })?;
            }
            set_once(&mut options.mode_options[mode].otherwise, name, otherwise)
        }
        "unmatched" => set_once(
            &mut options.mode_options[mode].unmatched,
            name,
            Unmatched::parse(input, name)?,
        ),
        "fallback" | "skip" => {
            let mode = &options.modes[mode];
            let advice = if name == "skip" {
                format!("write `skip(\"pattern\", mode = {mode})` outside `modes(…)`")
            } else {
                format!(
                    "mark a variant `#[{}(fallback, mode = {mode})]`",
                    options.dialect.attribute()
                )
            };
            Err(Error::new(name.span(), format!("`{name}` is not an option of a mode; {advice}")))
        }
        other => Err(Error::new(
            name.span(),
            unknown("mode option", other, &["includes", "otherwise", "unmatched"]),
        )),
    }
}

fn otherwise(input: ParseStream, name: &Ident, options: &Options) -> Result<Otherwise> {
    let ahead = input.fork();
    let word = ahead.parse::<Token![=]>().and_then(|_| ahead.parse::<Word>());
    match word {
        Ok(Word(word)) if word == "pop" => {
            input.parse::<Token![=]>()?;
            input.parse::<Word>().map(|_| Otherwise::Pop)
        }
        Ok(Word(word)) if options.modes.contains(&word) || ahead.peek(Token![::]) => {
            mode::one(input, name, options).map(Otherwise::Switch)
        }
        Ok(Word(word)) => {
            let mut known = vec!["pop".to_owned()];
            known.extend(options.modes.iter().map(Ident::to_string));
            Err(Error::new(word.span(), unknown("`otherwise` value", &word.to_string(), &known)))
        }
        Err(_) => Err(expected(name, "otherwise = pop` or `otherwise = Mode")),
    }
}

/// Fails if `mode` can be reached from `target`, to which its option `name` is about to lead.
fn refuse_circle(
    name: &Ident,
    mode: usize,
    target: ModeId,
    options: &Options,
    successors: fn(&ModeOptions) -> Vec<ModeId>,
) -> Result<()> {
    let mut reached_from = vec![None; options.modes.len()];
    let mut open = vec![(mode, target)];
    while let Some((from, ModeId(next))) = open.pop() {
        let next = usize::from(next);
        if reached_from[next].is_none() {
            reached_from[next] = Some(from);
            for successor in successors(&options.mode_options[next]) {
                open.push((next, successor));
            }
        }
    }
    let Some(mut at) = reached_from[mode] else { return Ok(()) };
    let mut circle = format!("`{}`", options.modes[mode]);
    while at != mode {
        circle = format!("`{}` → {circle}", options.modes[at]);
        at = reached_from[at].unwrap_or(mode);
    }
    let help = if name == "includes" {
        "move the rules that these modes share to a mode of their own, and include that"
    } else {
        "remove `otherwise` from one of these modes, so that unmatched text ends up there"
    };
    let first = &options.modes[mode];
    Err(Error::new(
        name.span(),
        format!("`{name}` leads in a circle: `{first}` → {circle}\nhelp: {help}"),
    ))
}
