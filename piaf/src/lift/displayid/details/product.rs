//! Identity, text and vendors' data.

use piaf_layouts::displayid::{
    AppleBlock, ContainerIdBlock, ProductDetails, ProductV1Block, ProductV2Block, SectionHeader,
    SerialNumberBlock, TextBlock, VesaBlock,
};

use crate::{
    AppleData, DisplayIdProduct, DisplayIdVendor, MonitorString,
    capabilities::whole_text,
    lift::displayid::product::{date, serial_number},
    sink::{Detail, Details, put},
};

impl Detail for SectionHeader {
    fn add_to(&self, details: &mut Details) -> bool {
        let displayid = details.displayid();
        (displayid.version, displayid.product_type) = (self.version, self.product_type);
        true
    }
}

impl Detail for ProductV1Block<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        put(
            &mut details.displayid().product,
            product(DisplayIdVendor::from_letters(self.vendor.0), &self.details),
        )
    }
}

impl Detail for ProductV2Block<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        put(
            &mut details.displayid().product,
            product(DisplayIdVendor::Oui(self.vendor), &self.details),
        )
    }
}

fn product(vendor: DisplayIdVendor, product: &ProductDetails<'_>) -> DisplayIdProduct {
    DisplayIdProduct {
        vendor,
        product_code: product.product_code,
        serial_number: serial_number(product),
        manufacture_date: date(product),
        name: MonitorString::new(product.name),
    }
}

impl Detail for SerialNumberBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        details.displayid().serial_number_string = whole_text(self.text);
        true
    }
}

impl Detail for TextBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        details.displayid().texts.extend(whole_text(self.text));
        true
    }
}

impl Detail for ContainerIdBlock {
    fn add_to(&self, details: &mut Details) -> bool {
        put(&mut details.displayid().container_id, self.id)
    }
}

impl Detail for VesaBlock {
    fn add_to(&self, details: &mut Details) -> bool {
        put(&mut details.displayid().vesa, *self)
    }
}

impl Detail for AppleBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        let apple = AppleData {
            kind: self.kind,
            version: self.version,
            data: self.data.into(),
        };
        details.displayid().apple.push(apple);
        true
    }
}
