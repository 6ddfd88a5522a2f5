//! What DisplayID blocks say.
