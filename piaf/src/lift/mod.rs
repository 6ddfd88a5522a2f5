//! From raw structs to modes and capability fields, a folder for each standard.

pub(crate) mod cta;
pub(crate) mod displayid;
pub(crate) mod edid;
