//! Room for the rollback memo, of the size that the derive asks for.

/// Two bits for each of 64 states.
pub type Marks = [u64; 2];

/// Room for the fates of the low-numbered states.
pub trait Fates: Copy + Send + Sync + Unpin {
    const NONE: Self;

    fn flatten(sets: &mut [Self]) -> &mut [Marks];
}

impl<const WORDS: usize> Fates for [Marks; WORDS] {
    const NONE: Self = [[0; 2]; WORDS];

    fn flatten(sets: &mut [Self]) -> &mut [Marks] {
        sets.as_flattened_mut()
    }
}
