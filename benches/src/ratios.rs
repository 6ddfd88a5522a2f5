//! Runs benchmarks under criterion and keeps their times, to compare them within one run.

use std::{
    collections::BTreeMap,
    hint::black_box,
    time::{Duration, Instant},
};

use criterion::{Criterion, Throughput};

/// The time for each item, in nanoseconds, of every sample of every benchmark.
pub struct Ratios {
    criterion: Criterion,
    samples: BTreeMap<(String, String), Vec<f64>>,
}

impl Ratios {
    /// Takes criterion's command-line arguments.
    pub fn from_args() -> Self {
        let criterion = Criterion::default()
            .warm_up_time(Duration::from_secs(1))
            .measurement_time(Duration::from_secs(3))
            .sample_size(50)
            .configure_from_args();
        Self {
            criterion,
            samples: BTreeMap::new(),
        }
    }

    /// Times `work` on each item in turn.
    pub fn measure<Item>(&mut self, group: &str, name: &str, items: &[Item], work: impl Fn(&Item)) {
        let samples = self
            .samples
            .entry((group.to_owned(), name.to_owned()))
            .or_default();
        let mut group = self.criterion.benchmark_group(group);
        group.throughput(Throughput::Elements(items.len() as u64));
        group.bench_function(name, |bencher| {
            bencher.iter_custom(|rounds| {
                let start = Instant::now();
                for _ in 0..rounds {
                    items.iter().for_each(|item| work(black_box(item)));
                }
                let elapsed = start.elapsed();
                samples.push(elapsed.as_nanos() as f64 / (rounds as f64 * items.len() as f64));
                elapsed
            });
        });
    }

    /// Prints the two median times and their ratio, unless a filter left one out.
    pub fn compare(&self, group: &str, slower: &str, faster: &str) {
        if let (Some(slow), Some(fast)) =
            (self.median_ns(group, slower), self.median_ns(group, faster))
        {
            println!(
                "{group:<10} {slower:<24} {slow:>10.1} ns / {faster:<24} {fast:>9.1} ns = {:>7.2}",
                slow / fast
            );
        }
    }

    fn median_ns(&self, group: &str, name: &str) -> Option<f64> {
        let mut samples = self
            .samples
            .get(&(group.to_owned(), name.to_owned()))?
            .clone();
        samples.sort_by(f64::total_cmp);
        samples.get(samples.len() / 2).copied()
    }
}
