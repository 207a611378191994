//! A callback as written: a closure, or any other expression that can be called.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

use super::input::Input;
use super::tokens::{
    self, angles_len, expression_len, find, flatten, inside, is_punct, is_word, path_name, split,
    stream, trees, type_len,
};
use super::value::Value;
use super::{Dialect, Type};
use crate::collections::Collect;
use crate::diagnostics::{Error, Result};
use crate::template::ToTokens;

pub enum Callback {
    Closure(Closure),
    /// A path, or an expression whose value is a function.
    Function(Vec<TokenTree>),
    /// Code that logos completes by writing `(lex)` after it, such as `!is_odd` or `TABLE.find`.
    Prefix(Vec<TokenTree>),
}

pub struct Closure {
    /// Up to and with the first `|`.
    pub opening: Vec<TokenTree>,
    /// Each with its type, if it has one. Once a callback is [`set`], this is only the lexer.
    pub inputs: Vec<Vec<TokenTree>>,
    /// The second `|`.
    pub closing: TokenTree,
    /// With any return type.
    pub body: Vec<TokenTree>,
}

/// A closure's parameter after the lexer, which names a group.
pub struct Parameter {
    pub name: Ident,
    /// With its `mut`, and without its type.
    pub pattern: TokenStream,
    pub ty: Option<Type>,
}

impl Callback {
    pub(super) fn parse(input: &mut Input) -> Result<Callback> {
        let code = unwrap(input.take(expression_len));
        if code.is_empty() {
            return Err(input.error("expected a callback or an option"));
        }
        let mut start = 0;
        while ["async", "for", "move"].iter().any(|word| is_word(code.get(start), word)) {
            start += 1 + angles_len(&code[start + 1..]).unwrap_or(0);
        }
        if !is_punct(code.get(start), '|') {
            return Ok(Callback::Function(code));
        }
        let (opening, rest) = code.split_at(start + 1);
        let (inputs, rest) = rest.split_at(find(rest, '|'));
        match rest {
            [] => Err(Error::new(code[start].span(), "expected a closure: `|lex| …`")),
            [_] => Err(input.error("expected an expression")),
            [closing, body @ ..] => Ok(Callback::Closure(Closure {
                opening: opening.to_vec(),
                inputs: split(inputs, type_len).into_iter().map(<[_]>::to_vec).collect_vec(),
                closing: closing.clone(),
                body: as_expression(body.to_vec()),
            })),
        }
    }
}

/// Drops the brackets that would draw a warning, such as those that logos demands around a tuple.
fn unwrap(mut code: Vec<TokenTree>) -> Vec<TokenTree> {
    while let [TokenTree::Group(group)] = &code[..] {
        let inner = trees(group.stream());
        let is_tuple = inner.is_empty() || expression_len(&inner) < inner.len();
        match group.delimiter() {
            Delimiter::None => code = inner,
            Delimiter::Parenthesis if !is_tuple => code = inner,
            _ => break,
        }
    }
    code
}

/// Statements get the braces that logos does without.
fn as_expression(body: Vec<TokenTree>) -> Vec<TokenTree> {
    let body = unwrap(body);
    if !has_statements(&body) {
        return body;
    }
    let mut block = Group::new(Delimiter::Brace, stream(&body));
    block.set_span(Span::call_site().located_at(body[0].span()));
    vec![block.into()]
}

/// Whether there is a `;`, or something new starts after a block: `if a { b() } c`.
fn has_statements(body: &[TokenTree]) -> bool {
    (0..body.len()).any(|index| {
        let starts_anew = match body.get(index + 1) {
            Some(TokenTree::Ident(word)) => word != "else" && word != "as" && word != "in",
            Some(TokenTree::Group(group)) => group.delimiter() != Delimiter::Brace,
            Some(TokenTree::Punct(punct)) => {
                punct.as_char() == '!' && !is_punct(body.get(index + 2), '=')
            }
            Some(TokenTree::Literal(_)) => true,
            None => false,
        };
        is_punct(body.get(index), ';')
            || starts_anew && inside(&body[index], Delimiter::Brace).is_some()
    })
}

impl Callback {
    pub fn span(&self) -> Span {
        match self {
            Callback::Closure(Closure { opening: code, .. })
            | Callback::Function(code)
            | Callback::Prefix(code) => code[0].span(),
        }
    }

    /// Whether it is a closure whose value is a bare `None`.
    pub fn is_bare_none(&self) -> bool {
        let Callback::Closure(closure) = self else { return false };
        let mut code = closure.body.clone();
        // After a return type, only the block counts.
        if tokens::starts_with(&code, '-', '>') {
            code.drain(..code.len() - 1);
        }
        while let [only] = &code[..] {
            let Some(block) = inside(only, Delimiter::Brace) else { break };
            let ends_statement = |tree: &TokenTree| {
                is_punct(Some(tree), ';') || inside(tree, Delimiter::Brace).is_some()
            };
            let before_last = &block[..block.len().saturating_sub(1)];
            code = block[before_last.iter().rposition(ends_statement).map_or(0, |end| end + 1)..]
                .to_vec();
        }
        path_name(&code).is_some_and(|name| name == "None")
    }

    /// Leaves a closure only its first parameter.
    pub(super) fn take_parameters(&mut self) -> Result<Vec<Parameter>> {
        let Callback::Closure(Closure { inputs, .. }) = self else { return Ok(Vec::new()) };
        let mut parameters = Vec::new();
        for input in inputs.split_off(inputs.len().min(1)) {
            let (pattern, ty) = input.split_at(find(&input, ':'));
            let Some(name) = binding(pattern) else {
                return Err(Error::new(
                    input.first().map_or(self.span(), TokenTree::span),
                    "a parameter after the lexer is the name of a group: `|lex, digits| …`",
                ));
            };
            let ty = ty.get(1..).map(|ty| Type(ty.to_vec()));
            parameters.push(Parameter { name, pattern: stream(pattern), ty });
        }
        Ok(parameters)
    }

    /// Gives logos' meaning to the spellings that work there because it pastes tokens.
    fn read_as_logos(&mut self) {
        match self {
            Callback::Function(code) => {
                // In `OFFSET + len`, only the last name is called.
                let has_operator =
                    ".+-*/%^&|=".chars().any(|c| (1..code.len()).contains(&find(code, c)));
                let ends_in_name = matches!(code.last(), Some(TokenTree::Ident(_)));
                if has_operator && ends_in_name
                    || is_punct(code.first(), '!')
                    || is_punct(code.first(), '-')
                {
                    *self = Callback::Prefix(std::mem::take(code));
                }
            }
            // There, `lex` is in scope unless the parameter has taken it.
            Callback::Closure(Closure { inputs, body, .. }) => {
                if let ([input], Some((name, true))) = (&mut inputs[..], first_lex(body)) {
                    if input.len() == 1 && is_word(input.first(), "_") {
                        input[0] = name;
                    }
                }
            }
            Callback::Prefix(_) => {}
        }
    }
}

/// The first `lex` in `code`, and whether it is a variable whose member is used.
fn first_lex(code: &[TokenTree]) -> Option<(TokenTree, bool)> {
    for (index, tree) in code.iter().enumerate() {
        let found = match tree {
            TokenTree::Group(group) => first_lex(&trees(group.stream())),
            _ if is_word(Some(tree), "lex") => {
                let before = code[..index].last();
                let is_variable = !is_punct(before, '.') && !is_punct(before, ':');
                Some((tree.clone(), is_variable && is_punct(code.get(index + 1), '.')))
            }
            _ => None,
        };
        if found.is_some() {
            return found;
        }
    }
    None
}

/// The variable of a pattern such as `name` or `mut name`.
pub fn binding(pattern: &[TokenTree]) -> Option<Ident> {
    let mut code = flatten(pattern);
    let Some(TokenTree::Ident(name)) = code.pop() else { return None };
    let is_modifier = |tree| is_word(Some(tree), "mut") || is_word(Some(tree), "ref");
    (name != "_" && code.iter().all(is_modifier)).then_some(name)
}

pub fn set(slot: &mut Option<Callback>, mut callback: Callback, dialect: Dialect) -> Result<()> {
    let problem = match &callback {
        Callback::Function(code) if matches!(&code[..], [only] if Value::of(only).is_some()) => {
            "expected a callback or an option; for another pattern, write another attribute"
        }
        Callback::Closure(closure) if closure.inputs.len() != 1 => {
            "a callback takes one argument, the lexer: `|lex| …`"
        }
        _ if slot.is_some() => "a second callback; there can be only one",
        _ => {
            if dialect == Dialect::Logos {
                callback.read_as_logos();
            }
            *slot = Some(callback);
            return Ok(());
        }
    };
    Err(Error::new_spanned(
        crate::template::fill(
            proc_macro2::Span::call_site(),
            "#x",
            &crate::template::Variables::More(&crate::template::Variables::End, &callback),
        ),
        problem,
    ))
}

impl ToTokens for Callback {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self {
            Callback::Function(code) | Callback::Prefix(code) => code.to_tokens(tokens),
            Callback::Closure(Closure { opening, inputs, closing, body }) => {
                code!(#opening #inputs #closing #body).to_tokens(tokens);
            }
        }
    }
}

impl quote::ToTokens for Callback {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        ToTokens::to_tokens(self, tokens);
    }
}
