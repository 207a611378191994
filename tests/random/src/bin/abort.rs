//! Streams and feeds whose input keeps failing, for a build in which nothing can unwind. The test
//! harness needs unwinding, so this is a program. The `abort` step of `.ci/run` runs it.

use std::process::ExitCode;

use fastrand::Rng;
use lexer_random::{SEED, cases};
use lexer_reference::generate::Texts;

fn main() -> ExitCode {
    if cfg!(panic = "unwind") {
        eprintln!("build this with CARGO_PROFILE_DEV_PANIC=abort");
        return ExitCode::FAILURE;
    }
    for case in cases() {
        let mut rng = Rng::with_seed(SEED << 32 ^ case.index as u64);
        let mut texts = Texts::new(&case.model, rng.u64(..));
        let mut all: Vec<Vec<u8>> = (0..40).map(|_| texts.short()).collect();
        all.extend(texts.search(200));
        all.push(texts.long(1_500, 10));
        for text in all {
            case.check_limit(&text, rng.usize(1..12), rng.u64(..));
            for max_read in [1, 5] {
                case.check_stream(&text, max_read, rng.u64(..));
                case.check_feed(&text, max_read, rng.u64(..));
            }
        }
    }
    ExitCode::SUCCESS
}
