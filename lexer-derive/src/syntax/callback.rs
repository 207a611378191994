//! A callback as written: a closure, or any other expression that can be called.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::ParseStream;
use syn::parse::discouraged::Speculative;
use syn::spanned::Spanned;
use syn::{Attribute, BoundLifetimes, Expr, Member, Pat, ReturnType, Stmt, Token, UnOp};

use super::arguments::is_item_over;
use super::body::Body;
use super::tokens::{is_punct, is_word};
use super::{Dialect, Type, body, fragments};
use crate::diagnostics::{Diagnostics, Error, Result, Warning};

pub enum Callback {
    Closure(Box<Closure>),
    /// A path, or an expression whose value is a function.
    Function(Expr),
    /// Code that logos completes by writing `(lex)` after it, such as `!is_odd` or `TABLE.find`.
    Prefix(Expr),
}

/// Unlike [`syn::ExprClosure`], it can be parsed with a body that is not an expression.
pub struct Closure {
    /// What stands before the first `|`, such as `move`.
    prefix: TokenStream,
    bars: [Token![|]; 2],
    /// Once a callback is [`set`], this is only the lexer.
    pub inputs: Vec<Input>,
    pub output: ReturnType,
    pub body: Body,
}

pub struct Input {
    attributes: Vec<Attribute>,
    pub pattern: Pat,
    ty: Option<(Token![:], syn::Type)>,
}

/// A closure's parameter after the lexer, which names a group.
pub struct Parameter {
    pub name: Ident,
    /// The start of the statement that binds it, such as `let mut digits`.
    pub declaration: TokenStream,
    pub ty: Option<Type>,
}

impl Callback {
    pub(super) fn parse(input: ParseStream, dialect: Dialect) -> Result<Callback> {
        if is_item_over(input) {
            return Err(input.error("expected a callback or an option"));
        } else if let Some(callback) = body::in_parentheses(input, dialect, Callback::parse) {
            return Ok(callback);
        }
        let ahead = input.fork();
        let prefix = closure_prefix(&ahead).ok().filter(|_| ahead.peek(Token![|]));
        let Some(prefix) = prefix else {
            return fragments::printable(input.parse()?).map(Callback::Function);
        };
        input.advance_to(&ahead);
        let (opening, mut inputs) = (input.parse::<Token![|]>()?, Vec::new());
        while !input.peek(Token![|]) {
            inputs.push(Input::parse(input).map_err(|error| match input.is_empty() {
                true => Error::new(opening.span, "expected a closure: `|lex| …`"),
                false => error,
            })?);
        }
        let (bars, output) = ([opening, input.parse()?], input.parse()?);
        if matches!(output, ReturnType::Type(..)) && !input.peek(syn::token::Brace) {
            return Err(input.error("expected curly braces"));
        }
        let body = body::parse(input, dialect)?;
        Ok(Callback::Closure(Box::new(Closure { prefix, bars, inputs, output, body })))
    }

    pub fn span(&self) -> Span {
        match self {
            Callback::Closure(closure) => closure.bars[0].span,
            Callback::Function(code) | Callback::Prefix(code) => code.span(),
        }
    }

    /// Whether it is a closure whose value is a bare `None`.
    pub fn is_bare_none(&self) -> bool {
        let Callback::Closure(closure) = self else { return false };
        let mut value = &closure.body.expression;
        while let Expr::Block(block) = value {
            let Some(Stmt::Expr(last, None)) = block.block.stmts.last() else { return false };
            value = last;
        }
        let Expr::Path(value) = value else { return false };
        value.path.segments.iter().all(|segment| segment.arguments.is_none())
            && value.qself.is_none()
            && value.path.segments.last().is_some_and(|last| last.ident == "None")
    }

    /// Leaves a closure only its first parameter.
    pub(super) fn take_parameters(&mut self) -> Result<Vec<Parameter>> {
        let Callback::Closure(closure) = self else { return Ok(Vec::new()) };
        let parameter = |Input { attributes, pattern, ty }| {
            let Pat::Ident(binding) = &pattern else {
                let message =
                    "a parameter after the lexer is the name of a group: `|lex, digits| …`";
                return Err(Error::new(pattern.span(), message));
            };
            let declaration = quote!(#(#attributes)* let #pattern);
            Ok(Parameter { name: binding.ident.clone(), declaration, ty: ty.map(|it| Type(it.1)) })
        };
        closure.inputs.drain(closure.inputs.len().min(1)..).map(parameter).collect()
    }
}

fn closure_prefix(input: ParseStream) -> Result<TokenStream> {
    let attributes = Attribute::parse_outer(input)?;
    let lifetimes: Option<BoundLifetimes> = input.parse()?;
    let (asyncness, capture): (Option<Token![async]>, Option<Token![move]>) =
        (input.parse()?, input.parse()?);
    Ok(quote!(#(#attributes)* #lifetimes #asyncness #capture))
}

impl Input {
    fn parse(input: ParseStream) -> Result<Input> {
        let (attributes, pattern) = (Attribute::parse_outer(input)?, Pat::parse_single(input)?);
        let ty = if input.peek(Token![:]) { Some((input.parse()?, input.parse()?)) } else { None };
        if !input.peek(Token![|]) {
            input.parse::<Token![,]>()?;
        }
        Ok(Input { attributes, pattern, ty })
    }
}

pub fn set(
    slot: &mut Option<Callback>,
    mut callback: Callback,
    dialect: Dialect,
    diagnostics: &mut Diagnostics,
) -> Result<()> {
    let problem = match &callback {
        Callback::Function(Expr::Lit(_)) => {
            "expected a callback or an option; for another pattern, write another attribute"
        }
        Callback::Closure(closure) if closure.inputs.len() != 1 => {
            "a callback takes one argument, the lexer: `|lex| …`"
        }
        _ if slot.is_some() => "a second callback; there can be only one",
        _ => {
            if let Callback::Closure(closure) = &mut callback {
                let span = &mut closure.bars[0].spans[0];
                if closure.body.lacks_braces && dialect == Dialect::Lexer {
                    let message = "statements in a closure need braces: `|lex| { … }`";
                    diagnostics.warning(Warning::BRACES, *span, message.to_owned());
                }
                // Marks it as generated, or clippy would ask for `|lex| lex.slice()` to be a path.
                *span = Span::call_site().located_at(*span);
            }
            *slot = Some(if dialect == Dialect::Logos { as_in_logos(callback) } else { callback });
            return Ok(());
        }
    };
    Err(Error::new_spanned(callback, problem))
}

/// Gives logos' meaning to the callbacks that work there because it pastes tokens.
fn as_in_logos(callback: Callback) -> Callback {
    match callback {
        Callback::Function(code) if is_prefix(&code) => Callback::Prefix(code),
        // There, `lex` is in scope unless the parameter has taken it.
        Callback::Closure(mut closure) if matches!(closure.inputs[0].pattern, Pat::Wild(_)) => {
            if let Some((name, true)) = first_lex(closure.body.code.clone()) {
                closure.inputs[0].pattern = syn::parse_quote!(#name);
            }
            Callback::Closure(closure)
        }
        other => other,
    }
}

/// Whether only the end of `code` is called, as in `OFFSET + len`.
fn is_prefix(code: &Expr) -> bool {
    match code {
        Expr::Binary(_) => true,
        Expr::Field(field) => matches!(field.member, Member::Named(_)),
        Expr::Reference(reference) => is_prefix(&reference.expr),
        Expr::Unary(unary) => !matches!(unary.op, UnOp::Deref(_)) || is_prefix(&unary.expr),
        _ => false,
    }
}

/// The first `lex` in `code`, and whether it is a variable whose member is used.
fn first_lex(code: TokenStream) -> Option<(TokenTree, bool)> {
    let code = Vec::from_iter(code);
    code.iter().enumerate().find_map(|(index, tree)| match tree {
        TokenTree::Group(group) => first_lex(group.stream()),
        _ => is_word(Some(tree), "lex").then(|| {
            let is_variable = !is_punct(code[..index].last(), ".:");
            (tree.clone(), is_variable && is_punct(code.get(index + 1), "."))
        }),
    })
}

impl ToTokens for Callback {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Closure { prefix, bars: [opening, closing], inputs, output, body } = match self {
            Callback::Function(code) | Callback::Prefix(code) => return code.to_tokens(tokens),
            Callback::Closure(closure) => &**closure,
        };
        let inputs = inputs.iter().map(|Input { attributes, pattern, ty }| {
            let ty = ty.as_ref().map(|(colon, ty)| quote!(#colon #ty));
            quote!(#(#attributes)* #pattern #ty)
        });
        tokens.extend(quote!(#prefix #opening #(#inputs),* #closing #output));
        body.code.to_tokens(tokens);
    }
}
