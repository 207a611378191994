//! One-byte tokens. Punctuation is a third of most inputs, and the driver takes it with one look-up
//! in place of a call and an indirect jump.

use crate::analysis::accept::Accept;
use crate::analysis::actions::ActionId;
use crate::analysis::keywords::KeywordTable;
use crate::automaton::{Alphabet, ClassId, Dfa};

/// For each byte, its action in the main modes if it is a whole token whatever follows, or
/// [`ActionId::DEFER`]. An action that does not fit a byte is left to the back end.
pub fn find(dfa: &Dfa<Accept>, alphabet: &Alphabet, keywords: Option<&KeywordTable>) -> Vec<u8> {
    let single = |class: ClassId| {
        let target = dfa.next(dfa.starts[0][0], class);
        let action = dfa.label(target).action().filter(|&action| action != ActionId::SKIP)?;
        let is_final =
            dfa.is_final(target) && keywords.is_none_or(|table| !table.hosts.contains(&action));
        u8::try_from(action.0).ok().filter(|_| is_final)
    };
    let by_class: Vec<Option<u8>> = alphabet.classes().map(single).collect();
    let byte_classes = alphabet.byte_classes();
    (0..256)
        .map(|byte| {
            byte_classes
                .get(byte)
                .and_then(|class| by_class[class.0])
                .unwrap_or(ActionId::DEFER.0 as u8)
        })
        .collect()
}
