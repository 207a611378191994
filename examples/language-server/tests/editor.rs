//! Plays an editor: drives the server's process over its standard input and output.

use std::io::BufReader;
use std::process::{Child, ChildStdout, Command, Stdio};

use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};

const URI: &str = "file:///a.js";

struct Editor {
    server: Child,
    answers: BufReader<ChildStdout>,
    legend: Value,
}

impl Editor {
    fn start() -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lexer-language-server"));
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let answers = BufReader::new(server.stdout.take().unwrap());
        let mut editor = Self { server, answers, legend: Value::Null };
        let answer = editor.request("initialize", json!({ "capabilities": {} }));
        assert_eq!(answer["result"]["capabilities"]["semanticTokensProvider"]["range"], true);
        editor.legend =
            answer["result"]["capabilities"]["semanticTokensProvider"]["legend"]["tokenTypes"]
                .clone();
        editor.notify("initialized", json!({}));
        editor
    }

    fn send(&mut self, message: Message) {
        message.write(self.server.stdin.as_mut().unwrap()).unwrap();
    }

    fn receive(&mut self) -> Value {
        serde_json::to_value(Message::read(&mut self.answers).unwrap().expect("the server runs"))
            .unwrap()
    }

    fn notify(&mut self, method: &str, params: Value) {
        self.send(Notification::new(method.into(), params).into());
    }

    fn request(&mut self, method: &str, params: Value) -> Value {
        self.send(Request::new(1.into(), method.into(), params).into());
        self.receive()
    }

    /// These two give the diagnostics.
    fn open(&mut self, uri: &str, text: &str) -> Value {
        let document =
            json!({ "uri": uri, "languageId": "javascript", "version": 1, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
        self.receive()["params"]["diagnostics"].take()
    }

    fn change(&mut self, changes: &[([u32; 4], &str)]) -> Value {
        let changes: Vec<_> = changes
            .iter()
            .map(|&(place, text)| json!({ "range": range(place), "text": text }))
            .collect();
        let document = json!({ "uri": URI, "version": 2 });
        self.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": changes }),
        );
        self.receive()["params"]["diagnostics"].take()
    }

    fn full(&mut self, uri: &str) -> Value {
        self.request("textDocument/semanticTokens/full", json!({ "textDocument": { "uri": uri } }))
            ["result"]
            .take()
    }

    fn delta(&mut self, since: &Value) -> Value {
        let params = json!({ "textDocument": { "uri": URI }, "previousResultId": since });
        self.request("textDocument/semanticTokens/full/delta", params)["result"].take()
    }

    /// Each token as `line:column+length kind`.
    fn tokens(&mut self) -> Vec<String> {
        let result = self.full(URI);
        self.show(&result)
    }

    fn tokens_in(&mut self, place: [u32; 4]) -> Vec<String> {
        let params = json!({ "textDocument": { "uri": URI }, "range": range(place) });
        let answer = self.request("textDocument/semanticTokens/range", params);
        self.show(&answer["result"])
    }

    fn show(&self, result: &Value) -> Vec<String> {
        let (mut line, mut column) = (0, 0);
        let data = numbers(&result["data"]);
        let show = |token: &[usize]| {
            (line, column) = (line + token[0], token[1] + if token[0] == 0 { column } else { 0 });
            format!("{line}:{column}+{} {}", token[2], self.legend[token[3]].as_str().unwrap())
        };
        data.chunks(5).map(show).collect()
    }

    fn stop(mut self) {
        self.request("shutdown", Value::Null);
        self.notify("exit", Value::Null);
        assert!(self.server.wait().unwrap().success());
    }
}

fn range([line, column, end_line, end_column]: [u32; 4]) -> Value {
    json!({ "start": { "line": line, "character": column }, "end": { "line": end_line, "character": end_column } })
}

fn numbers(array: &Value) -> Vec<usize> {
    serde_json::from_value(array.clone()).unwrap()
}

#[test]
fn positions_are_utf16_and_every_line_end_counts() {
    let mut editor = Editor::start();
    assert_eq!(editor.open(URI, "'🌲é' + x\r\n/* a\r\n\r\nb */ 1\rif"), json!([]));
    assert_eq!(
        editor.tokens(),
        [
            "0:0+5 string",
            "0:6+1 operator",
            "0:8+1 variable",
            "1:0+4 comment",
            "3:0+4 comment",
            "3:5+1 number",
            "4:0+2 keyword"
        ]
    );
    // The second starts past the end of its line, and the third between two surrogates.
    editor.change(&[([0, 8, 0, 9], "42"), ([0, 99, 3, 4], ";"), ([0, 2, 0, 3], "")]);
    assert_eq!(
        editor.tokens(),
        [
            "0:0+3 string",
            "0:4+1 operator",
            "0:6+2 number",
            "0:8+1 operator",
            "0:10+1 number",
            "1:0+2 keyword"
        ]
    );
    editor.stop();
}

#[test]
fn errors_come_and_go() {
    let mut editor = Editor::start();
    let diagnostics = editor.open(URI, "a\r\n'🌲' + 'open\r\nb");
    assert_eq!(
        diagnostics,
        json!([{ "range": range([1, 7, 1, 12]), "severity": 1, "message": "this string is never closed" }])
    );
    assert_eq!(editor.change(&[([1, 12, 1, 12], "'")]), json!([]));
    assert_eq!(editor.change(&[([9, 0, 9, 0], " /* c")])[0]["range"], range([2, 2, 2, 6]));
    editor.notify("textDocument/didClose", json!({ "textDocument": { "uri": URI } }));
    assert_eq!(editor.receive()["params"]["diagnostics"], json!([]));
    assert_eq!(editor.full(URI), Value::Null);
    assert_eq!(editor.request("textDocument/hover", json!({}))["error"]["code"], -32601);
    editor.stop();
}

#[test]
fn deltas_lead_to_the_tokens_of_a_new_file() {
    let mut editor = Editor::start();
    let mut lines = vec!["let é = a / 2; // note".to_owned(); 300];
    editor.open(URI, &lines.join("\r\n"));
    let mut result = editor.full(URI);
    let mut data = numbers(&result["data"]);
    for (line, typed, is_local) in [
        (150, "x ", true),
        (10, "`", false),
        (200, "${", false),
        (10, "` ", false),
        (299, "1 ", true),
    ] {
        lines[line].insert_str(0, typed);
        editor.change(&[([line as u32, 0, line as u32, 0], typed)]);
        result = editor.delta(&result["resultId"]);
        let edit = &result["edits"][0];
        let [start, count] =
            ["start", "deleteCount"].map(|key| edit[key].as_u64().unwrap() as usize);
        assert!(count <= 10 || !is_local, "{edit}");
        data.splice(start..start + count, numbers(&edit["data"]));
        editor.open("file:///new.js", &lines.join("\r\n"));
        assert_eq!(data, numbers(&editor.full("file:///new.js")["data"]));
    }
    assert_eq!(editor.delta(&result["resultId"])["edits"], json!([]));
    assert_eq!(numbers(&editor.delta(&json!("stale"))["data"]), data);
    editor.stop();
}

#[test]
fn exit_without_shutdown_is_a_failure() {
    let mut editor = Editor::start();
    editor.notify("exit", Value::Null);
    assert_eq!(editor.server.wait().unwrap().code(), Some(1));
}

#[test]
fn only_exit_may_follow_shutdown() {
    let mut editor = Editor::start();
    assert_eq!(
        editor.request("initialize", json!({ "capabilities": {} }))["error"]["code"],
        -32600
    );
    assert_eq!(editor.request("shutdown", Value::Null)["error"], Value::Null);
    editor.notify("textDocument/didClose", json!({ "textDocument": { "uri": URI } }));
    for method in ["textDocument/semanticTokens/full", "textDocument/hover", "shutdown"] {
        assert_eq!(editor.request(method, json!({}))["error"]["code"], -32600, "{method}");
    }
    editor.notify("exit", Value::Null);
    assert_eq!(editor.server.wait().unwrap().code(), Some(0));
}

#[test]
fn a_range_has_the_tokens_that_overlap_it() {
    let mut editor = Editor::start();
    editor.open(URI, "a 'é🌲' b\r\n/* c\r\nd\r\ne */ f\u{2028}g\nh");
    assert_eq!(editor.tokens_in([0, 3, 0, 8]), ["0:2+5 string"]);
    assert_eq!(editor.tokens_in([0, 8, 1, 1]), ["0:8+1 variable", "1:0+4 comment"]);
    assert_eq!(editor.tokens_in([2, 0, 3, 0]), ["2:0+1 comment"]);
    assert_eq!(editor.tokens_in([3, 5, 3, 99]), ["3:5+1 variable", "3:7+1 variable"]);
    assert_eq!(editor.tokens_in([0, 0, 99, 0]), editor.tokens());
    assert_eq!(editor.tokens_in([99, 0, 99, 0]), [""; 0]);
    editor.stop();
}

#[test]
fn errors_after_an_edit_move_with_their_tokens() {
    let mut editor = Editor::start();
    editor.open(URI, "@ a @ b @");
    let diagnostics = editor.change(&[([0, 2, 0, 5], "c d @ e @")]);
    assert_eq!(diagnostics.as_array().unwrap().len(), 4);
    assert_eq!(diagnostics, editor.open("file:///new.js", "@ c d @ e @ b @"));
    editor.stop();
}

/// Counting each column from the start of the line would take ten billion steps.
#[test]
fn one_long_line_beyond_ascii() {
    let mut editor = Editor::start();
    let diagnostics = editor.open(URI, &("é𝑥 ".repeat(100_000) + "@"));
    assert_eq!(diagnostics[0]["range"], range([0, 400_000, 0, 400_001]));
    editor.change(&[([0, 399_996, 0, 399_997], "1 ")]);
    assert_eq!(editor.tokens()[99_999..], ["0:399996+1 number", "0:399998+2 variable"]);
    editor.stop();
}
