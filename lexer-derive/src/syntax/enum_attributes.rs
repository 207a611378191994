//! Parses the attributes on the enum.

use syn::ext::IdentExt;
use syn::parse::Parse;
use syn::spanned::Spanned;
use syn::{Attribute, Ident, LitStr, MetaList, Path, Token, token};

use super::arguments::{self, each, is_item_over};
use super::options::{Backend, Bom, Encoding, Options, RestoreExtras, SourceLifetime, Unmatched};
use super::rule::{self, Rule, RuleKind};
use super::setting::Setting;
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
            if let Some(list) = arguments::of(attribute, &example, dialect, diagnostics) {
                each(&list, diagnostics, |input, diagnostics| {
                    let name = arguments::name(input, "expected an option, such as `skip \" +\"`")?;
                    let setting = &mut Setting { name, input, diagnostics };
                    parse_option(setting, &mut options, &mut skips)
                });
            }
        } else if RuleKind::of(attribute).is_some() {
            let advice = format!(
                "a rule goes on a variant; to drop its text, write `#[{prefix}(skip \"…\")]`"
            );
            let span = attribute.path().span();
            match dialect {
                Dialect::Lexer => diagnostics.add(Error::new_spanned(&attribute.meta, advice)),
                Dialect::Logos => logos::ignored(span, "this", &advice, diagnostics),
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

fn parse_option(setting: &mut Setting, options: &mut Options, skips: &mut Vec<Skip>) -> Result<()> {
    let (name, input) = (&setting.name, setting.input);
    let ty = |example| setting.value(example)?.parse::<Type>();
    match name.to_string().as_str() {
        "backend" => {
            let choices = [("direct", Backend::Direct), ("table", Backend::Table)];
            setting.choose(&mut options.backend, &choices)
        }
        "bom" => {
            let choices = [("skip", Bom::Skip), ("strip", Bom::Strip), ("keep", Bom::Keep)];
            setting.choose(&mut options.bom, &choices)
        }
        "unmatched" => setting.choose(&mut options.unmatched, Unmatched::CHOICES),
        "restore_extras" => {
            let choices = [("always", RestoreExtras::Always), ("never", RestoreExtras::Never)];
            setting.choose(&mut options.restore_extras, &choices)
        }
        "utf8" => {
            let choices = [("false", Encoding::Bytes), ("true", Encoding::Utf8)];
            setting.choose(&mut options.encoding, &choices)
        }
        "unfinished" => rule::misplaced_unfinished(setting),
        "field_errors" => flag(setting, &mut options.field_errors),
        "display" => flag(setting, &mut options.display),
        "emit" => {
            options.emit = Some(name.span());
            flag(setting, &mut true)
        }
        "extras" => setting.set(&mut options.extras, ty("extras = Type")?),
        // logos takes the last.
        "crate" if options.dialect == Dialect::Logos => {
            runtime_path(setting).map(|path| options.runtime = Some(path))
        }
        "crate" => setting.set(&mut options.runtime, runtime_path(setting)?),
        "export_dir" => {
            setting.set(&mut options.export_dir, setting.simple_value("export_dir = \"automata\"")?)
        }
        "state_limit" => setting.set(&mut options.state_limit, setting.number(100_000)?),
        "lifetime" => setting.set(&mut options.lifetime, source_lifetime(setting)?),
        "ignore" => rule::ignore(setting, &mut options.case),
        "error" => error(setting, options),
        "modes" => declared_modes::parse(setting, options),
        "skip" => skip(setting).map(|skip| skips.push(skip)),
        "subpattern" => binding(setting, "subpattern name = \"[a-z]\"", &mut options.subpatterns),
        "type" => binding(setting, "type T = u32", &mut options.types),
        "allow" => {
            let has_parentheses = input.peek(token::Paren);
            let list = setting.list("allow(unreachable)");
            // Empty parentheses allow nothing.
            if list.is_ok() || !has_parentheses {
                each(&list?, setting.diagnostics, |input, _| {
                    arguments::among(input, "warning", &[("unreachable", ())])
                        .map(|()| options.warns_unreachable = false)
                });
            }
            Ok(())
        }
        // logos had it until 0.15.
        "source" if options.dialect == Dialect::Logos => {
            setting.set(&mut options.encoding, source_encoding(&ty("source = [u8]")?)?)
        }
        // These two also take effect as meant, so that no error follows on.
        "source" => {
            if ty("").is_ok_and(|ty| matches!(ty.0, syn::Type::Slice(_))) {
                options.encoding = Some(Encoding::Bytes);
            }
            let advice = "write `utf8 = false` to lex `[u8]`, and nothing to lex `str`";
            setting.refuse(format!("`source` is gone: {advice}"))
        }
        "mode" if input.peek(token::Paren) => {
            declared_modes::parse(setting, options)?;
            setting.refuse(unknown("option", "mode", NAMES))
        }
        "includes" | "otherwise" => super::mode::misplaced(setting),
        "trivia" => setting.refuse("`trivia` is gone: write `skip \"…\"`"),
        other => setting.refuse(unknown("option", other, NAMES)),
    }
}

fn error(setting: &mut Setting, options: &mut Options) -> Result<()> {
    const EXAMPLE: &str = "error = Type` or `error(Type, callback)";
    if setting.input.peek(Token![=]) {
        return setting.set(&mut options.error, setting.value(EXAMPLE)?.parse()?);
    }
    let (mut is_first, name) = (true, &setting.name);
    each(&setting.list(EXAMPLE)?, setting.diagnostics, |input, diagnostics| {
        if std::mem::take(&mut is_first) {
            let setting = Setting { name: name.clone(), input, diagnostics };
            return setting.set(&mut options.error, input.parse()?);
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

fn flag(setting @ Setting { name, input, .. }: &Setting, flag: &mut bool) -> Result<()> {
    *flag = true;
    if input.peek(Token![=]) || input.peek(token::Paren) {
        return setting.refuse(format!("`{name}` takes no value; write it alone"));
    }
    Ok(())
}

fn source_encoding(Type(ty): &Type) -> Result<Encoding> {
    match ty {
        syn::Type::Slice(_) => Ok(Encoding::Bytes),
        _ if ty::is_among(ty, &["str"]) => Ok(Encoding::Utf8),
        _ => Err(Error::new_spanned(ty, "a source is `str` or `[u8]`, not a type of your own")),
    }
}

fn skip(setting @ Setting { input, .. }: &Setting) -> Result<Skip> {
    if input.peek(token::Paren) || input.peek(Token![=]) || is_item_over(input) {
        let example = "skip \"pattern\"` or `skip(\"pattern\", options)";
        return setting.list(example).map(Skip::WithOptions);
    }
    input.parse().map(Skip::Bare)
}

/// Parses `name = value` after the name of an option, and adds it to those that are `known`.
fn binding<T: Parse>(setting: &Setting, example: &str, known: &mut Vec<(Ident, T)>) -> Result<()> {
    let Ok(name) = arguments::name(setting.input, "") else { return setting.expected(example) };
    let bound = setting.value(example)?.parse()?;
    if known.iter().any(|(other, _)| other.unraw() == name.unraw()) {
        return Err(Error::new(name.span(), format!("`{} {name}` is given twice", setting.name)));
    }
    known.push((name, bound));
    Ok(())
}

fn source_lifetime(setting: &Setting) -> Result<SourceLifetime> {
    const EXAMPLE: &str = "lifetime = 'a` or `lifetime = none";
    if let Some(lifetime) = setting.value(EXAMPLE)?.parse()? {
        return Ok(SourceLifetime::Named(lifetime));
    }
    match arguments::word(setting.input, "") {
        Ok(word) if word == "none" => Ok(SourceLifetime::Fresh),
        _ => setting.expected(EXAMPLE),
    }
}

fn runtime_path(setting: &Setting) -> Result<Path> {
    const EXAMPLE: &str = "crate = path::to::lexer_runtime";
    let span = setting.value(EXAMPLE)?.span();
    let path = match setting.input.parse::<Option<LitStr>>()? {
        Some(quoted) => quoted.parse_with(Path::parse_mod_style),
        None => Path::parse_mod_style(setting.input),
    };
    path.map_err(|_| Error::new(span, format!("expected `{EXAMPLE}`")))
}
