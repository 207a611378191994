//! `modes(…)` on the enum: the names of the modes, and the options of each.

use proc_macro2::{Delimiter, Ident, TokenTree};

use super::input::{Input, expected, given_twice, set_once};
use super::mode;
use super::options::{ModeId, ModeOptions, Options, Otherwise, Unmatched};
use super::tokens::is_keyword;
use crate::diagnostics::{Diagnostics, Error, Result, unknown};

/// A mode is stored in a byte.
const LIMIT: usize = 256;

/// Parses the parentheses after the option `name`.
pub fn parse(
    input: &mut Input,
    name: &Ident,
    options: &mut Options,
    diagnostics: &mut Diagnostics,
) -> Result<()> {
    const EXAMPLE: &str = "modes(First, Second)";
    if !options.modes.is_empty() {
        return given_twice(name);
    }
    // An option may name a mode that is declared after it, so the options are parsed last.
    let mut pending = Vec::new();
    input.list(name, EXAMPLE)?.each(diagnostics, &mut |input, _| {
        let mode = declare(input, options)?;
        if let Some(list) = input.parentheses() {
            pending.push((options.modes.len() - 1, list));
        } else if input.has(0, '=') {
            return Err(expected(&mode, &format!("{mode}` or `{mode}(includes = Other)")));
        }
        Ok(())
    });
    for (mode, list) in &mut pending {
        list.each(diagnostics, &mut |input, diagnostics| {
            parse_option(input, *mode, options, diagnostics)
        });
    }
    if options.modes.is_empty() { Err(expected(name, EXAMPLE)) } else { Ok(()) }
}

fn declare(input: &mut Input, options: &mut Options) -> Result<Ident> {
    let mode = input.word("expected one word")?;
    if is_keyword(&mode) {
        return Err(Error::new(
            mode.span(),
            format!("expected identifier, found keyword `{mode}`"),
        ));
    } else if options.modes.contains(&mode) {
        return Err(Error::new(mode.span(), format!("the mode `{mode}` is declared twice")));
    } else if options.modes.len() == LIMIT {
        return Err(Error::new(mode.span(), format!("a lexer can have {LIMIT} modes at most")));
    }
    options.modes.push(mode.clone());
    options.mode_options.push(ModeOptions::default());
    Ok(mode)
}

fn parse_option(
    input: &mut Input,
    mode: usize,
    options: &mut Options,
    diagnostics: &mut Diagnostics,
) -> Result<()> {
    let name = &input.name("expected an option of the mode, such as `includes = Other`")?;
    match name.to_string().as_str() {
        "includes" => {
            let is_list = input.has(0, '=')
                && matches!(input.peek(1), Some(TokenTree::Group(list)) if list.delimiter() != Delimiter::None);
            if is_list || input.has_word(1, "_") {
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

fn otherwise(input: &mut Input, name: &Ident, options: &Options) -> Result<Otherwise> {
    const EXAMPLE: &str = "otherwise = pop` or `otherwise = Mode";
    let mut ahead = input.clone();
    let Ok(word) = ahead.value(name, EXAMPLE)?.word("") else {
        return Err(expected(name, EXAMPLE));
    };
    if word == "pop" {
        *input = ahead;
        Ok(Otherwise::Pop)
    } else if options.modes.contains(&word) || ahead.has(0, ':') {
        mode::one(input, name, options).map(Otherwise::Switch)
    } else {
        let mut known = vec!["pop".to_owned()];
        for mode in &options.modes {
            known.push(mode.to_string());
        }
        Err(Error::new(word.span(), unknown("`otherwise` value", &word.to_string(), &known)))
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
