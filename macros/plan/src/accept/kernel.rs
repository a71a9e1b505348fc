//! The kernels that a plan can name, and what each becomes in the runtime.

use super::bit_parallel::Program;
use super::prefilter::Prefilter;
use super::regions::Regions;
use super::speculation::Speculation;
use super::stride::Stride;
use super::valid_utf8::ValidUtf8;
use crate::table::Table;
use crate::value::{PerByte, ToValue, Value, value};

/// Each becomes the runtime's type of the same name. Kernels nest: a boxed one takes the input
/// that the outer one leaves.
pub enum Kernel {
    /// One look-up in the table for each byte.
    Serial,
    /// One look-up for each character, through the blocks of a decoder.
    Characters(Value),
    /// One shift for each byte, of that byte's packed column.
    Shift(Vec<[u8; 8]>),
    /// One look-up for two bytes.
    Pairs(Stride),
    /// Finds the state at every position of a short input at once.
    BitParallel(Program, Box<Kernel>),
    /// One vector shuffle for several bytes.
    Shuffle(Stride, Box<Kernel>),
    /// Runs several lanes of the input at once, each from a guessed state.
    Speculation(Speculation),
    /// Likewise, with several bytes to a look-up.
    StridedSpeculation(Stride, Speculation, Box<Kernel>),
    /// Passes over runs of bytes that leave no lasting mark on the state.
    Skip(Regions, Box<Kernel>),
    /// Passes over the places where no word of a search can begin.
    Prefilter(Prefilter, Box<Kernel>),
    /// Tries a smaller table that reads only ASCII, and leaves other input to the second kernel.
    Ascii(Table, Box<Kernel>, Box<Kernel>),
    /// Validates UTF-8 apart, and runs a smaller table that takes it for granted.
    Utf8(ValidUtf8, Box<Kernel>),
    /// Finds the atoms of the characters first, and runs a table that reads those as bytes.
    Decode(Value, Table, Box<Kernel>),
    /// Picks one of two kernels by the length of the input.
    ByLength {
        threshold: usize,
        tries_head: bool,
        offsets: Option<Vec<u8>>,
        short: Box<Kernel>,
        long: Box<Kernel>,
    },
}

impl Kernel {
    /// The type of the kernel that runs `table`.
    pub fn of_type(&self, table: &Table) -> Value {
        let (inner, width) = (|kernel: &Self| kernel.of_type(table), table.width().to_value());
        let is_shared = |stride: &Stride| Value::Bool(!stride.starts.is_empty());
        let is_plain = Value::Bool(table.decoder.as_ref().is_some_and(|it| it.is_plain()));
        let (name, arguments) = match self {
            Self::Serial => ("Serial", vec![]),
            Self::Characters(_) => ("Characters", vec![width, is_plain]),
            Self::Shift(_) => ("Shift", vec![]),
            Self::Pairs(stride) => ("Pairs", vec![width, is_shared(stride)]),
            Self::BitParallel(_, rest) => {
                ("BitParallel", vec![Value::Foreign("Self"), inner(rest)])
            }
            Self::Shuffle(stride, rest) => ("Shuffle", vec![stride.step.to_value(), inner(rest)]),
            Self::Speculation(_) => ("Speculation", vec![width]),
            Self::StridedSpeculation(stride, _, rest) => {
                let step = stride.step.to_value();
                ("StridedSpeculation", vec![width, step, is_shared(stride), inner(rest)])
            }
            Self::Skip(_, bulk) => ("Skip", vec![inner(bulk)]),
            Self::Prefilter(it, bulk) => ("Prefilter", vec![it.test.of_type(), inner(bulk)]),
            Self::Ascii(smaller, first, other) => {
                ("Ascii", vec![first.of_type(smaller), inner(other)])
            }
            Self::Decode(_, smaller, inner) => ("Decode", vec![is_plain, inner.of_type(smaller)]),
            Self::Utf8(valid, inner) => ("Utf8", vec![inner.of_type(&valid.table)]),
            Self::ByLength { short, long, .. } => ("ByLength", vec![inner(short), inner(long)]),
        };
        Value::Path(name, arguments)
    }

    /// The value of the kernel that runs `table`.
    pub fn value(&self, table: &Table) -> Value {
        let inner = |kernel: &Self| kernel.value(table);
        let starts = |stride: &Stride| Value::numbers(&stride.starts, 4).chunks();
        match self {
            Self::Serial => self.of_type(table),
            Self::Characters(blocks) => {
                let mut starts = table.column_starts(table.height);
                for (start, column) in
                    starts[0x80..].iter_mut().zip(table.decoder.iter().flat_map(|it| &it.classes))
                {
                    *start = column * table.height as u32;
                }
                value!(Characters { blocks, starts: PerByte::<2>(starts) })
            }
            Self::Shift(columns) => {
                let bytes = columns.as_flattened().to_vec();
                value!(Shift { columns: Value::Table(bytes).per_byte() })
            }
            Self::Pairs(stride) => value!(Pairs {
                firsts: PerByte::<2>(table.column_starts(stride.radix * stride.height)),
                seconds: PerByte::<2>(table.column_starts(stride.height)),
                starts: starts(stride),
                cells: Value::numbers(&stride.cells, table.width()),
            }),
            Self::BitParallel(_, rest) => {
                let program = Value::Foreign("::core::marker::PhantomData");
                value!(BitParallel { program, rest: inner(rest) })
            }
            Self::Shuffle(stride, fallback) => {
                value!(Shuffle { stride: stride.value(table), fallback: inner(fallback) })
            }
            Self::Speculation(speculation) => speculation.value(table),
            Self::StridedSpeculation(stride, bytewise, fallback) => value!(StridedSpeculation {
                stride: stride.value(table),
                starts: starts(stride),
                bytewise: bytewise.value(table),
                fallback: inner(fallback),
            }),
            Self::Skip(regions, bulk) => value!(Skip { regions, bulk: inner(bulk) }),
            Self::Prefilter(Prefilter { home, sink, test }, bulk) => {
                value!(Prefilter { home, sink, test, bulk: inner(bulk) })
            }
            Self::Ascii(table, first, other) => {
                value!(Ascii { table, inner: first.value(table), other: inner(other) })
            }
            Self::Decode(blocks, table, inner) => {
                value!(Decode { blocks, table, inner: inner.value(table) })
            }
            Self::Utf8(ValidUtf8 { table, renumbering }, inner) => {
                value!(Utf8 { table, renumbering, inner: inner.value(table) })
            }
            Self::ByLength { threshold, tries_head, offsets, short, long } => {
                let (short, long) = (inner(short), inner(long));
                value!(ByLength { threshold, tries_head, offsets, short, long })
            }
        }
    }
}
