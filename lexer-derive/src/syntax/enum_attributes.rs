//! Parses the attributes on the enum.

use proc_macro2::{Ident, TokenTree};

use super::input::{Input, expected, set_once};
use super::item::Attribute;
use super::options::{Backend, Bom, Encoding, Options, RestoreExtras, SourceLifetime, Unmatched};
use super::rule::{self, Rule, RuleKind};
use super::tokens::Lifetime;
use super::{Callback, Dialect, Literal, Type, callback, declared_modes, logos};
use crate::diagnostics::{Diagnostics, Error, Result, unknown};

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

enum Skip {
    Bare(Literal),
    WithOptions(Input),
}

/// The options, and the skip rules among them.
pub fn parse(
    attributes: &[Attribute],
    dialect: Dialect,
    diagnostics: &mut Diagnostics,
) -> (Options, Vec<Rule>) {
    let (mut options, prefix) = (Options::new(dialect), dialect.attribute());
    // A skip may name a mode that is declared after it, so skips are parsed last.
    let mut skips = Vec::new();
    for attribute in attributes {
        if attribute.name == prefix {
            let example = format!("#[{prefix}(skip \" +\")]");
            let Some(mut input) = attribute.input(&example, dialect, diagnostics) else {
                continue;
            };
            input.each(diagnostics, &mut |input, diagnostics| {
                parse_option(input, &mut options, &mut skips, diagnostics)
            });
        } else if RuleKind::of(attribute).is_some() {
            let advice = format!(
                "a rule goes on a variant; to drop its text, write `#[{prefix}(skip \"…\")]`"
            );
            match dialect {
                Dialect::Lexer => diagnostics.add(Error::new_spanned(
                    crate::template::fill(
                        proc_macro2::Span::call_site(),
                        "#x",
                        &crate::template::Variables::More(
                            &crate::template::Variables::End,
                            &attribute.tokens,
                        ),
                    ),
                    advice,
                )),
                Dialect::Logos => {
                    logos::ignored(attribute.name.span(), "this", &advice, diagnostics)
                }
            }
        }
    }
    let mut rules = Vec::new();
    for skip in &mut skips {
        match skip {
            Skip::Bare(pattern) => rules.push(Rule::new(RuleKind::Regex, None, pattern.clone())),
            Skip::WithOptions(input) => {
                if let Some(rule) = rule::parse(input, RuleKind::Regex, None, &options, diagnostics)
                {
                    rules.push(rule);
                }
            }
        }
    }
    (options, rules)
}

fn parse_option(
    input: &mut Input,
    options: &mut Options,
    skips: &mut Vec<Skip>,
    diagnostics: &mut Diagnostics,
) -> Result<()> {
    let name = &input.name("expected an option, such as `skip \" +\"`")?;
    let ty = |input: &mut Input, example| Type::parse(input.value(name, example)?);
    match name.to_string().as_str() {
        "backend" => {
            let choice = input.choice(name, &["direct", "table"])?;
            set_once(&mut options.backend, name, [Backend::Direct, Backend::Table][choice])
        }
        "bom" => {
            let choice = input.choice(name, &["skip", "keep"])?;
            set_once(&mut options.bom, name, [Bom::Skip, Bom::Keep][choice])
        }
        "unmatched" => set_once(&mut options.unmatched, name, Unmatched::parse(input, name)?),
        "restore_extras" => {
            let choice = input.choice(name, &["always", "never"])?;
            set_once(
                &mut options.restore_extras,
                name,
                [RestoreExtras::Always, RestoreExtras::Never][choice],
            )
        }
        "utf8" => {
            let choice = input.choice(name, &["false", "true"])?;
            set_once(&mut options.encoding, name, [Encoding::Bytes, Encoding::Utf8][choice])
        }
        "field_errors" => flag(input, name, &mut options.field_errors),
        "display" => flag(input, name, &mut options.display),
        "extras" => set_once(&mut options.extras, name, ty(input, "extras = Type")?),
        // logos takes the last.
        "crate" if options.dialect == Dialect::Logos => {
            runtime_path(input, name).map(|path| options.runtime = Some(path))
        }
        "crate" => set_once(&mut options.runtime, name, runtime_path(input, name)?),
        "export_dir" => set_once(
            &mut options.export_dir,
            name,
            input.string(name, "export_dir = \"automata\"")?,
        ),
        "state_limit" => set_once(&mut options.state_limit, name, input.number(name, 100_000)?),
        "lifetime" => set_once(&mut options.lifetime, name, source_lifetime(input, name)?),
        "ignore" => rule::ignore(input, name, &mut options.case, diagnostics),
        "error" => error(input, name, options, diagnostics),
        "modes" => declared_modes::parse(input, name, options, diagnostics),
        "skip" => skip(input, name).map(|skip| skips.push(skip)),
        "subpattern" => binding(
            input,
            name,
            "subpattern name = \"[a-z]\"",
            Literal::parse,
            &mut options.subpatterns,
        ),
        "type" => binding(input, name, "type T = u32", Type::parse, &mut options.types),
        "allow" => {
            let Some(mut list) = input.parentheses() else {
                return Err(expected(name, "allow(unreachable)"));
            };
            list.each(diagnostics, &mut |input, _| {
                input.among("warning", &["unreachable"]).map(|_| options.warns_unreachable = false)
            });
            Ok(())
        }
        // logos had it until 0.15.
        "source" if options.dialect == Dialect::Logos => {
            set_once(&mut options.encoding, name, source_encoding(&ty(input, "source = [u8]")?)?)
        }
        // These two also take effect as meant, so that no error follows on.
        "source" => {
            if ty(input, "").is_ok_and(|ty| ty.element().is_some()) {
                options.encoding = Some(Encoding::Bytes);
            }
            Err(Error::new(
                name.span(),
                "`source` is gone: write `utf8 = false` to lex `[u8]`, and nothing to lex `str`",
            ))
        }
        "mode" if input.clone().parentheses().is_some() => {
            declared_modes::parse(input, name, options, diagnostics)?;
            Err(Error::new(name.span(), unknown("option", "mode", NAMES)))
        }
        "includes" | "otherwise" => Err(super::mode::misplaced(name)),
        "trivia" => Err(Error::new(name.span(), "`trivia` is gone: write `skip \"…\"`")),
        other => Err(Error::new(name.span(), unknown("option", other, NAMES))),
    }
}

fn error(
    input: &mut Input,
    name: &Ident,
    options: &mut Options,
    diagnostics: &mut Diagnostics,
) -> Result<()> {
    const EXAMPLE: &str = "error = Type` or `error(Type, callback)";
    if input.has(0, '=') {
        return set_once(&mut options.error, name, Type::parse(input.value(name, EXAMPLE)?)?);
    }
    let mut is_first = true;
    input.list(name, EXAMPLE)?.each(diagnostics, &mut |input, _| {
        if std::mem::take(&mut is_first) {
            return set_once(&mut options.error, name, Type::parse(input)?);
        }
        if input.peek_name().is_some() && input.has(1, '=') {
            input.among("option", &["callback"])?;
            input.advance();
        }
        callback::set(&mut options.error_callback, Callback::parse(input)?, options.dialect)
    });
    Ok(())
}

fn flag(input: &Input, name: &Ident, flag: &mut bool) -> Result<()> {
    *flag = true;
    if input.has(0, '=') || input.clone().parentheses().is_some() {
        return Err(Error::new(name.span(), format!("`{name}` takes no value; write it alone")));
    }
    Ok(())
}

fn source_encoding(ty: &Type) -> Result<Encoding> {
    if ty.element().is_some() {
        Ok(Encoding::Bytes)
    } else if ty.is_named("str") {
        Ok(Encoding::Utf8)
    } else {
        Err(Error::new_spanned(
            crate::template::fill(
                proc_macro2::Span::call_site(),
                "#x",
                &crate::template::Variables::More(&crate::template::Variables::End, &ty),
            ),
            "a source is `str` or `[u8]`, not a type of your own",
        ))
    }
}

fn skip(input: &mut Input, name: &Ident) -> Result<Skip> {
    match input.parentheses() {
        Some(list) if !list.is_empty() => Ok(Skip::WithOptions(list)),
        None if !input.is_item_over() && !input.has(0, '=') => {
            Ok(Skip::Bare(Literal::parse(input)?))
        }
        _ => Err(expected(name, "skip \"pattern\"` or `skip(\"pattern\", options)")),
    }
}

/// Parses `name = value` after the option `keyword`.
fn binding<T>(
    input: &mut Input,
    keyword: &Ident,
    example: &str,
    parse: fn(&mut Input) -> Result<T>,
    bindings: &mut Vec<(Ident, T)>,
) -> Result<()> {
    let Ok(name) = input.name("") else { return Err(expected(keyword, example)) };
    let bound = parse(input.value(keyword, example)?)?;
    if bindings.iter().any(|(other, _)| *other == name) {
        return Err(Error::new(name.span(), format!("`{keyword} {name}` is given twice")));
    }
    bindings.push((name, bound));
    Ok(())
}

fn source_lifetime(input: &mut Input, name: &Ident) -> Result<SourceLifetime> {
    const EXAMPLE: &str = "lifetime = 'a` or `lifetime = none";
    let is_lifetime = input.value(name, EXAMPLE)?.eat('\'');
    match input.word("") {
        Ok(word) if is_lifetime => Ok(SourceLifetime::Named(Lifetime(word))),
        Ok(word) if word == "none" => Ok(SourceLifetime::Fresh),
        _ => Err(expected(name, EXAMPLE)),
    }
}

fn runtime_path(input: &mut Input, name: &Ident) -> Result<Type> {
    let Some(quoted) = input.value(name, "crate = path::to::lexer_runtime")?.quoted() else {
        return Type::parse(input);
    };
    let code = quoted.code();
    match code.last() {
        Some(TokenTree::Ident(_)) => Ok(Type(code)),
        _ => Err(Error::new(quoted.span, "expected `crate = path::to::lexer_runtime`")),
    }
}
