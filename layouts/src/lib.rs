//! Wire structures.

#![no_std]
