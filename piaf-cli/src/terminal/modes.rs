//! The modes as a compact table, as a full one, and as modelines.

use super::{
    layout::{INDENT, fold, headed, labelled, sections, table},
    style::{ASIDE, GOOD, HEADING, LABEL, paint},
};
use crate::{
    escape::printable,
    input::Display,
    overview::{Overview, Rate, Resolution, TIMING_COLUMNS, count, resolutions, timing_cells},
};

/// A row of refresh rates for each resolution.
pub(super) fn compact(overview: &Overview) -> Vec<String> {
    let resolutions = resolutions(overview);
    let has = |mark: fn(&Rate) -> bool| resolutions.iter().flat_map(|row| &row.rates).any(mark);
    let legend = [
        Some("in Hz"),
        has(|rate| rate.is_preferred).then_some("* preferred"),
        has(|rate| rate.needs_420).then_some("^ only as YCbCr 4:2:0"),
    ];
    let legend: Vec<_> = legend.into_iter().flatten().collect();
    let row = |Resolution { size, rates }: &Resolution| {
        let rates: Vec<_> = rates.iter().map(marked).collect();
        (paint(LABEL, size), rates.join(" "))
    };
    let rows: Vec<_> = resolutions.iter().map(row).collect();
    headed(
        heading(overview, &legend.join(", ")),
        fold(&labelled(&rows)),
    )
}

fn marked(rate: &Rate) -> String {
    let text = format!("{}{}", rate.hertz, if rate.needs_420 { "^" } else { "" });
    if rate.is_preferred {
        paint(GOOD.bold(), text + "*")
    } else {
        text
    }
}

/// A row for each mode.
pub(super) fn full(overview: &Overview) -> Vec<String> {
    if overview.modes.is_empty() {
        return Vec::new();
    }
    let headings = TIMING_COLUMNS.map(|heading| paint(LABEL, heading));
    let rows = overview.modes.iter().map(timing_cells);
    let rows: Vec<_> = [headings].into_iter().chain(rows).collect();
    let lines = table(&rows)
        .into_iter()
        .map(|line| format!("{INDENT}{line}"));
    headed(
        heading(overview, "porches are front/sync/back"),
        lines.collect(),
    )
}

fn heading(overview: &Overview, legend: &str) -> String {
    let count = paint(HEADING, count(overview.modes.len(), "mode"));
    format!("{count} {}", paint(ASIDE, format_args!("({legend})")))
}

/// Lines for `xorg.conf`, so all that is no modeline is a comment.
pub(crate) fn modelines(display: &Display) -> String {
    let overview = Overview::new(display);
    let comment = |text: String| paint(ASIDE, format_args!("# {text}"));
    let origin = display.origin.to_string();
    let mut lines = vec![comment(format!(
        "{}: {}",
        overview.title,
        printable(&origin)
    ))];
    for warning in &overview.warnings {
        lines.push(comment(format!(
            "{}: {}",
            warning.severity_label(),
            warning.message
        )));
    }
    // A modeline has no borders, so two timings may give the same.
    for modes in overview
        .modes
        .chunk_by(|a, b| a.modeline().is_some() && a.modeline() == b.modeline())
    {
        if modes.iter().any(|mode| overview.prefers(mode)) {
            lines.push(comment("preferred:".into()));
        }
        lines.push(match modes[0].modeline() {
            Some(modeline) => modeline.to_string(),
            None => comment(format!(
                "{} has no timing that a modeline can hold",
                modes[0]
            )),
        });
    }
    sections([lines])
}
