//! The tables with which the runtime turns a provisional action into a final one.

use proc_macro2::TokenStream;
use quote::quote;

use super::number;
use super::statics::Statics;
use crate::analysis::{ActionId, Exit, Fast, ROLLBACK, Situations};

/// The items of `Grammar`, if the fast scanners ever look past the state in which they stop.
pub fn items(fast: &Fast, statics: &mut Statics) -> TokenStream {
    let mut items = TokenStream::new();
    let has_provisional =
        fast.dfa.labels.iter().any(|label| label.action() >= Some(ActionId::FIRST_QUESTION));
    if has_provisional {
        items.extend(quote!(
            const HAS_PROVISIONAL: __lexer::bool = true;
        ));
    }
    if has_provisional || fast.exits.iter().any(|exit| matches!(exit, Exit::RollBack(_))) {
        items.extend(quote!(const ROLLBACK: __lexer::usize = #ROLLBACK;));
    }
    if let Some(first) = fast.questions.0.first() {
        let answers = fast.questions.0.iter().flatten().map(|action| action.0.into());
        let (width, answers) = (number(first.len()), statics.ints(&Vec::from_iter(answers)));
        items.extend(quote! {
            const QUESTIONS: __lexer::Option<__lexer::Questions> =
                __lexer::Some(__lexer::Questions { width: #width, answers: #answers });
        });
    }
    if let Some(Situations { count, by_byte, rows, by_entry, has_anchors }) = &fast.situations {
        let (by_byte, rows) = (statics.bytes(by_byte.clone()), statics.bytes(rows.clone()));
        let by_entry = statics.ints(by_entry);
        items.extend(quote! {
            const SITUATIONS: __lexer::Option<__lexer::Situations> = __lexer::Some(__lexer::Situations {
                count: #count,
                by_byte: #by_byte,
                rows: #rows,
                by_entry: #by_entry,
                has_anchors: #has_anchors,
            });
        });
    }
    items
}
