//! Room for the rollback memo, of the size that the derive asks for.

/// Two bits for each of 64 states.
pub type MemoWord = [u64; 2];

/// Records how the thread in each low-numbered state ends.
pub trait MemoTable: Copy + Send + Sync + Unpin + 'static {
    const NONE: Self;

    fn flatten(sets: &mut [Self]) -> &mut [MemoWord];
}

impl<const WORDS: usize> MemoTable for [MemoWord; WORDS] {
    const NONE: Self = [[0; 2]; WORDS];

    fn flatten(sets: &mut [Self]) -> &mut [MemoWord] {
        sets.as_flattened_mut()
    }
}
