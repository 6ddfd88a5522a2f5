//! The panel, and the optics in front of it.

use alloc::boxed::Box;

use piaf_layouts::displayid::{
    ArVrHeadset, ArVrLayer, BrightnessRangeBlock, DeviceDataBlock, ParametersV1Block,
    ParametersV2Block,
};

use crate::{
    ParametersV1, ParametersV2,
    sink::{Detail, Details, put},
};

impl Detail for ParametersV1Block {
    fn add_to(&self, details: &mut Details) -> bool {
        let parameters = ParametersV1 {
            features: self.features,
            aspect_ratio_100: self.aspect_ratio_100,
            overall_bit_depth: self.overall_bit_depth,
        };
        put(&mut details.displayid().parameters_v1, parameters)
    }
}

impl Detail for ParametersV2Block {
    fn add_to(&self, details: &mut Details) -> bool {
        let parameters = ParametersV2 {
            scan_order: self.scan_order,
            luminance_kind: self.luminance_kind,
            external_speakers: self.external_speakers,
            technology: self.technology,
            prefers_dark_theme: self.prefers_dark_theme && self.revision >= 1,
        };
        let displayid = details.displayid();
        displayid.luminance = Some(self.luminance);
        put(&mut displayid.parameters_v2, parameters)
    }
}

impl Detail for DeviceDataBlock {
    fn add_to(&self, details: &mut Details) -> bool {
        put(
            &mut details.displayid().response_is_white_to_black,
            self.response_is_white_to_black,
        )
    }
}

impl Detail for BrightnessRangeBlock {
    fn add_to(&self, details: &mut Details) -> bool {
        put(&mut details.displayid().brightness_range, self.range)
    }
}

impl Detail for ArVrHeadset {
    fn add_to(&self, details: &mut Details) -> bool {
        put(&mut details.displayid().headset, Box::new(*self))
    }
}

impl Detail for ArVrLayer {
    fn add_to(&self, details: &mut Details) -> bool {
        details.displayid().layers.push(*self);
        true
    }
}
