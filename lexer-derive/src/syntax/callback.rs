//! A callback as written: a closure or a path.

use syn::spanned::Spanned;
use syn::{Error, Expr, Ident, Pat, Result, Type};

/// A closure's parameter after the lexer, which names a group.
pub struct Parameter {
    pub name: Ident,
    /// With its `mut`, and without its type.
    pub pattern: Pat,
    pub ty: Option<Type>,
}

/// Drops the brackets that would draw a warning, such as those that logos demands around a tuple.
fn unwrap(expression: &mut Expr) {
    loop {
        *expression = match expression {
            Expr::Group(group) => (*group.expr).clone(),
            Expr::Paren(paren) => (*paren.expr).clone(),
            Expr::Closure(closure) if matches!(*closure.body, Expr::Paren(_)) => {
                return unwrap(&mut closure.body);
            }
            _ => return,
        }
    }
}

pub fn set(slot: &mut Option<Expr>, mut callback: Expr) -> Result<()> {
    unwrap(&mut callback);
    let problem = match &callback {
        Expr::Lit(_) => {
            "expected a callback or an option; for another pattern, write another attribute"
        }
        Expr::Closure(closure) if closure.inputs.len() != 1 => {
            "a callback takes one argument, the lexer: `|lex| …`"
        }
        _ if slot.is_some() => "a second callback; there can be only one",
        _ => {
            *slot = Some(callback);
            return Ok(());
        }
    };
    Err(Error::new_spanned(callback, problem))
}

/// Leaves a closure only its first parameter.
pub fn take_parameters(callback: &mut Expr) -> Result<Vec<Parameter>> {
    unwrap(callback);
    let Expr::Closure(closure) = callback else { return Ok(Vec::new()) };
    let mut inputs = std::mem::take(&mut closure.inputs).into_iter();
    closure.inputs.extend(inputs.next());
    let parameter = |input| {
        let (pattern, ty) = match input {
            Pat::Type(typed) => (*typed.pat, Some(*typed.ty)),
            pattern => (pattern, None),
        };
        match &pattern {
            Pat::Ident(binding) => Ok(Parameter { name: binding.ident.clone(), pattern, ty }),
            other => Err(Error::new(
                other.span(),
                "a parameter after the lexer is the name of a group: `|lex, digits| …`",
            )),
        }
    };
    inputs.map(parameter).collect()
}
