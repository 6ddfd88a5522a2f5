//! The preferred mode and the native one. `methods` says which source wins and why.

use super::Evidence;
use crate::{ModeSources, ScreenSize, VideoMode, Ycbcr420};

type Size = (u16, u16);

const UHD: Size = (3840, 2160);

pub(super) fn size_of(mode: &VideoMode) -> Size {
    (mode.width, mode.height)
}

fn area((width, height): Size) -> u64 {
    u64::from(width) * u64::from(height)
}

/// A size that every source can send, which a display may offer first just to get a picture.
fn is_fail_safe(size: Size) -> bool {
    matches!(
        size,
        (640, 350 | 400 | 480) | (720, 350 | 400) | (720 | 1440, 480 | 576)
    )
}

/// Whether `large` has so many more pixels that `small` cannot be the panel's size.
fn dwarfs(large: Size, small: Size) -> bool {
    area(large) >= 4 * area(small)
}

/// The mode with the highest key, and of equals the first.
fn best<'a, Key: Ord>(
    modes: impl Iterator<Item = &'a VideoMode>,
    key: impl Fn(&VideoMode) -> Key,
) -> Option<&'a VideoMode> {
    modes.min_by_key(|mode| core::cmp::Reverse(key(mode)))
}

impl<'a, Modes: Iterator<Item = &'a VideoMode> + Clone> Evidence<'a, Modes> {
    pub(super) fn preferred_mode(&self) -> Option<&'a VideoMode> {
        let Some(declared) = self.declared_preference() else {
            return self.native_mode();
        };
        let is_far_better = |native: &&VideoMode| {
            declared.height <= 576 && dwarfs(size_of(native), size_of(declared))
        };
        self.native_mode().filter(is_far_better).or(Some(declared))
    }

    pub(super) fn native_mode(&self) -> Option<&'a VideoMode> {
        let declared = self.declared_preference();
        best(self.of_size(self.native_size()?), |mode| {
            (
                mode.sources.contains(ModeSources::NATIVE_RESOLUTION),
                !mode.interlaced,
                declared == Some(mode),
                mode.preferred,
                mode.ycbcr420 != Ycbcr420::Only,
                mode.native,
                mode.sources.intersects(ModeSources::DETAILED),
                mode.refresh_rate.min(60),
            )
        })
    }

    pub(super) fn fastest_native_mode(&self) -> Option<&'a VideoMode> {
        best(self.of_size(self.native_size()?), |mode| {
            (!mode.interlaced, mode.refresh_millihertz)
        })
    }

    fn declared_preference(&self) -> Option<&'a VideoMode> {
        let flagged_by = |source| {
            self.modes
                .clone()
                .filter(move |mode| mode.sources.contains(source))
        };
        let first = self.modes.clone().find(|mode| mode.preferred);
        let tile_size = self.tile_sizes().map(|(tile, _)| tile);
        let whole_pictures = flagged_by(ModeSources::DISPLAYID_PREFERRED)
            .filter(|mode| Some(size_of(mode)) != tile_size);
        (flagged_by(ModeSources::FORMAT_PREFERENCE).next())
            .or_else(|| {
                best(whole_pictures, |mode| {
                    (size_of(mode), !mode.interlaced, mode.refresh_rate.min(60))
                })
            })
            .or(first)
    }

    fn native_size(&self) -> Option<Size> {
        let is_listed = |size: &Size| self.of_size(*size).next().is_some();
        let named = self.largest(|mode| mode.sources.contains(ModeSources::NATIVE_RESOLUTION));
        let tiled = || {
            self.tile_sizes()
                .and_then(|(tile, whole)| [whole, tile].into_iter().find(is_listed))
        };
        named.or_else(tiled).or_else(|| {
            // The widest, since an ultrawide monitor may also prefer 4K, which has more pixels.
            let preferred = self
                .modes
                .clone()
                .filter(|mode| mode.preferred)
                .map(size_of)
                .max();
            let is_not_outdone =
                |size: &Size| preferred.is_none_or(|preferred| size.0 >= preferred.0);
            (self
                .fields
                .native_pixels
                .filter(is_listed)
                .filter(is_not_outdone))
            .or_else(|| self.size_by_modes(preferred))
        })
    }

    /// The native size of a display that does not state it.
    fn size_by_modes(&self, preferred: Option<Size>) -> Option<Size> {
        let is_detailed = |mode: &VideoMode| mode.sources.intersects(ModeSources::DETAILED);
        // A television takes 4096 pixels across, and scales them down.
        let largest = self
            .largest(|mode| is_detailed(mode) || size_of(mode) != (4096, 2160))
            .or_else(|| self.largest(|_| true));
        let declared = preferred.or_else(|| self.largest(|mode| is_detailed(mode) || mode.native));
        let Some(declared) = declared.filter(|size| {
            !(is_fail_safe(*size) && largest.is_some_and(|largest| dwarfs(largest, *size)))
        }) else {
            return largest;
        };
        if declared == (1920, 1080)
            && self.is_television_sized()
            && self.of_size(UHD).next().is_some()
        {
            return Some(UHD);
        }
        let in_displayid = self.largest(|mode| {
            mode.sources.contains(ModeSources::DISPLAYID_DETAILED) && mode.width > 4095
        });
        in_displayid
            .filter(|size| size.0 > declared.0)
            .or(Some(declared))
    }

    /// No desktop monitor with 1080 lines and this shape is 80 cm wide. Receivers give no size.
    fn is_television_sized(&self) -> bool {
        !matches!(
            self.fields.screen_size,
            Some(ScreenSize::Physical {
                width_cm: 17..80,
                ..
            })
        )
    }

    /// The size of this tile and of the whole display.
    pub(super) fn tile_sizes(&self) -> Option<(Size, Size)> {
        let narrow =
            |(width, height): (u32, u32)| u16::try_from(width).ok().zip(u16::try_from(height).ok());
        let tiles = self.fields.tiles()?;
        narrow(tiles.tile_size).zip(narrow(tiles.whole_size))
    }

    fn largest(&self, counts: impl Fn(&VideoMode) -> bool) -> Option<Size> {
        best(self.modes.clone().filter(|mode| counts(mode)), |mode| {
            area(size_of(mode))
        })
        .map(size_of)
    }

    fn of_size(&self, size: Size) -> impl Iterator<Item = &'a VideoMode> {
        self.modes.clone().filter(move |mode| size_of(mode) == size)
    }
}
