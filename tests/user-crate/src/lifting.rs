//! What Acme's blocks add to the capabilities.

use core::{error::Error, fmt};

use piaf::{CvtBlanking, EdidWarning, Lift, MonitorString, Sink, Timing, VideoMode};

use crate::{Backlight, Calibration, ExtraMode, ExtraModes, Gaming, Label};

/// A warning that every tier can hold.
pub const NO_ZONES: EdidWarning = EdidWarning::Custom("the backlight has no zones");

/// The zones of all backlights together.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Zones(pub u32);

/// A warning of Acme's own type.
#[derive(Debug, PartialEq, Eq)]
pub struct UnusableMode(pub ExtraMode);

impl fmt::Display for UnusableMode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{} has no timing", self.0.width, self.0.height)
    }
}

impl Error for UnusableMode {}

impl Lift for Backlight {
    fn lift(self, sink: &mut Sink<'_>) {
        if self.zones == 0 {
            sink.warn(NO_ZONES);
        }
        #[cfg(feature = "alloc")]
        if let Some(Zones(total)) = sink.attached_mut(0x70) {
            *total += u32::from(self.zones);
        }
    }
}

impl ExtraMode {
    fn to_mode(self) -> Option<VideoMode> {
        let [width, height, hz] = [self.width, self.height, self.refresh_hz].map(u32::from);
        Timing::cvt(width, height, hz, false, CvtBlanking::ReducedV1)?
            .to_mode()
            .ok()
    }
}

impl Lift for ExtraModes<'_> {
    fn lift(self, sink: &mut Sink<'_>) {
        for (extra, bytes) in self.modes.with_bytes() {
            sink.focus(bytes);
            match extra.to_mode() {
                Some(mode) => sink.add_mode(mode),
                #[cfg(feature = "alloc")]
                None => sink.warn_custom(UnusableMode(extra)),
                #[cfg(not(feature = "alloc"))]
                None => sink.warn(EdidWarning::InvalidTiming),
            }
        }
    }
}

impl Lift for Gaming {
    fn lift(self, sink: &mut Sink<'_>) {
        if let Some(mode) = VideoMode::from_vic(self.vic) {
            sink.add_mode(mode);
        }
    }
}

impl Lift for Label {
    fn lift(self, sink: &mut Sink<'_>) {
        sink.fields().display_name = MonitorString::new(self.model.as_text());
    }
}

impl Lift for Calibration {
    fn lift(self, sink: &mut Sink<'_>) {
        if let Some(mut mode) = VideoMode::from_dmt(self.dmt_id) {
            mode.preferred = true;
            sink.add_mode(mode);
        }
    }
}
