//! A borrow that any thread may hold, and only the one that made it can use.

#[cfg(feature = "forbid_unsafe")]
pub(crate) use by_id::ThreadBound;
#[cfg(not(feature = "forbid_unsafe"))]
pub(crate) use by_number::ThreadBound;

/// One is made for every callback, and `thread::current` would cost more than most callbacks do.
#[cfg(not(feature = "forbid_unsafe"))]
mod by_number {
    use std::sync::Mutex;

    static THREADS: Mutex<u64> = Mutex::new(0);

    std::thread_local! {
        static THREAD: u64 = {
            let mut count = crate::support::lock::lock(&THREADS);
            *count += 1;
            *count
        };
    }

    pub struct ThreadBound<'a, T: ?Sized> {
        value: &'a mut T,
        thread: u64,
    }

    // SAFETY: `get` is the only way to the value, and dropping a borrow does not touch it. No other
    // thread ever gets the number of the one that made this, even after that one has ended.
    #[allow(unsafe_code)]
    unsafe impl<T: ?Sized> Send for ThreadBound<'_, T> {}

    impl<'a, T: ?Sized> ThreadBound<'a, T> {
        #[inline(always)]
        pub fn new(value: &'a mut T) -> Self {
            ThreadBound { value, thread: THREAD.with(|number| *number) }
        }

        pub fn get(&mut self) -> Option<&mut T> {
            (self.thread == THREAD.with(|number| *number)).then_some(self.value)
        }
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

/// A new thread often gets the memory of one that has ended.
#[test]
#[cfg(not(target_family = "wasm"))]
fn later_threads_get_nothing() {
    let mut count = 7;
    let borrow = &mut count;
    std::thread::scope(|scope| {
        let mut bound = scope.spawn(|| ThreadBound::new(borrow)).join().unwrap();
        assert!(scope.spawn(move || bound.get().is_none()).join().unwrap());
    });
}
