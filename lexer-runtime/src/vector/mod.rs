//! Work on many bytes at once, knowing nothing of tokens.
//!
//! `portable` is safe code for every CPU. Where there is an instruction set for `simd`, and
//! `forbid_unsafe` is off, its kernels take their place.

mod block;
#[allow(dead_code, unused_imports, reason = "where there are intrinsics, only the tests use it")]
mod portable;
pub(crate) mod run;
mod set;
#[cfg(test)]
mod tests;

macro_rules! native {
    ($has_simd:meta) => {
        #[cfg($has_simd)]
        mod simd;
        #[cfg(not($has_simd))]
        use portable as native;
        #[cfg($has_simd)]
        use simd as native;

        /// Whether the kernels are intrinsics. Only then does a bit for each byte repay its cost.
        pub(crate) const HAS_SIMD: bool = cfg!($has_simd);
    };
}

native!(all(
    not(feature = "forbid_unsafe"),
    any(
        all(any(target_arch = "x86", target_arch = "x86_64"), target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128"),
    )
));

pub(crate) use block::Block;
pub use set::{ByteSet, Ranges};

/// The bytes in a vector.
const WIDTH: usize = 16;
