//! Interleaved timing.

use std::hint::black_box;
use std::time::Instant;

/// One timed loop, bound to its input. It returns a checksum.
pub type Job<'a> = Box<dyn FnMut() -> u64 + 'a>;

/// The best seconds of each job that is present. The jobs take turns, so that a slow spell of the
/// machine falls on all of them.
pub fn best_times(jobs: &mut [Option<Job>], rounds: usize) -> Vec<Option<f64>> {
    let mut best = vec![None; jobs.len()];
    for _ in 0..rounds {
        for (job, best) in jobs.iter_mut().zip(&mut best) {
            let Some(job) = job else { continue };
            let seconds = seconds(|| black_box(job())).0;
            *best = Some(seconds.min(best.unwrap_or(seconds)));
        }
    }
    best
}

pub fn seconds<T>(work: impl FnOnce() -> T) -> (f64, T) {
    let start = Instant::now();
    let result = work();
    (start.elapsed().as_secs_f64(), result)
}

pub fn megabytes_per_second(bytes: usize, seconds: f64) -> f64 {
    bytes as f64 / 1e6 / seconds
}
