//! Rabin and Karp's rolling hash: whether a long delimiter may start at an offset, in constant time
//! for each byte passed, with no table.

use crate::support::steps;

/// A Mersenne prime, which needs no division.
const MODULUS: u64 = (1 << 61) - 1;
const BASE: u64 = 0x0B5A_D4EC_EDA1_CE2B;

#[derive(Clone, Copy)]
pub(super) struct Fingerprint {
    wanted: u64,
    /// Of as many bytes as the delimiter has, from `offset`.
    found: u64,
    pub offset: usize,
    /// The weight of the byte that leaves.
    power: u64,
}

fn multiply_add(a: u64, b: u64, c: u64) -> u64 {
    let sum = u128::from(a) * u128::from(b) + u128::from(c);
    ((sum as u64 & MODULUS) + (sum >> 61) as u64) % MODULUS
}

fn hash(bytes: &[u8]) -> u64 {
    steps::count(bytes.len());
    bytes.iter().fold(0, |hash, &byte| multiply_add(hash, BASE, byte.into()))
}

impl Fingerprint {
    /// `text` has room for the delimiter at `offset`.
    pub fn new(delimiter: &[u8], text: &[u8], offset: usize) -> Fingerprint {
        Fingerprint {
            wanted: hash(delimiter),
            found: hash(&text[offset..offset + delimiter.len()]),
            offset,
            power: delimiter.iter().fold(1, |power, _| multiply_add(power, BASE, 0)),
        }
    }

    /// As for `new`, and `offset` never falls.
    pub fn matches(&mut self, delimiter: &[u8], text: &[u8], offset: usize) -> bool {
        for at in self.offset..offset {
            let grown = multiply_add(self.found, BASE, text[at + delimiter.len()].into());
            self.found = multiply_add(MODULUS - self.power, text[at].into(), grown);
        }
        self.offset = offset;
        self.found == self.wanted && {
            steps::count(delimiter.len());
            text[offset..].starts_with(delimiter)
        }
    }
}
