//! Interleaved timing.

use std::hint::black_box;
use std::time::Instant;

/// One timed loop, bound to its input. It returns a checksum.
pub type Job<'a> = Box<dyn FnMut() -> u64 + 'a>;

/// The seconds of each round of one job.
pub struct Times(Vec<f64>);

impl Times {
    pub fn median(&self) -> f64 {
        median(self.0.clone())
    }

    /// How many times as fast as `baseline` this is: the median over the rounds, each of which
    /// timed both. The best of each would flatter whichever suffers more from a busy neighbour.
    pub fn speed_over(&self, baseline: &Times) -> f64 {
        median(baseline.0.iter().zip(&self.0).map(|(baseline, own)| baseline / own).collect())
    }
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Times each job that is present. The jobs take turns, so that a slow spell of the machine falls
/// on all of them.
pub fn in_turns(jobs: &mut [Option<Job>], rounds: usize) -> Vec<Option<Times>> {
    let mut times: Vec<_> =
        jobs.iter().map(|job| job.as_ref().map(|_| Times(Vec::new()))).collect();
    for _ in 0..rounds {
        for (job, times) in jobs.iter_mut().flatten().zip(times.iter_mut().flatten()) {
            times.0.push(seconds(|| black_box(job())).0);
        }
    }
    times
}

/// The same for jobs that are all present.
pub fn race<const N: usize>(jobs: [Job; N], rounds: usize) -> Vec<Times> {
    in_turns(&mut jobs.map(Some), rounds).into_iter().flatten().collect()
}

pub fn seconds<T>(work: impl FnOnce() -> T) -> (f64, T) {
    let start = Instant::now();
    let result = work();
    (start.elapsed().as_secs_f64(), result)
}

pub fn megabytes_per_second(bytes: usize, seconds: f64) -> f64 {
    bytes as f64 / 1e6 / seconds
}
