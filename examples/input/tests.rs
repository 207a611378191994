//! The tests of the helper. It is a target of its own, so that they do not run in every example.

#[expect(dead_code, reason = "only an example has the `main` that calls `run`")]
#[path = "mod.rs"]
mod input;

use input::decoded;
use input::source::{Options, Source};

#[test]
fn how_a_file_was_saved_does_not_change_its_text() {
    let clean = "é 🌲\nb\n";
    for text in [clean.to_owned(), clean.replace('\n', "\r\n"), clean.replace('\n', "\r")] {
        for text in [format!("\u{FEFF}{text}"), text] {
            let utf16 =
                |to_bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(to_bytes).collect();
            for bytes in
                [utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), text.clone().into_bytes()]
            {
                assert_eq!(decoded(&bytes, None).unwrap(), clean, "{bytes:?}");
            }
        }
    }
    assert_eq!(decoded(b"", None).unwrap(), "");
}

#[test]
fn bytes_that_do_not_decode_are_reported_with_their_line() {
    let message = |bytes| decoded(bytes, None).unwrap_err();
    let latin = b"a\r\ncaf\xE9";
    assert_eq!(
        message(latin),
        "line 2: invalid UTF-8 (the byte 0xE9); name the encoding, as in --encoding windows-1252"
    );
    assert_eq!(decoded(latin, Some(encoding_rs::WINDOWS_1252)).unwrap(), "a\ncafé");
    assert!(message(b"\xFF\xFEa\0\n\0b").starts_with("line 2: invalid UTF-16LE at byte 6"));
    assert!(message(b"\xFF\xFE\0\0a\0\0\0").contains("UTF-32"));
}

fn parse(args: &[&str]) -> Result<Option<Options>, String> {
    Options::parse(args.iter().map(Into::into))
}

#[test]
fn an_argument_is_the_text_unless_it_names_a_file() {
    let source = |args: &[&str]| parse(args).unwrap().unwrap().source;
    assert_eq!(source(&["Cargo.toml"]), Some(Source::File("Cargo.toml".into())));
    for text in ["1 + 2.5", "1/2", "--x", "tea", "docs", "", &"long ".repeat(2000)] {
        assert_eq!(source(&[text]), Some(Source::Guessed(text.into())));
    }
    assert_eq!(source(&["--text", "Cargo.toml"]), Some(Source::Text("Cargo.toml".into())));
    assert_eq!(source(&["-"]), Some(Source::Stdin));
    assert_eq!(source(&["--encoding", "latin1"]), None);
}

#[test]
fn mistakes_on_the_command_line_are_named() {
    assert_eq!(parse(&["a", "--help"]), Ok(None));
    for (args, expected) in [
        (&["a", "b"][..], "one file"),
        (&["--text"], "--text needs a value"),
        (&["--encoding", "ebcdic"], "unknown encoding"),
    ] {
        assert!(parse(args).unwrap_err().contains(expected), "{args:?}");
    }
}
