//! The timings that a display takes besides those that it lists.

pub use piaf_layouts::edid::{CvtAspects, CvtPreferredAspect, CvtScaling, CvtSupport, GtfCurve};

/// The formula by which a source may make further modes within the range limits.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(tag = "type", rename_all = "snake_case")
)]
#[non_exhaustive]
pub enum TimingFormula {
    /// The display names none.
    RangeLimitsOnly,
    /// GTF with its default curve.
    DefaultGtf,
    /// GTF, with this curve for the higher line rates.
    SecondaryGtf(GtfCurve),
    /// CVT, and GTF too.
    Cvt(CvtSupport),
}
