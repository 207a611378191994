//! Parses the attributes on the enum.

use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::spanned::Spanned;
use syn::{Attribute, Ident, LitStr, MetaList, Path, Token, token};

use super::arguments::{self, choice, each, expected, is_item_over, set_once, value};
use super::options::{Backend, Bom, Encoding, Options, RestoreExtras, SourceLifetime, Unmatched};
use super::rule::{self, Rule, RuleKind};
use super::{Callback, Dialect, Literal, Type, callback, declared_modes, logos, ty};
use crate::diagnostics::{Diagnostics, Error, Result, unknown};

const NAMES: &[&str] = &[
    "allow",
    "backend",
    "bom",
    "crate",
    "display",
    "emit",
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
    WithOptions(MetaList),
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
        if attribute.path().is_ident(prefix) {
            let example = format!("#[{prefix}(skip \" +\")]");
            let Some(list) = arguments::of(attribute, &example, dialect, diagnostics) else {
                continue;
            };
            each(&list, diagnostics, &mut |input, diagnostics| {
                parse_option(input, &mut options, &mut skips, diagnostics)
            });
        } else if RuleKind::of(attribute).is_some() {
            let advice = format!(
                "a rule goes on a variant; to drop its text, write `#[{prefix}(skip \"…\")]`"
            );
            match dialect {
                Dialect::Lexer => diagnostics.add(Error::new_spanned(&attribute.meta, advice)),
                Dialect::Logos => {
                    logos::ignored(attribute.path().span(), "this", &advice, diagnostics)
                }
            }
        }
    }
    let rule = |skip| match skip {
        Skip::Bare(pattern) => Some(Rule::new(RuleKind::Regex, None, pattern)),
        Skip::WithOptions(list) => rule::parse(&list, RuleKind::Regex, None, &options, diagnostics),
    };
    let rules = skips.into_iter().filter_map(rule).collect();
    (options, rules)
}

fn parse_option(
    input: ParseStream,
    options: &mut Options,
    skips: &mut Vec<Skip>,
    diagnostics: &mut Diagnostics,
) -> Result<()> {
    let name = &arguments::name(input, "expected an option, such as `skip \" +\"`")?;
    let ty = |example| value(input, name, example)?.parse::<Type>();
    match name.to_string().as_str() {
        "backend" => {
            let choices = [("direct", Backend::Direct), ("table", Backend::Table)];
            set_once(&mut options.backend, name, choice(input, name, &choices)?)
        }
        "bom" => {
            let choices = [("skip", Bom::Skip), ("strip", Bom::Strip), ("keep", Bom::Keep)];
            set_once(&mut options.bom, name, choice(input, name, &choices)?)
        }
        "unmatched" => set_once(&mut options.unmatched, name, Unmatched::parse(input, name)?),
        "restore_extras" => {
            let choices = [("always", RestoreExtras::Always), ("never", RestoreExtras::Never)];
            set_once(&mut options.restore_extras, name, choice(input, name, &choices)?)
        }
        "utf8" => {
            let choices = [("false", Encoding::Bytes), ("true", Encoding::Utf8)];
            set_once(&mut options.encoding, name, choice(input, name, &choices)?)
        }
        "unfinished" => Err(rule::misplaced_unfinished(name)),
        "field_errors" => flag(input, name, &mut options.field_errors),
        "display" => flag(input, name, &mut options.display),
        "emit" => {
            options.emit = Some(name.span());
            flag(input, name, &mut true)
        }
        "extras" => set_once(&mut options.extras, name, ty("extras = Type")?),
        // logos takes the last.
        "crate" if options.dialect == Dialect::Logos => {
            runtime_path(input, name).map(|path| options.runtime = Some(path))
        }
        "crate" => set_once(&mut options.runtime, name, runtime_path(input, name)?),
        "export_dir" => set_once(
            &mut options.export_dir,
            name,
            arguments::simple_value(input, name, "export_dir = \"automata\"")?,
        ),
        "state_limit" => {
            set_once(&mut options.state_limit, name, arguments::number(input, name, 100_000)?)
        }
        "lifetime" => set_once(&mut options.lifetime, name, source_lifetime(input, name)?),
        "ignore" => rule::ignore(input, name, &mut options.case, diagnostics),
        "error" => error(input, name, options, diagnostics),
        "modes" => declared_modes::parse(input, name, options, diagnostics),
        "skip" => skip(input, name).map(|skip| skips.push(skip)),
        "subpattern" => {
            binding(input, name, "subpattern name = \"[a-z]\"", &mut options.subpatterns)
        }
        "type" => binding(input, name, "type T = u32", &mut options.types),
        "allow" => {
            let has_parentheses = input.peek(token::Paren);
            let list = arguments::list(input, name, "allow(unreachable)");
            if has_parentheses && list.is_err() {
                // They are empty, which allows nothing.
                return Ok(());
            }
            each(&list?, diagnostics, &mut |input, _| {
                let warnings = [("unreachable", ())];
                arguments::among(input, "warning", &warnings)
                    .map(|()| options.warns_unreachable = false)
            });
            Ok(())
        }
        // logos had it until 0.15.
        "source" if options.dialect == Dialect::Logos => {
            set_once(&mut options.encoding, name, source_encoding(&ty("source = [u8]")?)?)
        }
        // These two also take effect as meant, so that no error follows on.
        "source" => {
            if ty("").is_ok_and(|ty| matches!(ty.0, syn::Type::Slice(_))) {
                options.encoding = Some(Encoding::Bytes);
            }
            Err(Error::new(
                name.span(),
                "`source` is gone: write `utf8 = false` to lex `[u8]`, and nothing to lex `str`",
            ))
        }
        "mode" if input.peek(token::Paren) => {
            declared_modes::parse(input, name, options, diagnostics)?;
            Err(Error::new(name.span(), unknown("option", "mode", NAMES)))
        }
        "includes" | "otherwise" => Err(super::mode::misplaced(name)),
        "trivia" => Err(Error::new(name.span(), "`trivia` is gone: write `skip \"…\"`")),
        other => Err(Error::new(name.span(), unknown("option", other, NAMES))),
    }
}

fn error(
    input: ParseStream,
    name: &Ident,
    options: &mut Options,
    diagnostics: &mut Diagnostics,
) -> Result<()> {
    const EXAMPLE: &str = "error = Type` or `error(Type, callback)";
    if input.peek(Token![=]) {
        return set_once(&mut options.error, name, value(input, name, EXAMPLE)?.parse()?);
    }
    let mut is_first = true;
    each(&arguments::list(input, name, EXAMPLE)?, diagnostics, &mut |input, diagnostics| {
        if std::mem::take(&mut is_first) {
            return set_once(&mut options.error, name, input.parse()?);
        }
        if input.peek(Ident) && input.peek2(Token![=]) {
            arguments::among(input, "option", &[("callback", ())])?;
            input.parse::<Token![=]>()?;
        }
        let callback = Callback::parse(input, options.dialect)?;
        callback::set(&mut options.error_callback, callback, options.dialect, diagnostics)
    });
    Ok(())
}

fn flag(input: ParseStream, name: &Ident, flag: &mut bool) -> Result<()> {
    *flag = true;
    if input.peek(Token![=]) || input.peek(token::Paren) {
        return Err(Error::new(name.span(), format!("`{name}` takes no value; write it alone")));
    }
    Ok(())
}

fn source_encoding(ty: &Type) -> Result<Encoding> {
    if matches!(ty.0, syn::Type::Slice(_)) {
        Ok(Encoding::Bytes)
    } else if ty::is_among(&ty.0, &["str"]) {
        Ok(Encoding::Utf8)
    } else {
        Err(Error::new_spanned(ty, "a source is `str` or `[u8]`, not a type of your own"))
    }
}

fn skip(input: ParseStream, name: &Ident) -> Result<Skip> {
    if input.peek(token::Paren) || input.peek(Token![=]) || is_item_over(input) {
        let example = "skip \"pattern\"` or `skip(\"pattern\", options)";
        return arguments::list(input, name, example).map(Skip::WithOptions);
    }
    input.parse().map(Skip::Bare)
}

/// Parses `name = value` after the option `keyword`.
fn binding<T: Parse>(
    input: ParseStream,
    keyword: &Ident,
    example: &str,
    bindings: &mut Vec<(Ident, T)>,
) -> Result<()> {
    let Ok(name) = arguments::name(input, "") else { return Err(expected(keyword, example)) };
    let bound = value(input, keyword, example)?.parse()?;
    if bindings.iter().any(|(other, _)| other.unraw() == name.unraw()) {
        return Err(Error::new(name.span(), format!("`{keyword} {name}` is given twice")));
    }
    bindings.push((name, bound));
    Ok(())
}

fn source_lifetime(input: ParseStream, name: &Ident) -> Result<SourceLifetime> {
    const EXAMPLE: &str = "lifetime = 'a` or `lifetime = none";
    if let Some(lifetime) = value(input, name, EXAMPLE)?.parse()? {
        return Ok(SourceLifetime::Named(lifetime));
    }
    match arguments::word(input, "") {
        Ok(word) if word == "none" => Ok(SourceLifetime::Fresh),
        _ => Err(expected(name, EXAMPLE)),
    }
}

fn runtime_path(input: ParseStream, name: &Ident) -> Result<Path> {
    const EXAMPLE: &str = "crate = path::to::lexer_runtime";
    let span = value(input, name, EXAMPLE)?.span();
    let path = match input.parse::<Option<LitStr>>()? {
        Some(quoted) => quoted.parse_with(Path::parse_mod_style),
        None => Path::parse_mod_style(input),
    };
    path.map_err(|_| Error::new(span, format!("expected `{EXAMPLE}`")))
}
