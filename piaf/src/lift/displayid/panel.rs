//! The panel: its parameters, its make, and its place among tiles.

use piaf_layouts::{
    Fraction,
    displayid::{
        DeviceDataBlock, OperatingMode, ParametersV1Block, ParametersV2Block, Tile, TiledV1Block,
        TiledV2Block,
    },
    edid::GammaCode,
};

use super::color::overwrite_chromaticity;
use crate::{
    BacklightType, ColorBitDepth, DisplayFields, DisplayGamma, DisplayIdTiledTopology,
    DisplayIdVendor, EdidWarning, Sink, TileBezel, TileGroup,
};

/// What both versions of the display parameters say.
struct Parameters {
    size_mm: (u16, u16),
    native_pixels: (u16, u16),
    bit_depth: Option<u8>,
    gamma: GammaCode,
}

impl Parameters {
    /// Overwrites the base block's values with those that are given.
    fn overwrite(&self, fields: &mut DisplayFields) {
        if let Some(size_mm) = given(self.size_mm) {
            let overwritten = fields.preferred_image_size_mm.replace(size_mm);
            let facts = &mut fields.displayid_facts;
            if facts.image_size_mm.replace(size_mm).is_none() {
                facts.detailed_timing_size_mm = overwritten;
            }
        }
        fields.native_pixels = given(self.native_pixels).or(fields.native_pixels);
        fields.color_bit_depth = self
            .bit_depth
            .and_then(ColorBitDepth::new)
            .or(fields.color_bit_depth);
        fields.gamma = DisplayGamma::new(self.gamma).or(fields.gamma);
    }
}

fn given((across, down): (u16, u16)) -> Option<(u16, u16)> {
    (across != 0 && down != 0).then_some((across, down))
}

fn nearest_mm(tenths_mm: u16) -> u16 {
    tenths_mm / 10 + u16::from(tenths_mm % 10 >= 5)
}

/// A stored 0 reads as a depth of 1 bit, and is what displays send that give none.
fn given_depth(bits: u8) -> Option<u8> {
    (bits > 1).then_some(bits)
}

pub(super) fn lift_parameters_v1(block: ParametersV1Block, sink: &mut Sink<'_>) {
    let parameters = Parameters {
        size_mm: (
            nearest_mm(block.width_tenths_mm),
            nearest_mm(block.height_tenths_mm),
        ),
        native_pixels: (block.native_width, block.native_height),
        bit_depth: given_depth(block.native_bit_depth),
        gamma: block.gamma,
    };
    parameters.overwrite(sink.fields());
}

pub(super) fn lift_parameters_v2(block: ParametersV2Block, sink: &mut Sink<'_>) {
    let to_mm = |length| {
        if block.is_size_in_mm {
            length
        } else {
            nearest_mm(length)
        }
    };
    let parameters = Parameters {
        size_mm: (to_mm(block.width), to_mm(block.height)),
        native_pixels: (block.native_width, block.native_height),
        bit_depth: block.bit_depth.bits(),
        gamma: block.gamma,
    };
    parameters.overwrite(sink.fields());
    sink.fields().displayid_facts.luminance = Some(block.luminance);
    overwrite_chromaticity(block.primaries, block.white_point, block.is_cie_1976, sink);
}

pub(super) fn lift_device_data(block: DeviceDataBlock, sink: &mut Sink<'_>) {
    match (
        u16::try_from(block.native_width),
        u16::try_from(block.native_height),
    ) {
        (Ok(width @ 2..), Ok(height @ 2..)) => sink.fields().native_pixels = Some((width, height)),
        (Ok(_), Ok(_)) => {}
        _ => sink.warn(EdidWarning::NativePixelsTooLarge),
    }
    let fields = sink.fields();
    fields.display_technology = Some(block.technology);
    fields.display_subtype = Some(block.subtype);
    fields.operating_mode = Some(block.operating_mode);
    fields.backlight_type = Some(backlight_type(&block));
    fields.panel_aspect_ratio_100 = Some(block.aspect_excess_100.into());
    fields.physical_orientation = Some(block.orientation);
    fields.rotation_capability = Some(block.rotation);
    fields.zero_pixel_location = Some(block.zero_pixel);
    fields.scan_direction = Some(block.scan_direction);
    fields.subpixel_layout = Some(block.subpixel_layout);
    fields.pixel_pitch_hundredths_mm = given((
        block.h_pitch_hundredths_mm.into(),
        block.v_pitch_hundredths_mm.into(),
    ));
    fields.pixel_response_time_ms = (block.response_time_ms != 0).then_some(block.response_time_ms);
    fields.color_bit_depth = given_depth(block.bit_depth)
        .and_then(ColorBitDepth::new)
        .or(fields.color_bit_depth);
}

fn backlight_type(block: &DeviceDataBlock) -> BacklightType {
    let has_no_lamp = matches!(
        block.operating_mode,
        OperatingMode::ReflectiveAmbient
            | OperatingMode::TransmissiveAmbient
            | OperatingMode::Emissive
            | OperatingMode::TransparentAmbient
            | OperatingMode::TransparentEmissive
            | OperatingMode::ProjectorEmissive
    );
    match (block.backlight_switchable, block.backlight_dimmable) {
        _ if has_no_lamp => BacklightType::None,
        (false, false) => BacklightType::Fixed,
        (true, false) => BacklightType::Switchable,
        (false, true) => BacklightType::Dimmable,
        (true, true) => BacklightType::SwitchableAndDimmable,
    }
}

pub(super) fn lift_tile_v1(block: TiledV1Block, sink: &mut Sink<'_>) {
    sink.fields().tiled_topology = Some(topology(
        &block.tile,
        DisplayIdVendor::from_letters(block.vendor.0),
    ));
}

pub(super) fn lift_tile_v2(block: TiledV2Block, sink: &mut Sink<'_>) {
    sink.fields().tiled_topology = Some(topology(&block.tile, DisplayIdVendor::Oui(block.vendor)));
}

fn topology(tile: &Tile, vendor: DisplayIdVendor) -> DisplayIdTiledTopology {
    let pixels = |units: u8| Fraction(u16::from(units) * u16::from(tile.bezel_unit_tenths));
    DisplayIdTiledTopology {
        h_tile_count: tile.h_tile_count,
        v_tile_count: tile.v_tile_count,
        h_tile_location: tile.h_tile_location,
        v_tile_location: tile.v_tile_location,
        tile_width: tile.width,
        tile_height: tile.height,
        single_enclosure: tile.single_enclosure,
        when_alone: tile.when_alone,
        when_some_driven: tile.when_some_driven,
        bezel: tile.has_bezel.then(|| TileBezel {
            top: pixels(tile.top_bezel),
            bottom: pixels(tile.bottom_bezel),
            right: pixels(tile.right_bezel),
            left: pixels(tile.left_bezel),
        }),
        group: TileGroup {
            vendor,
            product_code: tile.product_code,
            serial_number: tile.serial_number,
        },
    }
}
