//! The automaton as a graph.

use super::picture::{Picture, number};

pub fn graphviz(picture: &Picture) -> String {
    let quote = |text: &str| {
        format!(
            "\"{}\"",
            text.replace('\\', "\\\\")
                .replace('"', "\\\"")
                .replace('&', "&amp;")
                .replace('\n', "\\n")
        )
    };
    let mut lines = vec![
        "rankdir=LR".to_owned(),
        "node [fontname=monospace]".to_owned(),
        "edge [fontname=monospace]".to_owned(),
    ];
    for (index, (name, state)) in picture.starts.iter().enumerate() {
        lines.push(format!("start{index} [shape=plaintext, label={}]", quote(name)));
        lines.push(format!("start{index} -> {}", number(*state)));
    }
    lines.extend(picture.dfa.live_states().map(|state| {
        match (number(state), picture.dfa.label(state)) {
            (state, Some(token)) => {
                format!("{state} [peripheries=2, label={}]", quote(&format!("{state}\n{token}")))
            }
            (state, None) => format!("{state} [shape=circle]"),
        }
    }));
    lines.extend(picture.edges().map(|(from, to, pattern)| {
        format!("{} -> {} [label={}]", number(from), number(to), quote(&pattern))
    }));
    format!("digraph {{\n  {};\n}}\n", lines.join(";\n  "))
}

pub fn mermaid(picture: &Picture) -> String {
    // Mermaid reads labels as Markdown and HTML, so only letters and digits are safe as they are.
    let escape = |c: char| {
        if c.is_alphanumeric() || c == ' ' { c.to_string() } else { format!("#{};", u32::from(c)) }
    };
    let quote = |text: &str| format!("\"{}\"", text.chars().map(escape).collect::<String>());
    let mut lines = vec!["flowchart LR".to_owned()];
    lines.extend(picture.dfa.live_states().map(|state| {
        match (number(state), picture.dfa.label(state)) {
            (state, Some(token)) => format!("s{state}((({})))", quote(&format!("{state} {token}"))),
            (state, None) => format!("s{state}((\"{state}\"))"),
        }
    }));
    let starts = picture.starts.iter().enumerate();
    lines.extend(starts.map(|(index, (name, state))| {
        format!("start{index}[{}] --> s{}", quote(name), number(*state))
    }));
    lines.extend(picture.edges().map(|(from, to, pattern)| {
        format!("s{} -->|{}| s{}", number(from), quote(&pattern), number(to))
    }));
    lines.join("\n  ") + "\n"
}
