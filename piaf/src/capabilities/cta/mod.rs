//! What CTA-861 data blocks say.

/// What the answers need of CTA-861, in both pipelines.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct CtaFacts {}
