//! Whether a display takes a mode that it does not list.

use crate::{DisplayFields, VideoMode};

/// One set of range limits: the base block's descriptor, or a DisplayID block 0x09 or 0x25.
///
/// A lower limit that is not given is 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct RangeLimits {
    /// The least refresh rate.
    pub min_hz: u16,
    /// The greatest refresh rate.
    pub max_hz: u16,
    /// The least line rate.
    pub min_h_rate_khz: u16,
    /// The greatest line rate.
    pub max_h_rate_khz: Option<u16>,
    /// The least pixel clock.
    pub min_pixel_clock_khz: u32,
    /// The greatest pixel clock.
    pub max_pixel_clock_khz: Option<u32>,
    /// The least horizontal blanking in pixels.
    pub min_h_blank: u16,
    /// The least vertical blanking in lines.
    pub min_v_blank: u16,
    /// Interlaced modes are not ruled out.
    pub interlaced: bool,
}

impl RangeLimits {
    /// Limits that every mode meets.
    pub(crate) const OPEN: Self = Self {
        min_hz: 0,
        max_hz: u16::MAX,
        min_h_rate_khz: 0,
        max_h_rate_khz: None,
        min_pixel_clock_khz: 0,
        max_pixel_clock_khz: None,
        min_h_blank: 0,
        min_v_blank: 0,
        interlaced: true,
    };

    /// Whether a mode is within these limits.
    ///
    /// Rates count to the nearest Hz and kHz, as the limits are stored: 59.94 Hz meets a least rate
    /// of 60. A mode without a timing is checked by its refresh rate alone.
    pub fn contains(&self, mode: &VideoMode) -> bool {
        let is_between = |value: u32, min: u32, max: Option<u32>| {
            min <= value && max.is_none_or(|max| value <= max)
        };
        let clock_fits = |khz| is_between(khz, self.min_pixel_clock_khz, self.max_pixel_clock_khz);
        let line_rate_fits = |hz: u32| {
            is_between(
                hz.saturating_add(500) / 1000,
                self.min_h_rate_khz.into(),
                self.max_h_rate_khz.map(u32::from),
            )
        };
        (self.min_hz..=self.max_hz).contains(&mode.refresh_rate)
            && (self.interlaced || !mode.interlaced)
            && mode.pixel_clock_khz.is_none_or(clock_fits)
            && mode.line_rate_hz().is_none_or(line_rate_fits)
            && mode.to_kms().is_none_or(|kms| {
                kms.htotal.saturating_sub(kms.hdisplay) >= self.min_h_blank
                    && kms.vtotal.saturating_sub(kms.vdisplay) >= self.min_v_blank
            })
    }

    /// Whether some mode can meet them.
    pub(crate) fn is_sound(&self) -> bool {
        self.max_hz != 0
            && self.min_hz <= self.max_hz
            && self
                .max_h_rate_khz
                .is_none_or(|max| max != 0 && self.min_h_rate_khz <= max)
            && self
                .max_pixel_clock_khz
                .is_none_or(|max| self.min_pixel_clock_khz <= max)
    }
}

impl DisplayFields {
    /// Each set of range limits that the display declares, the base block's first. Limits that no
    /// mode can meet are left out.
    pub fn range_limits(&self) -> impl Iterator<Item = RangeLimits> + Clone {
        let further = self.displayid_facts.further_limits.iter().copied();
        self.base_block_limits().into_iter().chain(further)
    }

    /// Whether a mode is within the display's [range limits](Self::range_limits); `None` if it
    /// declares none.
    ///
    /// One set that contains the mode is enough, since DisplayID adds ranges that the base block
    /// cannot express. Do not filter the listed modes by it: displays list modes outside their own
    /// limits, and show them.
    pub fn within_limits(&self, mode: &VideoMode) -> Option<bool> {
        self.range_limits()
            .map(|limits| limits.contains(mode))
            .reduce(|any, this| any || this)
    }

    pub(crate) fn base_block_limits(&self) -> Option<RangeLimits> {
        if let Some(saved) = self.displayid_facts.saved_limits {
            return saved.0;
        }
        let limits = RangeLimits {
            min_hz: self.min_v_rate?,
            max_hz: self.max_v_rate?,
            min_h_rate_khz: self.min_h_rate_khz.unwrap_or(0),
            max_h_rate_khz: self.max_h_rate_khz,
            max_pixel_clock_khz: self.max_pixel_clock_mhz.map(|mhz| u32::from(mhz) * 1000),
            ..RangeLimits::OPEN
        };
        limits.is_sound().then_some(limits)
    }
}
