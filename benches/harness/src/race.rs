//! Timing: contenders take turns, and each keeps its best.

use std::hint::black_box;
use std::time::{Duration, Instant};

use crate::contender::{Contender, agreed_answer};

/// A turn repeats the batch until it lasts about this long, to dwarf the cost of the clock.
const TURN: Duration = Duration::from_millis(1);
/// Rounds past the minimum are run only while the race has taken less than this.
const BUDGET: Duration = Duration::from_millis(400);
const MIN_ROUNDS: usize = 3;
const MAX_ROUNDS: usize = 25;

/// Inputs laid end to end in one buffer, so that the allocator has no say in the timing.
#[derive(Default)]
pub struct Batch {
    bytes: Vec<u8>,
    spans: Vec<std::ops::Range<usize>>,
}

impl Batch {
    pub fn inputs(&self) -> Vec<&[u8]> {
        self.spans.iter().map(|span| &self.bytes[span.clone()]).collect()
    }
}

impl FromIterator<Vec<u8>> for Batch {
    fn from_iter<I: IntoIterator<Item = Vec<u8>>>(inputs: I) -> Self {
        let mut batch = Self::default();
        for input in inputs {
            let start = batch.bytes.len();
            batch.bytes.extend(input);
            batch.spans.push(start..batch.bytes.len());
        }
        batch
    }
}

/// Each contender's best time for one batch.
pub struct Results {
    /// The sum of the answers, on which all agreed.
    pub answer: u64,
    bytes: usize,
    calls: usize,
    nanoseconds: Vec<(String, f64)>,
}

impl Results {
    /// In GB/s; `None` for a contender that did not run.
    pub fn speed(&self, name: &str) -> Option<f64> {
        Some(self.bytes as f64 / self.time(name)?)
    }

    pub fn nanoseconds_per_call(&self, name: &str) -> Option<f64> {
        Some(self.time(name)? / self.calls as f64)
    }

    /// How many times as fast `name` ran as the fastest of `others`.
    ///
    /// # Panics
    /// If `name` did not run, or none of `others` did.
    pub fn ratio(&self, name: &str, others: &[&str]) -> f64 {
        let best = others.iter().filter_map(|other| self.time(other)).reduce(f64::min);
        best.expect("a rival ran") / self.time(name).expect("the contender ran")
    }

    fn time(&self, name: &str) -> Option<f64> {
        let entry = self.nanoseconds.iter().find(|entry| entry.0 == name)?;
        Some(entry.1)
    }
}

/// Times the contenders, which must agree on the batch, and the baselines, which need not.
pub fn race(
    workload: &str,
    contenders: &[Contender],
    baselines: &[Contender],
    inputs: &[&[u8]],
) -> Results {
    let answer = agreed_answer(workload, contenders, inputs);
    let field: Vec<&Contender> = contenders.iter().chain(baselines).collect();
    let mut best = vec![f64::INFINITY; field.len()];
    let started = Instant::now();
    for round in 0..MAX_ROUNDS {
        if round >= MIN_ROUNDS && started.elapsed() > BUDGET {
            break;
        }
        for (contender, best) in field.iter().zip(&mut best) {
            let repeats = (TURN.as_nanos() as f64 / *best) as u32 + 1;
            let turn = Instant::now();
            for _ in 0..repeats {
                black_box((contender.run)(black_box(inputs)));
            }
            // A coarse clock may read 0, which would ask for endless repeats.
            *best = best.min(turn.elapsed().as_nanos().max(1) as f64 / f64::from(repeats));
        }
    }
    Results {
        answer,
        bytes: inputs.iter().map(|input| input.len()).sum(),
        calls: inputs.len(),
        nanoseconds: field.iter().map(|contender| contender.name.clone()).zip(best).collect(),
    }
}
