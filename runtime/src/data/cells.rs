//! Arrays of numbers, stored as byte strings because rustc reads those far faster than arrays.

/// Starts a table on a cache line. Speed depends on this; soundness does not.
#[repr(C, align(64))]
pub struct Aligned<T>(pub T);

/// An array of little-endian numbers, each `width` bytes wide.
#[derive(Clone, Copy)]
pub struct Cells {
    /// The numbers, end to end.
    pub bytes: &'static [u8],
    /// 1, 2 or 4.
    pub width: u8,
}

/// [`Cells::get`] with one call fewer, or with none if it is given the length of the bytes. rustc's
/// limit on a constant counts calls.
macro_rules! cell {
    ($cells:expr, $index:expr) => {
        cell!($cells, $cells.bytes.len(), $index)
    };
    ($cells:expr, $len:expr, $index:expr) => {{
        let (bytes, len, index): (&[u8], usize, usize) = ($cells.bytes, $len, $index);
        match $cells.width {
            1 if index < len => bytes[index] as u32,
            2 if index < len / 2 => bytes[2 * index] as u32 | (bytes[2 * index + 1] as u32) << 8,
            4 if index < len / 4 => {
                let low = bytes[4 * index] as u32 | (bytes[4 * index + 1] as u32) << 8;
                low | (bytes[4 * index + 2] as u32) << 16 | (bytes[4 * index + 3] as u32) << 24
            }
            _ => 0,
        }
    }};
}

pub(super) use cell;

impl Cells {
    /// No numbers.
    pub const EMPTY: Self = Self { bytes: &[], width: 1 };

    /// The number at `index`, or 0 past the end.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub(crate) const fn get(&self, index: usize) -> u32 {
        cell!(self, index)
    }

    #[inline(always)]
    pub(crate) const fn len(&self) -> usize {
        self.bytes.len() / if self.width == 0 { 1 } else { self.width as usize }
    }
}

/// One number of an array whose width is known at compile time.
#[inline(always)]
pub(crate) const fn number<const WIDTH: usize>(bytes: &[u8; WIDTH]) -> u32 {
    match *bytes.as_slice() {
        [a] => a as u32,
        [a, b] => u16::from_le_bytes([a, b]) as u32,
        [a, b, c, d] => u32::from_le_bytes([a, b, c, d]),
        _ => 0,
    }
}

/// Views `bytes` as one number for each byte value. Generated code calls it at compile time.
pub const fn per_byte<const WIDTH: usize>(bytes: &[u8]) -> &[[u8; WIDTH]; 256] {
    bytes.as_chunks().0.first_chunk().expect("a table has a number for each byte")
}
