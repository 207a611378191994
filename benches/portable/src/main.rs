//! Tokens with values against logos on other machines, where the main benchmark cannot run.
//! `scripts/measure-portable` builds and runs it, on inputs that the main benchmark has fetched.

use suite::Consumers;

macro_rules! consumers {
    ($module:ident, $crate_name:ident, $attribute:ident, $derive:ident) => {{
        #[allow(dead_code, reason = "only the main benchmark calls `add`")]
        mod form {
            use suite::one_form;
            use $crate_name::*;
            suite::$module!(one_form [value_form $attribute #[derive($derive)]]);
            pub use values::CONSUMERS;
        }
        form::CONSUMERS
    }};
}

/// Ours, then logos.
macro_rules! both {
    ($module:ident) => {
        [consumers!($module, lexer_runtime, lexer, Lexer), consumers!($module, logos, logos, Logos)]
    };
}

const JSON: [Consumers; 2] = both!(json);
const WORKLOADS: [(&str, [Consumers; 2]); 7] = [
    ("c", both!(c)),
    ("rust", both!(rust)),
    ("js", both!(javascript)),
    ("sql", both!(sql)),
    ("json-long", JSON),
    ("json-short", JSON),
    ("ru-ja", both!(prose)),
];

/// Prints each workload's ratio to logos: the geometric mean over the consumers of the median of
/// paired runs.
#[cfg(target_family = "wasm")]
fn main() {
    use std::hint::black_box;

    #[link(wasm_import_module = "host")]
    unsafe extern "C" {
        safe fn milliseconds() -> f64;
        safe fn print(start: *const u8, len: usize);
        /// Writes as much of the file as fits, and gives that length.
        fn read(name: *const u8, name_len: usize, start: *mut u8, len: usize) -> usize;
    }

    let mean = |ratios: &[f64]| ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64);
    let say = |name: &str, ratio: f64| {
        let line = format!("{name:<16}{ratio:.2}");
        print(line.as_ptr(), line.len());
    };
    let ratios = WORKLOADS.map(|(name, engines)| {
        let (file, mut bytes) = (format!("target/inputs/{name}.txt"), vec![0; 16 << 20]);
        // SAFETY: the host writes no more than the buffer holds.
        let len = unsafe { read(file.as_ptr(), file.len(), bytes.as_mut_ptr(), bytes.len()) };
        let text = str::from_utf8(&bytes[..len]).unwrap();
        let [ours, logos] =
            engines.map(|all| [all.for_and_match, all.advance, all.peekable, all.collect]);
        let time = |run: fn(&str) -> u64| {
            let start = milliseconds();
            black_box(run(black_box(text)));
            milliseconds() - start
        };
        let ratio = mean(&[0, 1, 2, 3].map(|consumer| {
            assert_eq!(ours[consumer](text), logos[consumer](text));
            let mut ratios = [(); 11].map(|()| time(logos[consumer]) / time(ours[consumer]));
            ratios.sort_by(f64::total_cmp);
            ratios[5]
        }));
        say(name, ratio);
        ratio
    });
    say("geometric mean", mean(&ratios));
}

/// `WORKLOAD (ours | logos | neither)` runs `advance()` over the first 200 KB, for an emulator to count its
/// instructions. `WORKLOAD tokens` prints how many tokens that is.
#[cfg(not(target_family = "wasm"))]
fn main() {
    let [_, name, engine] = &std::env::args().collect::<Vec<_>>()[..] else {
        panic!("give a workload and an engine");
    };
    let (_, [ours, logos]) =
        WORKLOADS.iter().find(|workload| workload.0 == name).expect("a workload");
    let bytes = std::fs::read(format!("target/inputs/{name}.txt")).expect("the input");
    let text = bytes[..200_000].utf8_chunks().next().expect("some text").valid();
    match engine.as_str() {
        "ours" => _ = std::hint::black_box((ours.advance)(text)),
        "logos" => _ = std::hint::black_box((logos.advance)(text)),
        "tokens" => println!("{}", (ours.spans)(text).len()),
        _ => {}
    }
}
