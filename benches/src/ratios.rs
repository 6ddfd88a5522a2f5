//! Runs benchmarks under criterion, and then compares pairs of them in turns.

use std::{
    collections::BTreeMap,
    hint::black_box,
    time::{Duration, Instant},
};

use criterion::{Criterion, Throughput};

/// How often the two sides of a comparison take turns.
const TURNS: usize = 301;
/// Long enough to warm the caches, and short enough for both sides to meet the same load.
const TURN_LENGTH: Duration = Duration::from_millis(10);

/// The benchmarks that have run, by group and name.
pub struct Ratios<'a> {
    criterion: Criterion,
    benchmarks: BTreeMap<(String, String), Benchmark<'a>>,
}

struct Benchmark<'a> {
    /// Does the work once for each item.
    pass: Box<dyn Fn() + 'a>,
    items: usize,
}

impl<'a> Ratios<'a> {
    /// Takes criterion's command-line arguments.
    pub fn from_args() -> Self {
        let criterion = Criterion::default()
            .warm_up_time(Duration::from_secs(1))
            .measurement_time(Duration::from_secs(3))
            .sample_size(50)
            .configure_from_args();
        Self {
            criterion,
            benchmarks: BTreeMap::new(),
        }
    }

    /// Times `work` on each item in turn, unless a filter leaves it out.
    pub fn measure<Item>(
        &mut self,
        group: &str,
        name: &str,
        items: &'a [Item],
        work: impl Fn(&Item) + 'a,
    ) {
        let pass = Box::new(move || items.iter().for_each(|item| work(black_box(item))));
        let mut has_run = false;
        self.criterion
            .benchmark_group(group)
            .throughput(Throughput::Elements(items.len() as u64))
            .bench_function(name, |bencher| {
                has_run = true;
                bencher.iter(&pass);
            });
        if has_run {
            let benchmark = Benchmark {
                pass,
                items: items.len(),
            };
            self.benchmarks
                .insert((group.into(), name.into()), benchmark);
        }
    }

    /// Prints the median time of each for one item, and the median and quartiles of their ratio.
    ///
    /// Criterion times one benchmark after the other, and on a shared machine the load changes in
    /// between. So here they take short turns, and each turn gives a ratio.
    pub fn compare(&self, group: &str, slower: &str, faster: &str) {
        let find = |name: &str| self.benchmarks.get(&(group.into(), name.into()));
        let (Some(slow), Some(fast)) = (find(slower), find(faster)) else {
            return;
        };
        let turns: Vec<_> = (0..TURNS)
            .map(|_| (slow.turn_ns(), fast.turn_ns()))
            .collect();
        let [_, slow_ns, _] = quartiles(turns.iter().map(|(slow, _)| *slow));
        let [_, fast_ns, _] = quartiles(turns.iter().map(|(_, fast)| *fast));
        let [low, ratio, high] = quartiles(turns.iter().map(|(slow, fast)| slow / fast));
        println!(
            "{group:<10} {slower:<17} {slow_ns:>9.1} ns / {faster:<16} {fast_ns:>8.1} ns = {ratio:>6.2} ({low:.2} to {high:.2})"
        );
    }
}

impl Benchmark<'_> {
    /// Runs whole passes for one turn, and returns the time for each item.
    fn turn_ns(&self) -> f64 {
        let (start, mut passes) = (Instant::now(), 0);
        while start.elapsed() < TURN_LENGTH {
            (self.pass)();
            passes += 1;
        }
        start.elapsed().as_nanos() as f64 / (passes * self.items) as f64
    }
}

fn quartiles(values: impl Iterator<Item = f64>) -> [f64; 3] {
    let mut sorted: Vec<_> = values.collect();
    sorted.sort_by(f64::total_cmp);
    [1, 2, 3].map(|quarter| sorted[sorted.len() * quarter / 4])
}
