//! Codes that several kinds of timing descriptor share.

use crate::Layout;

/// Whether a timing carries a stereo image.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum StereoSupport {
    /// It never does.
    #[default]
    Mono,
    /// It always does.
    Stereo,
    /// The user switches between mono and stereo.
    UserChoice,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

/// The shape of a timing's image.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum TimingAspect {
    /// 1:1.
    Square,
    /// 5:4.
    Ratio5x4,
    /// 4:3.
    Ratio4x3,
    /// 15:9.
    Ratio15x9,
    /// 16:9.
    Ratio16x9,
    /// 16:10.
    Ratio16x10,
    /// 64:27.
    Ratio64x27,
    /// 256:135.
    Ratio256x135,
    /// Not stated.
    #[default]
    Undefined,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

impl TimingAspect {
    /// Width and height in proportion, if the code names a ratio.
    pub const fn ratio(self) -> Option<(u16, u16)> {
        Some(match self {
            Self::Square => (1, 1),
            Self::Ratio5x4 => (5, 4),
            Self::Ratio4x3 => (4, 3),
            Self::Ratio15x9 => (15, 9),
            Self::Ratio16x9 => (16, 9),
            Self::Ratio16x10 => (16, 10),
            Self::Ratio64x27 => (64, 27),
            Self::Ratio256x135 => (256, 135),
            Self::Undefined | Self::Reserved(_) => return None,
        })
    }
}
