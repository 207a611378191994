//! Loads and stores of a vector of any width, checked against the bounds of a slice.

use core::arch::x86_64::{__m128i, __m512i};

/// An integer type: it has no padding, and any bits are a value of it.
pub(super) trait Lane: Copy {}
impl Lane for u8 {}
impl Lane for u16 {}

/// A whole number of any [`Lane`], with no padding either.
pub(super) trait Vector: Copy {}
impl Vector for __m128i {}
impl Vector for __m512i {}

#[inline(always)]
pub(super) fn load<T: Lane, V: Vector>(items: &[T], from: usize) -> V {
    let items = &items[from..from + size_of::<V>() / size_of::<T>()];
    // SAFETY: the slice covers the bytes read, and any bits are a vector.
    unsafe { items.as_ptr().cast::<V>().read_unaligned() }
}

#[inline(always)]
pub(super) fn store<T: Lane, V: Vector>(items: &mut [T], from: usize, vector: V) {
    let items = &mut items[from..from + size_of::<V>() / size_of::<T>()];
    // SAFETY: the slice covers the bytes written, and any bits are lanes.
    unsafe { items.as_mut_ptr().cast::<V>().write_unaligned(vector) }
}
