//! What the kernels ask of an instruction set. A *flag* is a byte or word of all ones or all zeros.

/// A register of some width.
///
/// # Safety
///
/// It has no padding, and any bits are a value of it.
pub(super) unsafe trait Register: Copy {}

/// An integer type, of which the same holds.
pub(super) trait Lane: Copy {}
impl Lane for u8 {}
impl Lane for u16 {}
impl Lane for u64 {}

#[inline(always)]
pub(super) fn load<T: Lane, V: Register>(items: &[T], from: usize) -> V {
    let items = &items[from..from + size_of::<V>() / size_of::<T>()];
    // SAFETY: the slice covers the bytes read, and any bits are a register.
    unsafe { items.as_ptr().cast::<V>().read_unaligned() }
}

#[inline(always)]
pub(super) fn store<T: Lane, V: Register>(items: &mut [T], from: usize, vector: V) {
    let items = &mut items[from..from + size_of::<V>() / size_of::<T>()];
    // SAFETY: the slice covers the bytes written, and any bits are lanes.
    unsafe { items.as_mut_ptr().cast::<V>().write_unaligned(vector) }
}

/// Comparisons of 16 bytes. A value is proof that the CPU has the instructions.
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

/// What the lists need besides. A *word* is a little-endian `u16`.
pub(super) trait Shuffle: Compare {
    /// Runs `kernel` where the compiler may use the instructions.
    #[inline(always)]
    fn enable(self, kernel: impl FnOnce()) {
        kernel();
    }

    /// For each index, that byte; or 0 for an index of 0x80 or more.
    fn shuffle(self, bytes: Self::Vector, indices: Self::Vector) -> Self::Vector;

    /// Each of the first eight bytes as a word.
    fn widen(self, bytes: Self::Vector) -> Self::Vector;

    fn add_words(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;

    fn equal_words(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;

    /// The top bit of each word.
    fn top_bits(self, words: Self::Vector) -> u8;

    fn and(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
}
