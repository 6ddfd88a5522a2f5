//! The ten ways in which DisplayID lists timings, and its two bitmaps.

mod codes;
mod compact;
mod detailed;
mod formula;
mod qualifiers;

pub use codes::{CodeTable, DmtBitmapBlock, Type4TimingBlock, Type8TimingBlock, VicBitmapBlock};
pub use compact::{Type2Timing, Type2TimingBlock, Type6ImageSize, Type6Timing, Type6TimingBlock};
pub use detailed::{TimingAxis, Type1Timing, Type1TimingBlock, Type7Timing, Type7TimingBlock};
pub use formula::{
    CvtFormula, Type3Timing, Type3TimingBlock, Type5Formula, Type5Timing, Type5TimingBlock,
    Type9Timing, Type9TimingBlock, Type10Timing, Type10TimingBlock,
};
pub use qualifiers::{StereoSupport, TimingAspect};
