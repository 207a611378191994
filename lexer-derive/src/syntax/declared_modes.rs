//! `modes(…)` on the enum: the names of the modes, and the options of each.

use quote::ToTokens;
use syn::parse::ParseStream;
use syn::parse::discouraged::Speculative;
use syn::token::{Brace, Bracket, Paren};
use syn::{Attribute, Ident, Token};

use super::arguments::{self, each, is_item_over};
use super::mode;
use super::options::{ModeId, ModeOptions, Options, Otherwise, Unmatched};
use super::setting::Setting;
use crate::diagnostics::{Diagnostics, Error, Result, unknown};

const NAMES: &[&str] = &["includes", "otherwise", "unmatched"];

/// A mode is stored in a byte.
const LIMIT: usize = 256;

/// Parses the parentheses after the name of an option.
pub fn parse(setting: &mut Setting, options: &mut Options) -> Result<()> {
    const EXAMPLE: &str = "modes(First, Second)";
    if !options.modes.is_empty() {
        return setting.given_twice();
    }
    // An option may name a mode that is declared after it, so the options are parsed last.
    let mut pending = Vec::new();
    each(&setting.list(EXAMPLE)?, setting.diagnostics, |input, diagnostics| {
        let docs = docs(input, diagnostics)?;
        let name = declare(input, docs, options)?;
        let mode = Setting { name: name.clone(), input, diagnostics };
        if input.peek(Paren) {
            // Empty parentheses are allowed.
            pending.extend(mode.list("").map(|list| (options.modes.len() - 1, list)));
        } else if input.peek(Token![=]) {
            return mode.expected(&format!("{name}` or `{name}(includes = Other)"));
        }
        Ok(())
    });
    for (mode, list) in pending {
        each(&list, setting.diagnostics, |input, diagnostics| {
            let name = arguments::name(
                input,
                "expected an option of the mode, such as `includes = Other`",
            )?;
            parse_option(&mut Setting { name, input, diagnostics }, mode, options)
        });
    }
    if options.modes.is_empty() { setting.expected(EXAMPLE) } else { Ok(()) }
}

/// Parses the doc comments before the name of a mode.
fn docs(input: ParseStream, diagnostics: &mut Diagnostics) -> Result<Vec<Attribute>> {
    let mut docs = Attribute::parse_inner(input)?;
    if let Some(inner) = docs.first() {
        diagnostics.add(Error::new_spanned(inner, "write `///` to document the mode that follows"));
    }
    docs = Attribute::parse_outer(input)?;
    for other in docs.iter().filter(|attribute| !attribute.path().is_ident("doc")) {
        let message = "a mode takes doc comments, but no other attribute";
        diagnostics.add(Error::new_spanned(other, message));
    }
    docs.retain(|attribute| attribute.path().is_ident("doc"));
    let Some(last) = docs.last().filter(|_| is_item_over(input)) else { return Ok(docs) };
    let message = "this comment documents nothing; put it before the name of a mode";
    Err(Error::new_spanned(last, message))
}

fn declare(input: ParseStream, docs: Vec<Attribute>, options: &mut Options) -> Result<Ident> {
    let mode = arguments::word(input, "expected one word")?;
    let problem = if syn::parse2::<Ident>(mode.to_token_stream()).is_err() {
        format!("expected identifier, found keyword `{mode}`")
    } else if options.mode_named(&mode).is_some() {
        format!("the mode `{mode}` is declared twice")
    } else if options.modes.len() == LIMIT {
        format!("a lexer can have {LIMIT} modes at most")
    } else {
        options.modes.push(mode.clone());
        options.mode_options.push(ModeOptions { docs, ..ModeOptions::default() });
        return Ok(mode);
    };
    Err(Error::new(mode.span(), problem))
}

fn parse_option(setting: &mut Setting, mode: usize, options: &mut Options) -> Result<()> {
    let (name, input) = (setting.name.to_string(), setting.input);
    match name.as_str() {
        "includes" => {
            let is_list = input.peek2(Paren) || input.peek2(Bracket) || input.peek2(Brace);
            if input.peek(Token![=]) && (is_list || input.peek2(Token![_])) {
                return setting.expected("includes = Mode` or `includes(First, Second)");
            }
            for included in mode::several(setting, options)? {
                refuse_circle(setting, mode, included, options, |mode| mode.includes.clone())?;
                options.mode_options[mode].includes.push(included);
            }
            Ok(())
        }
        "otherwise" => {
            let otherwise = otherwise(setting, options)?;
            if let Otherwise::Switch(target) = otherwise {
                refuse_circle(setting, mode, target, options, |mode| match mode.otherwise {
                    Some(Otherwise::Switch(next)) => vec![next],
                    _ => Vec::new(),
                })?;
            }
            setting.set(&mut options.mode_options[mode].otherwise, otherwise)
        }
        "unmatched" => {
            setting.choose(&mut options.mode_options[mode].unmatched, Unmatched::CHOICES)
        }
        "fallback" | "skip" => {
            let (mode, attribute) = (&options.modes[mode], options.dialect.attribute());
            let advice = if name == "skip" {
                format!("write `skip(\"pattern\", mode = {mode})` outside `modes(…)`")
            } else {
                format!("mark a variant `#[{attribute}(fallback, mode = {mode})]`")
            };
            setting.refuse(format!("`{name}` is not an option of a mode; {advice}"))
        }
        other => setting.refuse(unknown("mode option", other, NAMES)),
    }
}

fn otherwise(setting: &Setting, options: &Options) -> Result<Otherwise> {
    const EXAMPLE: &str = "otherwise = pop` or `otherwise = Mode";
    let ahead = setting.value(EXAMPLE)?.fork();
    let Ok(word) = arguments::word(&ahead, "") else { return setting.expected(EXAMPLE) };
    if word == "pop" {
        setting.input.advance_to(&ahead);
        Ok(Otherwise::Pop)
    } else if options.mode_named(&word).is_some() || ahead.peek(Token![::]) {
        mode::parse(setting.input, options).map(Otherwise::Switch)
    } else {
        let mut known = vec!["pop".to_owned()];
        known.extend(options.modes.iter().map(Ident::to_string));
        Err(Error::new(word.span(), unknown("`otherwise` value", &word.to_string(), &known)))
    }
}

/// Fails if `mode` can be reached from `target`, to which its `setting` is about to lead.
fn refuse_circle(
    setting @ Setting { name, .. }: &Setting,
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
            open.extend(successors(&options.mode_options[next]).into_iter().map(|to| (next, to)));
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
    setting.refuse(format!("`{name}` leads in a circle: `{first}` → {circle}\nhelp: {help}"))
}
