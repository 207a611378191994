//! A callback as written: a closure, or any other expression that can be called.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::parse::discouraged::Speculative;
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;
use syn::{Attribute, BoundLifetimes, Expr, Pat, ReturnType, Stmt, Token};

use super::arguments::{end_of_item, is_item_over, rest_of_item};
use super::{Dialect, Type, logos};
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
    pub body: Expr,
    /// The same as tokens. Several stages need them, and an unoptimised syn prints slowly.
    pub code: TokenStream,
    /// Whether the body was written as statements without braces.
    lacks_braces: bool,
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
        } else if let Some(callback) = in_parentheses(input, dialect, Callback::parse) {
            return Ok(callback);
        }
        let ahead = input.fork();
        let prefix = closure_prefix(&ahead).ok().filter(|_| ahead.peek(Token![|]));
        let Some(prefix) = prefix else { return input.parse().map(Callback::Function) };
        input.advance_to(&ahead);
        let (opening, mut inputs) = (input.parse::<Token![|]>()?, Vec::new());
        while !input.peek(Token![|]) {
            inputs.push(Input::parse(input).map_err(|error| match input.is_empty() {
                true => Error::new(opening.span, "expected a closure: `|lex| …`"),
                false => error,
            })?);
        }
        let (bars, output) = ([opening, input.parse()?], input.parse()?);
        let (body, lacks_braces) = match output {
            ReturnType::Default => body(input, dialect)?,
            ReturnType::Type(..) => (Expr::Block(input.parse()?), false),
        };
        let code = body.to_token_stream();
        Ok(Callback::Closure(Box::new(Closure {
            prefix,
            bars,
            inputs,
            output,
            body,
            code,
            lacks_braces,
        })))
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
        let mut value = &closure.body;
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
        let parameter = |Input { attributes, pattern, ty }| match &pattern {
            Pat::Ident(binding) => Ok(Parameter {
                name: binding.ident.clone(),
                declaration: quote!(#(#attributes)* let #pattern),
                ty: ty.map(|(_, ty)| Type(ty)),
            }),
            _ => Err(Error::new(
                pattern.span(),
                "a parameter after the lexer is the name of a group: `|lex, digits| …`",
            )),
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

/// Parses an item that is wholly in parentheses, and drops them. They would draw a warning, but
/// logos demands them around a tuple.
fn in_parentheses<T>(
    input: ParseStream,
    dialect: Dialect,
    parse: fn(ParseStream, Dialect) -> Result<T>,
) -> Option<T> {
    let (inside, ..) = input.cursor().group(Delimiter::Parenthesis)?;
    let ahead = input.fork();
    ahead.parse::<TokenTree>().and_then(|_| end_of_item(&ahead)).ok()?;
    let parsed = (|input: ParseStream| parse(input, dialect)).parse2(inside.token_stream()).ok()?;
    input.advance_to(&ahead);
    Some(parsed)
}

/// A closure's body, and whether it lacked its braces.
fn body(input: ParseStream, dialect: Dialect) -> Result<(Expr, bool)> {
    if is_item_over(input) {
        return Err(input.error("expected an expression"));
    } else if let Some(body) = in_parentheses(input, dialect, body) {
        return Ok(body);
    }
    let ahead = input.fork();
    let expression = ahead.parse::<Expr>();
    let is_whole = expression.is_ok() && is_item_over(&ahead);
    if !is_whole || logos::starts_with_statement(input, dialect) {
        if let Some(block) = logos::statements(input) {
            return Ok((block, true));
        }
    }
    if let Ok(expression) = expression {
        input.advance_to(&ahead);
        return Ok((expression, false));
    }
    // The code is half typed, or newer than syn. In a macro's arguments an editor can complete it,
    // and the compiler can judge it without giving up on the rest of the derive's output.
    let code = rest_of_item(input);
    let end = code.last().map_or(input.span(), TokenTree::span);
    let block = quote_spanned!(Span::call_site().located_at(end)=> { #(#code)* });
    let unparsed = quote!({
        macro_rules! __unparsed { ($($token:tt)*) => { $($token)* }; }
        __unparsed!(#block)
    });
    Ok((Expr::Verbatim(unparsed), false))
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
                if closure.lacks_braces && dialect == Dialect::Lexer {
                    let message = "statements in a closure need braces: `|lex| { … }`";
                    diagnostics.warning(Warning::Braces, *span, message.to_owned());
                }
                // Marks it as generated, or clippy would ask for `|lex| lex.slice()` to be a path.
                *span = Span::call_site().located_at(*span);
            }
            *slot =
                Some(if dialect == Dialect::Logos { logos::callback(callback) } else { callback });
            return Ok(());
        }
    };
    Err(Error::new_spanned(callback, problem))
}

impl ToTokens for Callback {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Closure { prefix, bars: [opening, closing], inputs, output, code, .. } = match self {
            Callback::Function(code) | Callback::Prefix(code) => return code.to_tokens(tokens),
            Callback::Closure(closure) => &**closure,
        };
        let inputs = inputs.iter().map(|Input { attributes, pattern, ty }| {
            let ty = ty.as_ref().map(|(colon, ty)| quote!(#colon #ty));
            quote!(#(#attributes)* #pattern #ty)
        });
        tokens.extend(quote!(#prefix #opening #(#inputs),* #closing #output #code));
    }
}
