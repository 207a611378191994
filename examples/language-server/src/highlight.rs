//! Tokens in the protocol's encoding, and the difference between two such lists.

use lexer_runtime::Span;
use lsp_types::{Position, SemanticToken, SemanticTokenType, SemanticTokensEdit};

use crate::document::Document;
use crate::javascript::Token;
use crate::positions::Walk;

pub const LEGEND: [SemanticTokenType; 7] = [
    SemanticTokenType::COMMENT,
    SemanticTokenType::KEYWORD,
    SemanticTokenType::NUMBER,
    SemanticTokenType::OPERATOR,
    SemanticTokenType::REGEXP,
    SemanticTokenType::STRING,
    SemanticTokenType::VARIABLE,
];

/// The protocol counts five numbers for each token.
const NUMBERS: usize = 5;

fn index_in_legend(token: Token) -> Option<usize> {
    let kind = match token {
        Token::Comment => SemanticTokenType::COMMENT,
        Token::Keyword => SemanticTokenType::KEYWORD,
        Token::Number => SemanticTokenType::NUMBER,
        Token::Punctuator => SemanticTokenType::OPERATOR,
        Token::Regex => SemanticTokenType::REGEXP,
        Token::String | Token::Backquote | Token::TemplateText => SemanticTokenType::STRING,
        Token::Name => SemanticTokenType::VARIABLE,
        Token::Open | Token::Close => return None,
    };
    LEGEND.iter().position(|other| *other == kind)
}

/// The tokens that overlap `wanted`. Not every editor takes a token of several lines, so each line
/// of one is a token here.
pub fn encode(document: &Document, wanted: Span) -> Vec<SemanticToken> {
    let (mut encoded, mut last) = (Vec::new(), Position::default());
    let (text, items) = (&document.text, document.tokens.range(wanted.clone()));
    let Some((_, first)) = items.clone().next() else { return encoded };
    let mut walk =
        Walk::new(text, first.start.max(text.line_to_byte(text.byte_to_line(wanted.start))));
    for (item, span) in items {
        let Some(kind) = item.ok().and_then(index_in_legend) else { continue };
        loop {
            walk.along_line(span.start);
            let start = walk.position;
            if walk.offset >= span.start {
                walk.along_line(span.end);
            }
            if walk.position != start && walk.offset > wanted.start {
                encoded.push(SemanticToken {
                    delta_line: start.line - last.line,
                    delta_start: start.character
                        - if start.line == last.line { last.character } else { 0 },
                    length: walk.position.character - start.character,
                    token_type: kind as u32,
                    token_modifiers_bitset: 0,
                });
                last = start;
            }
            if walk.offset >= span.end.min(wanted.end) {
                break;
            }
            walk.past_line_end();
            if walk.offset >= wanted.end {
                break;
            }
        }
    }
    encoded
}

/// One edit that makes `new` of `old`, unless they are the same.
pub fn difference(old: &[SemanticToken], new: &[SemanticToken]) -> Option<SemanticTokensEdit> {
    let head = old.iter().zip(new).take_while(|(old, new)| old == new).count();
    let (old, new) = (&old[head..], &new[head..]);
    let tail = old.iter().rev().zip(new.iter().rev()).take_while(|(old, new)| old == new).count();
    (old != new).then(|| SemanticTokensEdit {
        start: (head * NUMBERS) as u32,
        delete_count: ((old.len() - tail) * NUMBERS) as u32,
        data: Some(new[..new.len() - tail].to_vec()),
    })
}
