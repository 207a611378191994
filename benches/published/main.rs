//! Races the two builds of a published lexer: `NAME ROUNDS FILE…`.

#[path = "../src/measure.rs"]
mod measure;

use std::hint::black_box;
use std::{env, fs};

use measure::Job;

/// Prints the bytes, the items, the speed on logos and the ratio, on one line.
fn main() {
    let arguments: Vec<_> = env::args().collect();
    let [_, name, rounds, paths @ ..] = &arguments[..] else { panic!("too few arguments") };
    let (logos, ours) = match name.as_str() {
        "wgsl" => (on_logos::WGSL, on_ours::WGSL),
        "nickel" => (on_logos::NICKEL, on_ours::NICKEL),
        _ => panic!("there is no lexer {name}"),
    };
    let files: Vec<_> = paths.iter().map(|path| fs::read_to_string(path).unwrap()).collect();
    let mut items = 0;
    for (path, file) in paths.iter().zip(&files) {
        let (expected, found) = ((logos.items)(file), (ours.items)(file));
        expected.iter().zip(&found).for_each(|pair| assert_eq!(pair.0, pair.1, "in {path}"));
        assert_eq!(expected.len(), found.len(), "in {path}");
        items += found.len();
    }
    let files = &files;
    let jobs = [logos.run, ours.run]
        .map(|run| Box::new(move || files.iter().map(|file| run(black_box(file))).sum()) as Job);
    let times = measure::race(jobs, rounds.parse().unwrap());
    let bytes = files.iter().map(String::len).sum();
    let speed = measure::megabytes_per_second(bytes, times[0].median());
    println!("{bytes} {items} {speed:.0} {:.2}", times[1].speed_over(&times[0]));
}
