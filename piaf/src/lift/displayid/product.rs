//! Identity and text.

use piaf_layouts::displayid::{
    ProductDetails, ProductV1Block, ProductV2Block, SerialNumberBlock, TextBlock,
};

use crate::{
    EdidWarning, ManufactureDate, ManufacturerId, MonitorString, Sink, lift::edid::add_text,
};

/// Overwrites the base block's identity with each part that is given.
pub(super) fn lift_product_v1(block: ProductV1Block<'_>, sink: &mut Sink<'_>) {
    let product = &block.details;
    let manufacturer = ManufacturerId::new(block.vendor.0);
    // Beside a base block, the maker is still known, and the details keep these bytes.
    if manufacturer.is_none() && sink.fields().edid_version.is_none() {
        sink.warn(EdidWarning::InvalidManufacturerId);
    }
    let fields = sink.fields();
    fields.manufacturer = manufacturer.or(fields.manufacturer);
    if manufacturer.is_some() || product.product_code != 0 {
        fields.product_code = Some(product.product_code);
    }
    fields.serial_number = serial_number(product).or(fields.serial_number);
    fields.manufacture_date = date(product).or(fields.manufacture_date);
    fields.display_name = MonitorString::new(product.name).or(fields.display_name);
}

/// The product code belongs to an OUI, not to the base block's maker, so this only fills gaps.
pub(super) fn lift_product_v2(block: ProductV2Block<'_>, sink: &mut Sink<'_>) {
    let (product, fields) = (&block.details, sink.fields());
    fields.product_code.get_or_insert(product.product_code);
    fields.serial_number = fields.serial_number.or(serial_number(product));
    fields.manufacture_date = fields.manufacture_date.or(date(product));
    fields.display_name = fields
        .display_name
        .or_else(|| MonitorString::new(product.name));
}

pub(super) fn serial_number(product: &ProductDetails<'_>) -> Option<u32> {
    (product.serial_number != 0).then_some(product.serial_number)
}

/// Zeros read as the year 2000, before there was DisplayID.
pub(super) fn date(product: &ProductDetails<'_>) -> Option<ManufactureDate> {
    ((product.year, product.week) != (2000, 0))
        .then(|| ManufactureDate::new(product.year, product.week))
}

pub(super) fn lift_serial(block: SerialNumberBlock<'_>, sink: &mut Sink<'_>) {
    let serial = &mut sink.fields().serial_number_string;
    *serial = MonitorString::new(block.text).or(*serial);
}

pub(super) fn lift_text(block: TextBlock<'_>, sink: &mut Sink<'_>) {
    add_text(block.text, sink);
}
