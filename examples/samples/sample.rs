/* A comment /* within a comment */ goes on. */
fn größte<'a>(words: &[&'a str]) -> Option<&'a str> {
    let quoted = r#"a "raw" string"#;
    for n in 1..2 {
        println!("{quoted} {} {} {}", 'a', 1.max(n), 1. + 2.5e-3f32);
    }
    words.iter().copied().max()
} // größte
