//! `modes(…)` on the enum: the names of the modes, and the options of each.

use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::parse::discouraged::Speculative;
use syn::{Attribute, Ident, Token, token};

use super::arguments::{self, each, expected, given_twice, is_item_over, set_once, value};
use super::mode;
use super::options::{ModeId, ModeOptions, Options, Otherwise, Unmatched};
use crate::diagnostics::{Diagnostics, Error, Result, unknown};

/// A mode is stored in a byte.
const LIMIT: usize = 256;

/// Parses the parentheses after the option `name`.
pub fn parse(
    input: ParseStream,
    name: &Ident,
    options: &mut Options,
    diagnostics: &mut Diagnostics,
) -> Result<()> {
    const EXAMPLE: &str = "modes(First, Second)";
    if !options.modes.is_empty() {
        return Err(given_twice(name));
    }
    // An option may name a mode that is declared after it, so the options are parsed last.
    let mut pending = Vec::new();
    each(&arguments::list(input, name, EXAMPLE)?, diagnostics, &mut |input, diagnostics| {
        let docs = docs(input, diagnostics)?;
        let mode = declare(input, docs, options)?;
        if input.peek(token::Paren) {
            // Empty parentheses are allowed.
            let list = arguments::list(input, &mode, "").ok();
            pending.extend(list.map(|list| (options.modes.len() - 1, list)));
        } else if input.peek(Token![=]) {
            return Err(expected(&mode, &format!("{mode}` or `{mode}(includes = Other)")));
        }
        Ok(())
    });
    for (mode, list) in pending {
        each(&list, diagnostics, &mut |input, diagnostics| {
            parse_option(input, mode, options, diagnostics)
        });
    }
    if options.modes.is_empty() { Err(expected(name, EXAMPLE)) } else { Ok(()) }
}

/// Parses the doc comments before the name of a mode.
fn docs(input: ParseStream, diagnostics: &mut Diagnostics) -> Result<Vec<Attribute>> {
    let mut docs = Attribute::parse_inner(input)?;
    if let Some(inner) = docs.first() {
        diagnostics.add(Error::new_spanned(inner, "write `///` to document the mode that follows"));
    }
    docs = Attribute::parse_outer(input)?;
    for other in docs.iter().filter(|attribute| !attribute.path().is_ident("doc")) {
        diagnostics
            .add(Error::new_spanned(other, "a mode takes doc comments, but no other attribute"));
    }
    docs.retain(|attribute| attribute.path().is_ident("doc"));
    match docs.last() {
        Some(last) if is_item_over(input) => Err(Error::new_spanned(
            last,
            "this comment documents nothing; put it before the name of a mode",
        )),
        _ => Ok(docs),
    }
}

fn declare(input: ParseStream, docs: Vec<Attribute>, options: &mut Options) -> Result<Ident> {
    let mode = arguments::word(input, "expected one word")?;
    if syn::parse2::<Ident>(mode.to_token_stream()).is_err() {
        return Err(Error::new(
            mode.span(),
            format!("expected identifier, found keyword `{mode}`"),
        ));
    } else if options.modes.iter().any(|other| other.unraw() == mode.unraw()) {
        return Err(Error::new(mode.span(), format!("the mode `{mode}` is declared twice")));
    } else if options.modes.len() == LIMIT {
        return Err(Error::new(mode.span(), format!("a lexer can have {LIMIT} modes at most")));
    }
    options.modes.push(mode.clone());
    options.mode_options.push(ModeOptions { docs, ..ModeOptions::default() });
    Ok(mode)
}

fn parse_option(
    input: ParseStream,
    mode: usize,
    options: &mut Options,
    diagnostics: &mut Diagnostics,
) -> Result<()> {
    let name =
        &arguments::name(input, "expected an option of the mode, such as `includes = Other`")?;
    match name.to_string().as_str() {
        "includes" => {
            let is_list = input.peek2(token::Paren)
                || input.peek2(token::Bracket)
                || input.peek2(token::Brace);
            if input.peek(Token![=]) && (is_list || input.peek2(Token![_])) {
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
    const EXAMPLE: &str = "otherwise = pop` or `otherwise = Mode";
    let ahead = input.fork();
    let word =
        arguments::word(value(&ahead, name, EXAMPLE)?, "").map_err(|_| expected(name, EXAMPLE))?;
    if word == "pop" {
        input.advance_to(&ahead);
        Ok(Otherwise::Pop)
    } else if options.modes.iter().any(|mode| mode.unraw() == word.unraw())
        || ahead.peek(Token![::])
    {
        mode::one(input, name, options).map(Otherwise::Switch)
    } else {
        let mut known = vec!["pop".to_owned()];
        known.extend(options.modes.iter().map(Ident::to_string));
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
