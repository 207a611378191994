//! Tokens in the protocol's encoding, and the difference between two such lists.

use lsp_types::{Position, Range, SemanticToken, SemanticTokenType, SemanticTokensEdit};

use crate::document::Document;
use crate::javascript::Token;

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

/// Not every editor takes a token of several lines, so each line of one is a token here.
pub fn encode(document: &Document) -> Vec<SemanticToken> {
    let (mut encoded, mut last) = (Vec::new(), Position::default());
    for (item, span) in &document.tokens {
        let Some(kind) = item.ok().and_then(index_in_legend) else { continue };
        let mut offset = span.start;
        for line in document.text[span].split(['\r', '\n']) {
            if !line.is_empty() {
                let Range { start, end } = document.lines.range(offset..offset + line.len());
                encoded.push(SemanticToken {
                    delta_line: start.line - last.line,
                    delta_start: start.character
                        - if start.line == last.line { last.character } else { 0 },
                    length: end.character - start.character,
                    token_type: kind as u32,
                    token_modifiers_bitset: 0,
                });
                last = start;
            }
            offset += line.len() + 1;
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
