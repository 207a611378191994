//! Output that is buffered, and yet answers each line of a prompt at once.

use std::cell::{Cell, RefCell};
use std::fmt;
use std::io::{self, BufWriter, Read, Write};

pub struct Output<'a>(RefCell<BufWriter<Box<dyn Write + 'a>>>);

impl<'a> Output<'a> {
    pub fn new(writer: impl Write + 'a) -> Self {
        Self(RefCell::new(BufWriter::new(Box::new(writer))))
    }

    /// What `writeln!` calls.
    pub fn write_fmt(&self, text: fmt::Arguments) -> io::Result<()> {
        self.0.borrow_mut().write_fmt(text).map_err(blame_output)
    }

    pub fn flush(&self) -> io::Result<()> {
        self.0.borrow_mut().flush().map_err(blame_output)
    }

    /// A reader that flushes this output before it waits for `input`, and counts its `bytes`.
    pub fn tie<'r, R>(&'r self, input: R, bytes: &'r Cell<u64>) -> Tied<'r, 'a, R> {
        Tied { input, output: self, bytes }
    }
}

fn blame_output(error: io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("cannot write the output: {error}"))
}

pub struct Tied<'r, 'a, R> {
    input: R,
    output: &'r Output<'a>,
    bytes: &'r Cell<u64>,
}

impl<R: Read> Read for Tied<'_, '_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.output.flush()?;
        let len = self.input.read(buffer)?;
        self.bytes.set(self.bytes.get() + len as u64);
        Ok(len)
    }
}
