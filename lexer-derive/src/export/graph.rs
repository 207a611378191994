//! The automaton as a graph.

use super::picture::Picture;

pub fn graphviz(picture: &Picture) -> String {
    let quote = |text: &str| {
        let text = text.replace('\\', "\\\\").replace('"', "\\\"");
        format!("\"{}\"", text.replace('&', "&amp;").replace('\n', "\\n"))
    };
    let style = ["rankdir=LR", "node [fontname=monospace]", "edge [fontname=monospace]"];
    let mut lines = Vec::from(style.map(String::from));
    for (index, (name, state)) in picture.starts.iter().enumerate() {
        lines.push(format!("start{index} [shape=plaintext, label={}]", quote(name)));
        lines.push(format!("start{index} -> {state}"));
    }
    for (state, token) in picture.states() {
        let label = token.as_ref().map(|token| quote(&format!("{state}\n{token}")));
        lines.push(match label {
            Some(label) => format!("{state} [peripheries=2, label={label}]"),
            None => format!("{state} [shape=circle]"),
        });
    }
    for (from, to, pattern) in picture.edges() {
        lines.push(format!("{from} -> {to} [label={}]", quote(&pattern)));
    }
    format!("digraph {{\n  {};\n}}\n", lines.join(";\n  "))
}

pub fn mermaid(picture: &Picture) -> String {
    // Mermaid reads labels as Markdown and HTML, so only letters and digits are safe as they are.
    let escape = |c: char| {
        if c.is_alphanumeric() || c == ' ' { c.to_string() } else { format!("#{};", u32::from(c)) }
    };
    let quote = |text: &str| format!("\"{}\"", text.chars().map(escape).collect::<String>());
    let mut lines = vec!["flowchart LR".to_owned()];
    lines.extend(picture.states().map(|(state, token)| match token {
        Some(token) => format!("s{state}((({})))", quote(&format!("{state} {token}"))),
        None => format!("s{state}((\"{state}\"))"),
    }));
    for (index, (name, state)) in picture.starts.iter().enumerate() {
        lines.push(format!("start{index}[{}] --> s{state}", quote(name)));
    }
    for (from, to, pattern) in picture.edges() {
        lines.push(format!("s{from} -->|{}| s{to}", quote(&pattern)));
    }
    lines.join("\n  ") + "\n"
}
