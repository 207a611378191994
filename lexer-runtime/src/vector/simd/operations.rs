//! What the kernels ask of an instruction set. A *flag* is a byte of all ones or all zeros.

/// A register of some width.
///
/// # Safety
///
/// It has no padding, and any bits are a value of it.
pub(super) unsafe trait Register: Copy {}

#[inline(always)]
pub(super) fn load<V: Register>(bytes: &[u8]) -> V {
    let bytes = &bytes[..size_of::<V>()];
    // SAFETY: the slice covers the bytes read, and any bits are a register.
    unsafe { bytes.as_ptr().cast::<V>().read_unaligned() }
}

/// Comparisons of 16 bytes.
pub(super) trait Compare: Copy {
    type Vector: Register;

    /// The bits for each byte in a [`mask`](Self::mask).
    const MASK_BITS: usize = 1;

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
