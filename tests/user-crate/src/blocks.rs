//! One struct for each way that a block can be found.

use piaf::{
    Layout,
    layouts::{PaddedText, Repeat, bitflags::bitflags},
};

/// A DisplayID block that is found by its vendor's OUI.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x7E, oui = 0x123456))]
pub struct Backlight {
    /// The number of zones that dim by themselves.
    #[layout(bytes = 6..=7, bits = 0..=11)]
    pub zones: u16,
    /// Where the light comes from.
    #[layout(byte = 7, bits = 4..=5)]
    pub dimming: Dimming,
    /// The peak luminance in cd/m². Early displays leave it out.
    #[layout(byte = 8, times = 10)]
    pub peak_luminance: Option<u16>,
}

/// Where the light comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Layout)]
pub enum Dimming {
    /// The edges.
    Edge,
    /// Behind the panel.
    FullArray,
    /// A code that Acme has not assigned.
    #[layout(other)]
    Reserved(u8),
}

/// A DisplayID block that is found by its tag, and borrows a list.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x50))]
pub struct ExtraModes<'a> {
    /// The modes.
    #[layout(bytes = 3..)]
    pub modes: Repeat<'a, ExtraMode>,
}

/// A mode with reduced blanking.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Layout)]
pub struct ExtraMode {
    /// The width in pixels.
    #[layout(bytes = 0..=1)]
    pub width: u16,
    /// The height in lines.
    #[layout(bytes = 2..=3)]
    pub height: u16,
    /// The refresh rate in Hz.
    #[layout(byte = 4, plus = 1)]
    pub refresh_hz: u16,
}

/// A CTA block that is found by its vendor's OUI.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Layout)]
#[layout(cta_block(tag = 3, oui = 0x123456))]
pub struct Gaming {
    /// The video code to use for games.
    #[layout(byte = 4)]
    pub vic: u8,
}

/// A CTA block that is found by its extended tag.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Layout)]
#[layout(cta_block(extended_tag = 0x60))]
pub struct Lighting {
    /// What the lights on the back can do.
    #[layout(byte = 2, bits = 0..=1)]
    pub effects: Effects,
}

bitflags! {
    /// What the lights on the back can do.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, Layout)]
    #[layout(flags)]
    pub struct Effects: u8 {
        /// They fade in and out.
        const PULSE = 1 << 0;
        /// They follow the picture.
        const AMBIENT = 1 << 1;
    }
}

/// A display descriptor with a built-in tag, that of free text. Acme puts the model there.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Layout)]
#[layout(descriptor(tag = 0xFE))]
pub struct Label {
    /// The name of the model.
    #[layout(bytes = 5..=17)]
    pub model: PaddedText<13>,
}

/// A whole extension.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Layout)]
#[layout(extension(tag = 0xFF))]
pub struct Calibration {
    /// The DMT ID of the mode that the display was calibrated in.
    #[layout(byte = 1)]
    pub dmt_id: u8,
}
