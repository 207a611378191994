//! A grammar as the source of a token enum.

use lexer_reference::{Bom, Callback, Case, Change, Grammar, Pattern, Rule, Unfinished, Unmatched};

pub fn list<T>(items: impl IntoIterator<Item = T>, show: impl Fn(T) -> String) -> String {
    items.into_iter().map(show).collect::<Vec<_>>().join(", ")
}

/// A type of `src/extras.rs`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Extras {
    Plain,
    Heap,
    Shared,
}

impl Extras {
    pub fn for_grammar(grammar: &Grammar, index: usize) -> Self {
        // A list cannot go back to an earlier state of shared extras, so no item may depend on it.
        let reads_extras = grammar.endings.iter().any(|ending| ending.repeats)
            || grammar.rules.iter().any(|rule| rule.callback == Some(Callback::SkipAfterOdd));
        match index / 3 % 3 {
            0 => Self::Plain,
            _ if reads_extras => Self::Heap,
            _ => Self::Shared,
        }
    }
}

/// A value of `Restore` in `src/extras.rs`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Restore {
    Always,
    Never,
    Default,
}

impl Restore {
    /// Every other `turn` has the value that suits the callbacks written for these extras.
    pub fn for_extras(extras: Extras, turn: usize) -> Self {
        match (turn % 2, extras) {
            (0, _) => Self::Default,
            (_, Extras::Shared) => Self::Never,
            _ => Self::Always,
        }
    }
}

/// The enum, and its `Named` implementation.
pub fn token_enum(grammar: &Grammar, backend: &str, extras: Extras, restore: Restore) -> String {
    let unmatched = unmatched_option(grammar.unmatched);
    let mut options =
        format!("allow(unreachable), extras = crate::extras::{extras:?}, {unmatched}");
    for (wanted, option) in [
        (backend != "default", format!("backend = {backend}").as_str()),
        (grammar.modes > 0, &format!("modes({})", list(0..grammar.modes, |m| mode(grammar, m)))),
        (restore == Restore::Always, "restore_extras = always"),
        (restore == Restore::Never, "restore_extras = never"),
        (grammar.emits(), "emit"),
        (grammar.bytes, "utf8 = false"),
        (grammar.bom == Bom::Strip, "bom = strip"),
        (grammar.bom == Bom::Keep, "bom = keep"),
    ] {
        if wanted {
            options += &format!(", {option}");
        }
    }
    let (mut skips, mut variants, mut arms) = (String::new(), String::new(), String::new());
    let mut variant = |attribute: String, name: String, field: Option<&str>, item: String| {
        let (field, binding, text) = match field {
            Some(ty) => (format!("({ty})"), "(text)", "Some(text.as_ref())"),
            None => (String::new(), "", "None"),
        };
        variants += &format!("    #[{attribute}] {name}{field},\n");
        arms += &format!("Self::{name}{binding} => (Item::{item}, {text}), ");
    };
    for (index, rule) in grammar.rules.iter().enumerate() {
        let arguments = arguments(grammar, rule, extras);
        if rule.skip {
            skips += &format!("#[lexer(skip({arguments}))]\n");
        } else {
            let attribute = if rule.is_token() { "token" } else { "regex" };
            let field = rule.has_field.then_some(if grammar.bytes { "Vec<u8>" } else { "String" });
            variant(
                format!("{attribute}({arguments})"),
                format!("R{index}"),
                field,
                format!("Rule({index})"),
            );
        }
    }
    if grammar.fallback {
        variant("lexer(fallback)".into(), "Fallback".into(), None, "Fallback".into());
    }
    for mode in (0..grammar.modes).filter(|&mode| grammar.options_of(mode).fallback) {
        let attribute = format!("lexer(fallback, mode = M{mode})");
        variant(attribute, format!("F{mode}"), None, format!("ModeFallback({mode})"));
    }
    for (index, ending) in grammar.endings.iter().enumerate() {
        let repeat = "repeat = |lex| lex.extras.update(|calls| calls.repeats())";
        let options = [
            Some("end".into()),
            mode_option(grammar, &ending.modes),
            ending.repeats.then(|| repeat.into()),
        ];
        let options = list(options.into_iter().flatten(), |option| option);
        variant(format!("lexer({options})"), format!("E{index}"), None, format!("Ending({index})"));
    }
    if grammar.end {
        variant("lexer(end)".into(), "End".into(), None, "End".into());
    }
    if grammar.emits() {
        variant("doc = \"Emitted.\"".into(), "Part".into(), None, "Part".into());
    }
    format!(
        "#[derive(lexer_runtime::Lexer, Clone, PartialEq)]\n#[lexer({options})]\n{skips}pub enum Token {{\n{variants}}}\n\
         impl Named for Token {{ fn name(&self) -> (Item, Option<&[u8]>) {{ match self {{ {arms} }} }} }}\n"
    )
}

fn unmatched_option(unmatched: Unmatched) -> String {
    format!("unmatched = {unmatched:?}").to_lowercase()
}

/// A mode as `modes(…)` declares it.
fn mode(grammar: &Grammar, mode: usize) -> String {
    let own = grammar.options_of(mode);
    let options = [
        (!own.includes.is_empty())
            .then(|| format!("includes({})", list(&own.includes, |mode| format!("M{mode}")))),
        own.otherwise.map(|change| match change {
            Change::Switch(mode) => format!("otherwise = M{mode}"),
            _ => "otherwise = pop".into(),
        }),
        own.unmatched.map(unmatched_option),
    ];
    match list(options.into_iter().flatten(), |option| option) {
        options if options.is_empty() => format!("M{mode}"),
        options => format!("M{mode}({options})"),
    }
}

fn mode_option(grammar: &Grammar, modes: &[usize]) -> Option<String> {
    match modes.len() {
        0 => None,
        all if all == grammar.modes => Some("mode = _".into()),
        _ => Some(format!("mode({})", list(modes, |mode| format!("M{mode}")))),
    }
}

fn arguments(grammar: &Grammar, rule: &Rule, extras: Extras) -> String {
    let pattern = match &rule.pattern {
        Pattern::Regex(regex) => format!("{regex:?}"),
        Pattern::Token(text) => match str::from_utf8(text) {
            Ok(text) => format!("{text:?}"),
            Err(_) => format!("b\"{}\"", text.escape_ascii()),
        },
    };
    let options = [
        Some(pattern),
        rule.callback.map(|callback| closure(grammar, rule, callback, extras)),
        rule.priority.map(|priority| format!("priority = {priority}")),
        match rule.case {
            Case::Exact => None,
            Case::Ignore => Some("ignore(case)".into()),
            Case::IgnoreAscii => Some("ignore(ascii_case)".into()),
        },
        rule.context.as_ref().map(|context| {
            let not = if context.negated { "not_" } else { "" };
            format!("{not}followed_by = {:?}", context.regex)
        }),
        mode_option(grammar, &rule.modes),
        rule.change.map(|change| match change {
            Change::Push(mode) => format!("push = M{mode}"),
            Change::Pop => "pop".into(),
            Change::Switch(mode) => format!("switch = M{mode}"),
            Change::SwitchAndPush(outer, inner) => format!("switch = M{outer}, push = M{inner}"),
        }),
        rule.unfinished.map(|unfinished| match unfinished {
            Unfinished::Unmatched => "unfinished = unmatched".into(),
            Unfinished::TooDeep => "unfinished = lexer_runtime::LexError::TooDeep".into(),
        }),
    ];
    let look_behinds = rule.look_behinds.iter().map(|context| {
        let not = if context.negated { "not_" } else { "" };
        format!("{not}preceded_by = {:?}", context.regex)
    });
    list(options.into_iter().flatten().chain(look_behinds), |option| option)
}

fn closure(grammar: &Grammar, rule: &Rule, callback: Callback, extras: Extras) -> String {
    let groups = || (0..rule.groups).map(|group| format!("g{group}"));
    let parameters: String = groups().map(|group| format!(", {group}")).collect();
    let (seen, mut record) = match grammar.forgetful {
        true => ("lex.slice().len()", "calls.note(seen);".to_owned()),
        false => ("lex.span()", "calls.record(seen);".to_owned()),
    };
    record.extend(
        groups()
            .map(|group| format!(" calls.record_group(crate::callbacks::Group::text({group}));")),
    );
    let record = format!("lex.extras.update(|calls| {{ {record} }});");
    let body = if rule.emits { with_emits(body(callback)) } else { body(callback).into() };
    let work = match callback {
        Callback::SkipAfterOdd => format!("let verdict = {body}; {record} verdict"),
        // What a clone cannot undo is done after the last call that can wait.
        _ if extras == Extras::Shared && (callback.reads_on() || rule.emits) => {
            format!("let verdict = {{ {body} }}; {record} verdict")
        }
        _ => format!("{record} {body}"),
    };
    // The checks expect every refusal to be narrowed to the start of its match.
    let may_refuse = matches!(
        callback,
        Callback::RejectEven | Callback::Until | Callback::Nested | Callback::TryBump
    );
    let narrow = if may_refuse { "lex.narrow_error(0..0); " } else { "" };
    format!("|lex{parameters}| {{ let seen = {seen}; {narrow}{work} }}")
}

fn with_emits(body: &str) -> String {
    format!(
        "{{ if lex.slice().len() % 2 == 0 {{ lex.emit(Token::Part, 0..0); }} let verdict = {{ {body} }}; \
         let kept = crate::callbacks::DropLast::kept_len(lex.slice()); \
         for part in lexer_reference::parts(kept, lex.slice().len()) {{ lex.emit(Token::Part, part); }} verdict }}"
    )
}

fn body(callback: Callback) -> &'static str {
    match callback {
        Callback::Accept => "",
        Callback::RejectEven => "lex.span().len() % 2 == 1",
        Callback::SkipEven => "crate::callbacks::skip_even(lex.slice())",
        Callback::BumpLetter => "lex.bump(crate::callbacks::letter_len(lex.remainder()));",
        Callback::While => "lex.bump_while(|next| !next.is_ascii_graphic());",
        Callback::DropLast => "lex.truncate(crate::callbacks::DropLast::kept_len(lex.slice()));",
        Callback::Until => r#"lex.bump_until(";;")"#,
        Callback::Nested => r#"lex.bump_nested("(", ")")"#,
        Callback::TryBump => "lex.try_bump(3)",
        Callback::Seek => {
            "if lex.try_bump(2) { let span = lex.span(); lex.seek(span.start); lex.seek(span.end); }"
        }
        Callback::Peek => {
            "crate::callbacks::emit_if(lex.extras.is_peek || { let mut peek = lex.clone(); \
             peek.extras.is_peek = true; Iterator::next(&mut peek).is_none() || peek.slice().len() % 2 == 0 })"
        }
        Callback::SkipAfterOdd => {
            "crate::callbacks::emit_if(!lex.extras.update(|calls| calls.is_odd()))"
        }
    }
}
