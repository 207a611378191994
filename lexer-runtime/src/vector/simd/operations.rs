//! What the kernels ask of an instruction set. A *flag* is a byte of all ones or all zeros.

use crate::vector::WIDTH;

/// Comparisons of 16 bytes.
pub(super) trait Compare: Copy {
    type Vector: Copy;

    /// The bits for each byte in a [`mask`](Self::mask).
    const MASK_BITS: usize = 1;

    fn load(self, bytes: &[u8; WIDTH]) -> Self::Vector;

    /// A flag for each byte in `low..=high`, which is not all the bytes.
    fn within(self, bytes: Self::Vector, low: u8, high: u8) -> Self::Vector;

    fn or(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;

    /// A bit for each flag.
    fn bits(self, flags: Self::Vector) -> u16;

    /// The flags in whatever width is cheapest.
    #[inline(always)]
    fn mask(self, flags: Self::Vector) -> u64 {
        self.bits(flags).into()
    }
}
