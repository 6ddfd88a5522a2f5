//! Straight answers to what programs ask of a display.
