//! Colours and transfer curves.

use alloc::vec::Vec;

use piaf_layouts::{
    Fraction,
    displayid::{
        ColorBlock, InterfaceFeaturesBlock, SampledCurve, TransferBlock, TransferEncoding,
    },
};

use crate::{
    ColorCharacteristics, DisplayIdTransferCharacteristic, InterfaceFeatures, TransferCurve,
    lift::displayid::color::cie_1931,
    sink::{Detail, Details, put},
};

impl Detail for ColorBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        let convert = |point| cie_1931(point, self.is_cie_1976);
        details.displayid().colors.push(ColorCharacteristics {
            standard_space: self.standard_space,
            primaries: self.primaries.iter().map(convert).collect(),
            white_points: self.white_points.iter().map(convert).collect(),
            temporal: self.temporal,
            transfer_id: self.transfer_id,
        });
        true
    }
}

impl Detail for TransferBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        let characteristic = if let Some(curves) = self.sampled {
            let rgb = |[red, green, blue]: [_; 3]| TransferCurve::Rgb { red, green, blue };
            assign(
                self,
                curves.iter().map(samples).collect(),
                TransferCurve::Luminance,
                rgb,
            )
        } else {
            let curves = self.parametric.unwrap_or_default().iter().collect();
            let rgb =
                |[red, green, blue]: [_; 3]| TransferCurve::ParametricRgb { red, green, blue };
            assign(self, curves, TransferCurve::Parametric, rgb)
        };
        let Some(characteristic) = characteristic else {
            return false;
        };
        if details.transfer_characteristic.is_some() {
            details
                .displayid()
                .further_transfer_characteristics
                .push(characteristic);
        } else {
            details.transfer_characteristic = Some(characteristic);
        }
        true
    }
}

fn samples(curve: SampledCurve<'_>) -> Vec<f32> {
    let scaled = |sample| {
        Fraction::<u16, { SampledCurve::FULL_SCALE as u32 }>(sample)
            .to_f32()
            .min(1.0)
    };
    curve.samples().map(scaled).collect()
}

/// Gives each curve of a block its role. `None` if there is no curve.
fn assign<T>(
    block: &TransferBlock<'_>,
    curves: Vec<T>,
    single: fn(T) -> TransferCurve,
    rgb: fn([T; 3]) -> TransferCurve,
) -> Option<DisplayIdTransferCharacteristic> {
    let mut curves = curves.into_iter();
    let has_white = block.encoding.contains(TransferEncoding::WHITE_FIRST);
    let has_rgb = block.encoding.contains(TransferEncoding::PER_PRIMARY)
        && curves.len() >= 3 + usize::from(has_white);
    let white = if has_rgb && has_white {
        curves.next().map(single)
    } else {
        None
    };
    let curve = if has_rgb {
        rgb([curves.next()?, curves.next()?, curves.next()?])
    } else {
        single(curves.next()?)
    };
    Some(DisplayIdTransferCharacteristic {
        id: block.id,
        curve,
        white,
        further: curves.map(single).collect(),
    })
}

impl Detail for InterfaceFeaturesBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        let features = InterfaceFeatures {
            rgb_depths: self.rgb_depths,
            ycbcr444_depths: self.ycbcr444_depths,
            ycbcr422_depths: self.ycbcr422_depths,
            ycbcr420_depths: self.ycbcr420_depths,
            min_ycbcr420_pixel_rate_khz: self.min_ycbcr420_pixel_rate_khz,
            audio_rates: self.audio_rates,
            standard_encodings: self.standard_encodings,
            further_encodings: self.further_encodings.unwrap_or_default().iter().collect(),
        };
        put(&mut details.displayid().interface_features, features)
    }
}
