use piaf::Layout;

#[derive(Layout)]
#[layout(displayid_block(oui = 0x123456))]
struct NoTag {}

#[derive(Layout)]
#[layout(cta_block(tag = 3, extended_tag = 1))]
struct BothTags {}

#[derive(Layout)]
#[layout(cta_block(tag = 3, oui = 0x12345678))]
struct WideOui {}

#[derive(Layout)]
#[layout(displayid_block(tag = 0x100))]
struct WideTag {}

#[derive(Layout)]
#[layout(cta_block(tag = 8))]
struct NoSuchTag {}

#[derive(Layout)]
#[layout(cta_block(tag = 2, oui = 0x123456))]
struct NoCtaVendor {}

#[derive(Layout)]
#[layout(displayid_block(tag = 0x03, oui = 0x123456))]
struct NoVendor {}

fn main() {}
