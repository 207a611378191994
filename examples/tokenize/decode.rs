//! Turns input in any encoding into UTF-8 as it arrives.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

const UTF_32_MARKS: [&[u8]; 2] = [b"\xFF\xFE\0\0", b"\0\0\xFE\xFF"];

/// `input` as UTF-8. Its byte-order mark decides the encoding, or else `given` does.
pub fn to_utf8<'a>(
    mut input: impl Read + 'a,
    given: Option<&'static Encoding>,
) -> io::Result<Box<dyn Read + 'a>> {
    let head = read_head(&mut input)?;
    if UTF_32_MARKS.contains(&&head[..]) {
        return Err(invalid("the input is UTF-32: convert it to UTF-8".to_owned()));
    }
    let marked = Encoding::for_bom(&head).map(|(encoding, _)| encoding);
    let encoding = marked.or(given).unwrap_or(match head[..] {
        // Source text has no NUL, but an ASCII character in UTF-16 has one.
        [1..=255, 0, ..] => UTF_16LE,
        [0, 1..=255, ..] => UTF_16BE,
        _ => UTF_8,
    });

    let input = Cursor::new(head).chain(input);
    if encoding == UTF_8 {
        // `Stream` checks UTF-8 itself, and skips its mark.
        return Ok(Box::new(input));
    }
    Ok(Box::new(Decoded {
        input: BufReader::new(input),
        decoder: encoding.new_decoder_with_bom_removal(),
        text: Cursor::default(),
        offset: 0,
        state: State::Reading,
    }))
}

/// The encoding that the user calls `label`.
pub fn parse_encoding(label: &str) -> Result<&'static Encoding, String> {
    // The web's labels are `latin1` and `utf-8`; other tools also write `latin-1` and `utf_8`.
    let spellings = [label.to_owned(), label.replace('_', "-"), label.replace(['-', '_'], "")];
    spellings
        .iter()
        .find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()))
        .ok_or_else(|| {
            format!("unknown encoding {label:?}: use a label such as windows-1252 or shift_jis")
        })
}

/// The first bytes. It waits for no more than it needs, since a prompt may send only a few.
fn read_head(input: &mut impl Read) -> io::Result<Vec<u8>> {
    let mut head = Vec::new();
    input.take(2).read_to_end(&mut head)?;
    if let [0 | 0xEF | 0xFF, _] = head[..] {
        input.take(2).read_to_end(&mut head)?;
    }
    Ok(head)
}

fn invalid(message: String) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, message)
}

/// A reader that decodes strictly: bad bytes are an error, never a replacement character.
struct Decoded<R> {
    input: BufReader<R>,
    decoder: Decoder,
    /// Decoded, and not yet handed out.
    text: Cursor<Vec<u8>>,
    /// How many bytes the decoder has taken.
    offset: u64,
    state: State,
}

enum State {
    Reading,
    Finished,
    Malformed { offset: u64 },
}

impl<R: Read> Decoded<R> {
    fn decode_more(&mut self) -> io::Result<()> {
        let bytes = self.input.fill_buf()?;
        let last = bytes.is_empty();
        let mut text = vec![0; 32 * 1024];
        let (result, read, written) =
            self.decoder.decode_to_utf8_without_replacement(bytes, &mut text, last);
        text.truncate(written);
        self.text = Cursor::new(text);
        self.input.consume(read);
        self.offset += read as u64;
        self.state = match result {
            DecoderResult::Malformed(bad, after) => {
                State::Malformed { offset: self.offset - u64::from(bad + after) }
            }
            DecoderResult::InputEmpty if last => State::Finished,
            DecoderResult::InputEmpty | DecoderResult::OutputFull => State::Reading,
        };
        Ok(())
    }
}

impl<R: Read> Read for Decoded<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.text.fill_buf()?.is_empty() {
            match self.state {
                State::Reading => self.decode_more()?,
                State::Finished => break,
                State::Malformed { offset } => {
                    let name = self.decoder.encoding().name();
                    return Err(invalid(format!("invalid {name} at byte {offset}")));
                }
            }
        }
        self.text.read(buffer)
    }
}
