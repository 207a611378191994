use std::io::{self, BufRead, BufReader, Read, Write};
use std::sync::mpsc;
use std::time::Duration;

use super::{Language, OsString, Status, run};

const LANGUAGES: [(&str, Language); 4] = [
    ("c", Language::C),
    ("rs", Language::Rust),
    ("json", Language::Json),
    ("calc", Language::Calculator),
];

struct Output {
    status: Status,
    stdout: String,
    stderr: String,
}

fn words(line: &str) -> impl Iterator<Item = OsString> {
    line.split_whitespace().map(OsString::from)
}

fn tokenize(args: &str, stdin: impl Read) -> Output {
    let (mut stdout, mut stderr) = (Vec::new(), Vec::new());
    Output {
        status: run(words(args), stdin, &mut stdout, &mut stderr),
        stdout: String::from_utf8(stdout).unwrap(),
        stderr: String::from_utf8(stderr).unwrap(),
    }
}

/// What a run prints that must succeed.
fn listing(args: &str, stdin: impl Read) -> String {
    let output = tokenize(args, stdin);
    assert_eq!(output.status, Status::Success, "{}", output.stderr);
    output.stdout
}

/// The message of a run that must fail.
fn failure(args: &str, stdin: &[u8]) -> String {
    let output = tokenize(args, stdin);
    assert_eq!(output.status, Status::Failure, "{}", output.stderr);
    output.stderr
}

fn without_spans(listing: &str) -> Vec<[&str; 3]> {
    let rows = listing.lines().map(|line| line.split('\t').collect::<Vec<_>>());
    rows.map(|row| [row[0], row[2], row[3]]).collect()
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

/// Gives one byte a read.
struct Trickle<'a>(&'a [u8]);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        (&mut self.0).take(1).read(buffer)
    }
}

#[test]
fn lists_location_span_kind_and_text() {
    let expected = "1:1\t0..1\tOpenBracket\t\"[\"\n2:2\t3..7\tTrue\t\"true\"\n";
    assert_eq!(listing("--lang json -", &b"[\n true"[..]), expected);
    assert_eq!(listing("--lang=json -", io::empty()), "");
}

#[test]
fn the_extension_picks_the_language_unless_a_flag_does() {
    for (extension, _) in LANGUAGES {
        let from_file = listing(&format!("examples/samples/sample.{extension}"), io::empty());
        assert_eq!(from_file, listing(&format!("--lang {extension}"), io::empty()));
    }
    let as_c = listing("--lang c examples/samples/sample.json", io::empty());
    assert!(as_c.contains("Identifier\t\"null\""), "{as_c}");
}

#[test]
fn no_argument_lexes_a_sample() {
    assert!(listing("", io::empty()).contains("Lifetime\t\"'a\""));
}

#[test]
fn stats_replace_the_tokens() {
    let output = tokenize("--stats --lang calc -", &b"a := 1 ?"[..]);
    assert_eq!(output.status, Status::LexicalErrors);
    assert!(output.stdout.starts_with("3 tokens, 1 errors, 8 bytes in "));
    assert!(output.stdout.ends_with(" MB/s\n"));
}

#[test]
fn errors_name_their_place_and_lexing_goes_on() {
    let output = tokenize("--lang c -", "a\r\né @ b".as_bytes());
    assert_eq!(output.status, Status::LexicalErrors);
    assert_eq!(output.stderr, "<stdin>:2:3: unexpected `@`\n");
    assert!(output.stdout.ends_with("Identifier\t\"b\"\n"));
}

#[test]
fn an_unclosed_token_is_one_error_that_says_so() {
    for (language, source, expected) in [
        ("c", "a \"b\nc", "1:3: unclosed string at `\"b`"),
        ("c", "a L'b\nc", "1:3: unclosed character at `L'b`"),
        ("c", "a /* b @", "1:3: unclosed comment at `/* b @`"),
        ("rs", "a b\"c", "1:3: unclosed string at `b\"c`"),
        ("rs", "a r#\"b\"", "1:3: unclosed string at `r#\"b\"`"),
        ("rs", "a /* /**/", "1:3: unclosed comment at `/* /**/`"),
        ("json", "[\"a\n]", "1:2: unclosed string at `\"a`"),
        ("json", r#"["\x"]"#, r#"1:2: bad escape or control character in the string at `"\x"`"#),
        ("calc", "1 /* 2", "1:3: unclosed comment at `/* 2`"),
    ] {
        for backend in ["direct", "table"] {
            let args = format!("--lang {language} --backend {backend} -");
            assert_eq!(tokenize(&args, source.as_bytes()).stderr, format!("<stdin>:{expected}\n"));
        }
    }
}

#[test]
fn how_a_file_was_saved_changes_no_token_line_or_column() {
    for (name, language) in LANGUAGES {
        let args = format!("--lang {name} -");
        let clean = language.sample().replace("\r\n", "\n");
        let marked = format!("\u{FEFF}{clean}");
        let expected = listing(&args, clean.as_bytes());
        for saved in [
            marked.clone().into_bytes(),
            clean.replace('\n', "\r\n").into_bytes(),
            clean.replace('\n', "\r").into_bytes(),
            clean.trim_end().into(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(&clean, u16::to_le_bytes),
            utf16(&clean, u16::to_be_bytes),
        ] {
            let found = listing(&args, &saved[..]);
            assert_eq!(without_spans(&found), without_spans(&expected), "{name}");
            assert_eq!(listing(&args, Trickle(&saved)), found, "{name}");
        }
    }
}

#[test]
fn long_input_is_decoded_whole() {
    let text = "\"🌲é\",\n".repeat(10_000);
    let found = listing("--lang json -", &utf16(&text, u16::to_le_bytes)[..]);
    assert!(found == listing("--lang json -", text.as_bytes()));
}

#[test]
fn a_legacy_encoding_is_refused_until_it_is_named() {
    let latin = b"a caf\xE9 b";
    let message = failure("--lang c -", latin);
    assert!(message.contains("invalid UTF-8") && message.contains("--encoding"), "{message}");
    assert!(listing("--lang c --encoding latin1 -", &latin[..]).contains("\"café\""));
    assert!(listing("--lang c --encoding shift_jis -", Trickle(b"\x96\xD8")).contains("\"木\""));
}

#[test]
fn a_byte_order_mark_overrides_the_flag() {
    let found = listing("--lang c --encoding latin1 -", "\u{FEFF}é".as_bytes());
    assert_eq!(found, "1:1\t3..5\tIdentifier\t\"é\"\n");
}

#[test]
fn undecodable_input_is_never_replaced() {
    let output = tokenize("--lang c -", &b"\xFF\xFEa\0 \0\0\xD8b\0"[..]);
    assert_eq!(output.stdout, "1:1\t0..1\tIdentifier\t\"a\"\n");
    assert!(output.stderr.contains("invalid UTF-16LE at byte 6"), "{}", output.stderr);
    assert!(failure("--lang c -", b"\xFF\xFEa\0b").contains("invalid UTF-16LE at byte 4"));
    assert!(failure("--lang c -", b"\xFF\xFE\0\0a\0\0\0").contains("UTF-32"));
}

#[test]
fn mistakes_on_the_command_line_name_the_fix() {
    assert!(listing("--help", io::empty()).contains("Usage: tokenize"));
    for (args, expected) in [
        ("-", "language of <stdin> with --lang"),
        ("notes.txt", "language of notes.txt with --lang"),
        ("--lang cobol", "c, rust, json or calc"),
        ("--encoding ebcdic", "windows-1252"),
        ("--lang", "--lang"),
        ("--colour", "--help"),
        ("a.c b.c", "one file"),
        ("missing.c", "missing.c: "),
    ] {
        let message = failure(args, b"");
        assert!(message.contains(expected), "{args}: {message}");
    }
}

#[test]
fn a_closed_pipe_ends_even_endless_input_quietly() {
    let (reader, writer) = io::pipe().unwrap();
    drop(reader);
    let mut stderr = Vec::new();
    let status = run(words("--lang json -"), io::repeat(b','), writer, &mut stderr);
    assert_eq!((status, stderr), (Status::Success, Vec::new()));
}

#[test]
fn a_full_disk_is_not_blamed_on_the_input() {
    let mut stderr = Vec::new();
    let status = run(words("--lang c -"), &b"a b"[..], &mut [0; 4][..], &mut stderr);
    assert_eq!(status, Status::Failure);
    assert!(stderr.starts_with(b"<stdin>: cannot write the output: "));
}

#[test]
fn a_prompt_is_answered_before_the_input_ends() {
    let (stdin, mut keyboard) = io::pipe().unwrap();
    let (screen, stdout) = io::pipe().unwrap();
    let program = std::thread::spawn(|| run(words("--lang calc -"), stdin, stdout, io::sink()));
    // Through a channel, so that a missing answer fails the test and does not hang it.
    let (sender, answers) = mpsc::channel();
    std::thread::spawn(move || {
        BufReader::new(screen).lines().try_for_each(|line| sender.send(line.unwrap()))
    });

    for (line, expected) in [("1\n", "1:1\t0..1\tNumber\t\"1\""), ("x\n", "2:1\t2..3\tName\t\"x\"")]
    {
        keyboard.write_all(line.as_bytes()).unwrap();
        assert_eq!(answers.recv_timeout(Duration::from_secs(60)).unwrap(), expected);
    }
    drop(keyboard);
    assert_eq!(program.join().unwrap(), Status::Success);
}

#[test]
fn piped_input_needs_no_dash() {
    assert_eq!(listing("--lang json", &b"true"[..]), "1:1\t0..4\tTrue\t\"true\"\n");
    assert!(failure("", b"true").contains("language of <stdin> with --lang"));
}

#[test]
fn every_back_end_gives_the_same_listing() {
    for (name, _) in LANGUAGES {
        let expected = listing(&format!("--lang {name}"), io::empty());
        for backend in ["direct", "table", "default"] {
            assert_eq!(
                listing(&format!("--lang {name} --backend {backend}"), io::empty()),
                expected
            );
        }
    }
    assert!(failure("--backend fast", b"").contains("direct, table or default"));
}

#[test]
fn a_directory_is_called_one() {
    for args in ["examples", "--lang c examples"] {
        assert!(failure(args, b"").contains("examples is a directory"));
    }
}

#[test]
fn an_encoding_may_be_spelt_with_a_hyphen() {
    for label in ["latin-1", "Latin_1", "iso_8859_1"] {
        assert!(listing(&format!("--lang c --encoding {label} -"), &b"\xE9"[..]).contains("\"é\""));
    }
}

#[test]
fn a_wrong_option_gets_no_advice_on_encodings() {
    let message = failure("--language c -", b"");
    assert!(message.contains("--language") && !message.contains("--encoding"), "{message}");
}
