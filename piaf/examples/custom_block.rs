//! A vendor's DisplayID block: declared, written, read, inspected and lifted.

use piaf::{ExtensionLibrary, Layout, Lift, Sink, VideoMode, capabilities_from_edid, parse_edid};
use piaf::{inspect::Tree, layouts::edid::BaseBlock, write::EdidBuilder};

/// Acme's backlight block. This declaration is its decoder, encoder and inspector.
#[derive(Debug, Layout)]
#[layout(displayid_block(tag = 0x7E, oui = 0x123456))]
struct AcmeBacklight {
    #[layout(bytes = 6..=7, bits = 0..=11)]
    zones: u16,
    #[layout(byte = 8)]
    strobed_vic: u8,
}

impl Lift for AcmeBacklight {
    fn lift(self, sink: &mut Sink<'_>) {
        if let Some(mode) = VideoMode::from_vic(self.strobed_vic) {
            sink.add_mode(mode);
        }
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let block = AcmeBacklight {
        zones: 1152,
        strobed_vic: 63,
    };
    let mut edid = EdidBuilder::new(BaseBlock::default());
    let bytes = edid.push(&block)?.build()?;

    let mut library = ExtensionLibrary::with_standard_handlers();
    library.register_lift::<AcmeBacklight>();
    let parsed = parse_edid(&bytes, &library)?;

    for block in parsed.blocks::<AcmeBacklight>() {
        println!("{:?}\n", block?);
    }
    println!("{}", Tree::new(&parsed, &library).roots()[1]);
    for mode in capabilities_from_edid(&parsed, &library).iter_modes() {
        println!("{}x{}@{}Hz", mode.width, mode.height, mode.refresh_rate);
    }
    Ok(())
}
