//! `TokenList` on program source with unit variants, beside a `Vec` of logos' tokens.

use std::hint::black_box;
use std::ops::Range;

use lexer_runtime::{LexOwned, TokenList};
use suite::Grammar;

pub trait List {
    /// Gives how many items have changed.
    fn edit(&mut self, text: &str, replaced: Range<usize>, inserted: usize) -> usize;
    fn spans(&self) -> Vec<Range<usize>>;
}

impl<T: LexOwned<Text = str, OwnedExtras = ()>> List for TokenList<T> {
    fn edit(&mut self, text: &str, replaced: Range<usize>, inserted: usize) -> usize {
        TokenList::edit(self, text, replaced, inserted).inserted.len()
    }

    fn spans(&self) -> Vec<Range<usize>> {
        self.iter().map(|(_, span)| span).collect()
    }
}

#[derive(Clone, Copy)]
pub struct Makers {
    pub list: fn(&str) -> Box<dyn List>,
    /// Gives the number of tokens.
    pub logos: fn(&str) -> u64,
}

macro_rules! makers {
    ($module:ident) => {{
        mod ours {
            use suite::one_form;
            suite::$module!(one_form [unit_enum lexer #[derive(lexer_runtime::Lexer)]]);
        }
        mod theirs {
            use suite::one_form;
            suite::$module!(one_form [unit_enum logos #[derive(logos::Logos)]]);
        }
        Makers {
            list: |text| Box::new(TokenList::<ours::Token>::new(text)),
            logos: |text| {
                let items = logos::Lexer::<theirs::Token>::new(text).spanned();
                let items: Vec<_> = items.map(|(item, span)| (item, span.start as u32..span.end as u32)).collect();
                black_box(items).len() as u64
            },
        }
    }};
}

pub fn makers(grammar: Grammar) -> Option<Makers> {
    match grammar {
        Grammar::C => Some(makers!(c)),
        Grammar::Rust => Some(makers!(rust)),
        Grammar::JavaScript => Some(makers!(javascript)),
        Grammar::Sql => Some(makers!(sql)),
        Grammar::Json | Grammar::Prose => None,
    }
}
