//! A borrow that any thread may hold, and only the one that made it can use.

#[cfg(not(feature = "forbid_unsafe"))]
pub(crate) use by_address::ThreadBound;
#[cfg(feature = "forbid_unsafe")]
pub(crate) use by_id::ThreadBound;

/// One is made for every callback, and asking for the thread's id would cost more than most do.
#[cfg(not(feature = "forbid_unsafe"))]
mod by_address {
    std::thread_local!(static MARK: u8 = const { 0 });

    pub struct ThreadBound<'a, T: ?Sized> {
        value: &'a mut T,
        thread: usize,
    }

    // SAFETY: `get` is the only way to the value, and dropping a borrow does not touch it. No two
    // live threads have their `MARK` at one address, and the function that makes this keeps it in a
    // local, so its thread outlives it.
    #[allow(unsafe_code)]
    unsafe impl<T: ?Sized> Send for ThreadBound<'_, T> {}

    impl<'a, T: ?Sized> ThreadBound<'a, T> {
        #[inline(always)]
        pub fn new(value: &'a mut T) -> Self {
            ThreadBound { value, thread: this_thread() }
        }

        pub fn get(&mut self) -> Option<&mut T> {
            (self.thread == this_thread()).then_some(self.value)
        }
    }

    #[inline(always)]
    fn this_thread() -> usize {
        MARK.with(|mark| core::ptr::from_ref(mark).addr())
    }
}

#[cfg(feature = "forbid_unsafe")]
mod by_id {
    use send_wrapper::SendWrapper;

    pub struct ThreadBound<'a, T: ?Sized>(SendWrapper<&'a mut T>);

    impl<'a, T: ?Sized> ThreadBound<'a, T> {
        #[inline]
        pub fn new(value: &'a mut T) -> Self {
            ThreadBound(SendWrapper::new(value))
        }

        pub fn get(&mut self) -> Option<&mut T> {
            self.0.valid().then(|| &mut **self.0)
        }
    }
}

#[test]
#[cfg(not(target_family = "wasm"))]
fn other_threads_get_nothing() {
    let mut count = alloc::rc::Rc::new(7);
    let mut bound = ThreadBound::new(&mut count);
    std::thread::scope(|scope| _ = scope.spawn(|| assert!(bound.get().is_none())));
    assert_eq!(bound.get().map(|count| **count), Some(7));
}
