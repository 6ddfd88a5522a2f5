//! The optics of an AR or VR headset.

use crate::{Fraction, Layout};

/// AR/VR head-mounted display (DisplayID 2.1, tag 0x2C).
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[derive(Debug, Clone, Copy, Default, PartialEq, Layout)]
#[layout(displayid_block(tag = 0x2C), size = 82)]
#[non_exhaustive]
pub struct ArVrHeadset {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// Two layers can be interleaved in one stream.
    #[layout(byte = 3, bit = 0)]
    pub layer_interleaving: bool,
    /// Two layers can share an extended frame in one stream.
    #[layout(byte = 3, bit = 1)]
    pub extended_frame: bool,
    /// When layers are interleaved, the eyes are stacked, not side by side.
    #[layout(byte = 3, bit = 4)]
    pub interleaving_is_stacked: bool,
    /// The code of the arrangement in an extended frame.
    #[layout(byte = 3, bits = 5..=6)]
    pub extended_frame_arrangement: u8,
    /// The number of displays.
    #[layout(byte = 4, bits = 0..=3, plus = 1)]
    pub display_count: u8,
    /// The number of streams.
    #[layout(byte = 4, bits = 4..=7, plus = 1)]
    pub stream_count: u8,
    /// The number of layers.
    #[layout(byte = 5, bits = 0..=3, plus = 1)]
    pub layer_count: u8,
    /// Layer metadata can be sent in the first line.
    #[layout(byte = 5, bit = 4)]
    pub metadata_in_first_line: bool,
    /// Layer metadata can be sent in a secondary data packet.
    #[layout(byte = 5, bit = 5)]
    pub metadata_in_sdp: bool,
    /// The replication factor.
    #[layout(byte = 5, bits = 6..=7)]
    pub replication: Replication,
    /// Where the lenses distort least.
    #[layout(bytes = 6..=17)]
    pub low_distortion_area: LowDistortionArea,
    /// The code of the right eye's rotation.
    #[layout(byte = 18, bits = 0..=2)]
    pub right_eye_rotation: u8,
    /// The code of the left eye's rotation.
    #[layout(byte = 18, bits = 4..=6)]
    pub left_eye_rotation: u8,
    /// The diameter of the right lens in cm.
    #[layout(bytes = 19..=20)]
    pub right_lens_diameter_cm: Fraction<u16, 8192>,
    /// The diameter of the left lens in cm.
    #[layout(bytes = 21..=22)]
    pub left_lens_diameter_cm: Fraction<u16, 8192>,
    /// The angle between the two optical axes in radians.
    #[layout(bytes = 23..=24)]
    pub interocular_angle_rad: Fraction<u16, 8192>,
    /// The lenses can be moved.
    #[layout(byte = 25, bit = 0)]
    pub lenses_adjustable: bool,
    /// The code of the way in which they move.
    #[layout(byte = 25, bits = 1..=2)]
    pub lens_motion: u8,
    /// The headset reports the distance between the lenses.
    #[layout(byte = 25, bit = 3)]
    pub lens_distance_available: bool,
    /// The headset can use the wearer's interpupillary distance (IPD).
    #[layout(byte = 25, bit = 4)]
    pub ipd_useful: bool,
    /// The least lens adjustment in cm.
    #[layout(bytes = 26..=27)]
    pub lens_adjustment_min_cm: Fraction<u16, 8192>,
    /// The range of lens adjustment in cm.
    #[layout(bytes = 28..=29)]
    pub lens_adjustment_range_cm: Fraction<u16, 8192>,
    /// The offset of the IPD's centre in cm.
    #[layout(bytes = 30..=31)]
    pub ipd_center_offset_cm: Fraction<i16, 8192>,
    /// The least IPD in cm.
    #[layout(bytes = 32..=33)]
    pub ipd_min_cm: Fraction<u16, 8192>,
    /// The range of IPDs in cm.
    #[layout(bytes = 34..=35)]
    pub ipd_range_cm: Fraction<u16, 8192>,
    /// The distances that the headset reports.
    #[layout(byte = 36, bits = 0..=3)]
    pub distances: HeadsetDistances,
    /// Foveated rendering works with one stream.
    #[layout(byte = 37, bit = 0)]
    pub foveated_single_stream: bool,
    /// Foveated rendering works with two streams.
    #[layout(byte = 37, bit = 1)]
    pub foveated_dual_stream: bool,
    /// The horizontal field of view in radians.
    #[layout(bytes = 38..=39)]
    pub horizontal_fov_rad: Fraction<u16, 8192>,
    /// The right eye's field of view.
    #[layout(bytes = 40..=47)]
    pub right_fov: FieldOfView,
    /// The left eye's field of view.
    #[layout(bytes = 48..=55)]
    pub left_fov: FieldOfView,
    /// The right focal length in pixels per radian.
    #[layout(bytes = 56..=59)]
    pub right_focal_length: Fraction<u32, 65536>,
    /// The left focal length in pixels per radian.
    #[layout(bytes = 60..=63)]
    pub left_focal_length: Fraction<u32, 65536>,
    /// The right eye's centre of projection.
    #[layout(bytes = 64..=71)]
    pub right_projection_center: ProjectionCenter,
    /// The left eye's centre of projection.
    #[layout(bytes = 72..=79)]
    pub left_projection_center: ProjectionCenter,
    /// The streams that layer 0 takes.
    #[layout(byte = 80, bits = 0..=1)]
    pub layer_0_streams: LayerStreams,
    /// The streams that layer 1 takes.
    #[layout(byte = 80, bits = 2..=3)]
    pub layer_1_streams: LayerStreams,
}

/// The rectangle of each eye's image that a headset's lens distorts least, in pixels.
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct LowDistortionArea {
    /// Its x for the right eye.
    #[layout(bytes = 0..=1)]
    pub right_x: u16,
    /// Its y for the right eye.
    #[layout(bytes = 2..=3)]
    pub right_y: u16,
    /// Its x for the left eye.
    #[layout(bytes = 4..=5)]
    pub left_x: u16,
    /// Its y for the left eye.
    #[layout(bytes = 6..=7)]
    pub left_y: u16,
    /// Its width.
    #[layout(bytes = 8..=9)]
    pub width: u16,
    /// Its height.
    #[layout(bytes = 10..=11)]
    pub height: u16,
}

/// How far one eye sees in each direction.
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct FieldOfView {
    /// To the right, in radians.
    #[layout(bytes = 0..=1)]
    pub right_rad: Fraction<u16, 8192>,
    /// To the left, in radians.
    #[layout(bytes = 2..=3)]
    pub left_rad: Fraction<u16, 8192>,
    /// Upward, in radians.
    #[layout(bytes = 4..=5)]
    pub up_rad: Fraction<u16, 8192>,
    /// Downward, in radians.
    #[layout(bytes = 6..=7)]
    pub down_rad: Fraction<u16, 8192>,
}

/// One eye's centre of projection.
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[derive(Debug, Clone, Copy, Default, PartialEq, Layout)]
#[non_exhaustive]
pub struct ProjectionCenter {
    /// Its vertical position.
    #[layout(bytes = 0..=3)]
    pub y: f32,
    /// Its horizontal position.
    #[layout(bytes = 4..=7)]
    pub x: f32,
}

/// A headset's replication factor.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum Replication {
    /// 1.
    #[default]
    None,
    /// 4.
    Four,
    /// 8.
    Eight,
    /// 16.
    Sixteen,
}

/// The number of streams that a layer takes.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum LayerStreams {
    /// The layer is not used.
    #[default]
    None,
    /// One.
    One,
    /// Two.
    Two,
    /// One or two.
    Either,
}

bitflags::bitflags! {
    /// The distances that a headset reports.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct HeadsetDistances: u8 {
        /// To the right display.
        const RIGHT_DISPLAY = 1 << 0;
        /// To the left display.
        const LEFT_DISPLAY = 1 << 1;
        /// To the right eye.
        const RIGHT_EYE = 1 << 2;
        /// To the left eye.
        const LEFT_EYE = 1 << 3;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn headset() {
        // Each byte holds its own offset, so a value shows where it was read.
        let mut bytes: [u8; 82] = core::array::from_fn(|offset| offset.try_into().unwrap());
        bytes[..3].copy_from_slice(&[0x2C, 0, 79]);
        bytes[30..32].copy_from_slice(&[0x00, 0xF0]);
        let headset = round_trip::<ArVrHeadset>(&bytes);
        assert_eq!(
            (
                headset.display_count,
                headset.stream_count,
                headset.layer_count
            ),
            (5, 1, 6)
        );
        assert_eq!(headset.low_distortion_area.height, 0x1110);
        assert_eq!(headset.ipd_center_offset_cm, Fraction(-4096));
        assert_eq!(
            (headset.right_fov.right_rad.0, headset.left_fov.down_rad.0),
            (0x2928, 0x3736)
        );
        assert_eq!(headset.left_focal_length.0, 0x3F3E3D3C);
        assert_eq!(headset.left_projection_center.x.to_bits(), 0x4F4E4D4C);
    }
}
