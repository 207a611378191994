//! What the timed loops do with each token.

use std::ops::Range;

/// Folds a token into a checksum, in as few instructions as will keep all of it alive.
#[inline(always)]
pub fn mix(sum: u64, kind: u32, span: Range<usize>) -> u64 {
    let token = u64::from(kind) + span.start as u64 + ((span.end as u64) << 32);
    sum.rotate_left(5) ^ token
}

/// What a token means to a parser.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Keyword,
    Open,
    Close,
    Separator,
    Operator,
    Literal,
    Name,
}

/// A stand-in for a parser. Each role touches different memory, so the compiler has to branch.
pub struct Parser {
    brackets: [u64; 64],
    depth: usize,
    symbols: [u32; 256],
    operands: u64,
    statement: u64,
    sum: u64,
}

impl Default for Parser {
    fn default() -> Self {
        Self { brackets: [0; 64], depth: 0, symbols: [0; 256], operands: 0, statement: 0, sum: 0 }
    }
}

impl Parser {
    #[inline(always)]
    pub fn fixed(&mut self, role: Role) {
        match role {
            Role::Open => {
                self.brackets[self.depth % 64] = self.operands;
                self.depth = self.depth.wrapping_add(1);
            }
            Role::Close => {
                self.depth = self.depth.wrapping_sub(1);
                self.sum ^= self.brackets[self.depth % 64];
            }
            Role::Separator => {
                self.sum = self.sum.wrapping_add(self.statement ^ self.operands);
                (self.statement, self.operands) = (0, 0);
            }
            Role::Operator => self.operands = self.operands.rotate_left(3) ^ 1,
            _ => self.statement = self.statement.rotate_left(7) ^ 1,
        }
    }

    #[inline(always)]
    pub fn number(&mut self, number: u64) {
        self.operands = self.operands.wrapping_add(number);
    }

    #[inline(always)]
    pub fn text(&mut self, text: &str) {
        self.statement ^= text.len() as u64;
    }

    #[inline(always)]
    pub fn name(&mut self, name: &str) {
        self.symbols[(name.as_bytes()[0] as usize + 31 * name.len()) % 256] += 1;
    }

    #[inline(always)]
    pub fn error(&mut self) {
        self.sum = self.sum.rotate_left(1);
    }

    #[inline(always)]
    pub fn span(&mut self, span: &Range<usize>) {
        self.sum ^= (span.start + span.end) as u64;
    }

    pub fn checksum(&self) -> u64 {
        let sum = self.sum ^ self.statement ^ self.operands;
        sum ^ u64::from(self.symbols.iter().fold(0, |all: u32, &count| all ^ count))
    }
}

/// The value of the decimal digits that a number starts with.
#[inline]
pub fn leading_digits(number: &str) -> u64 {
    let digits = number.bytes().take_while(u8::is_ascii_digit);
    digits.fold(0, |value, digit| value.wrapping_mul(10).wrapping_add(u64::from(digit - b'0')))
}

/// The length of the rest of a line comment.
#[inline]
pub fn line_end(rest: &str) -> usize {
    memchr::memchr(b'\n', rest.as_bytes()).unwrap_or(rest.len())
}

/// The length of the rest of a block comment, with its `*/`.
#[inline]
pub fn block_end(rest: &str) -> usize {
    let bytes = rest.as_bytes();
    memchr::memchr_iter(b'/', bytes)
        .find(|&slash| bytes[..slash].ends_with(b"*"))
        .map_or(rest.len(), |slash| slash + 1)
}
