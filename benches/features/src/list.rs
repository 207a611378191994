//! `TokenList` on program source with unit variants.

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

pub type Maker = fn(&str) -> Box<dyn List>;

macro_rules! maker {
    ($module:ident) => {{
        mod ours {
            use suite::one_form;
            suite::$module!(one_form [unit_enum lexer #[derive(lexer_runtime::Lexer)]]);
        }
        |text| Box::new(TokenList::<ours::Token>::new(text))
    }};
}

pub fn maker(grammar: Grammar) -> Option<Maker> {
    match grammar {
        Grammar::C => Some(maker!(c)),
        Grammar::Rust => Some(maker!(rust)),
        Grammar::JavaScript => Some(maker!(javascript)),
        Grammar::Sql => Some(maker!(sql)),
        Grammar::Json | Grammar::Prose => None,
    }
}
