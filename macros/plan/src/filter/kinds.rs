//! The filters that a plan can name, and what each becomes in the runtime.

use super::byte_tests::{self, ByteTest};
use super::grams::Grams;
use super::probes::Probes;
use crate::value::{ToValue, Value, value};

/// A test of more steps than these gains little by a copy of the code in which they are unrolled.
const UNROLLED_BYTE_TESTS: usize = 4;
const UNROLLED_PROBES: usize = 8;

#[derive(Clone)]
pub enum Filter {
    NoHits,
    /// Tests that must all pass, in the order of their kinds.
    Bytes(Vec<ByteTest>),
    Probes(Probes),
    /// One for windows of ASCII, and one for all others.
    IfAscii(Box<[Self; 2]>),
    Grams(Grams),
}

impl Filter {
    /// The runtime's `Shape`.
    pub(crate) fn shape(&self) -> Value {
        let unrolled = |has_probes: bool, len: usize, [a, b, c]: [usize; 3]| {
            let sizes = [len, a, b, c].map(|size| size.to_value());
            Value::Path("TestOf", [&[has_probes.to_value()], &sizes[..]].concat())
        };
        match self {
            Self::Bytes(tests) if tests.len() <= UNROLLED_BYTE_TESTS => {
                unrolled(false, tests.len(), byte_tests::ends(tests))
            }
            Self::Probes(probes) if probes.len() <= UNROLLED_PROBES => {
                unrolled(true, probes.len(), probes.ends())
            }
            Self::Grams(grams) => grams.shape(),
            _ => Value::Path("AnyShape", Vec::new()),
        }
    }

    /// The greatest offset that it tests.
    fn reach(&self) -> usize {
        match self {
            Self::Bytes(tests) => tests.iter().map(|test| test.offset).max().unwrap_or(0),
            Self::Probes(probes) => probes.reach,
            Self::IfAscii(both) => both[0].reach().max(both[1].reach()),
            Self::NoHits | Self::Grams(_) => 0,
        }
    }

    /// The runtime's `Test`.
    fn test(&self) -> Value {
        let (name, steps, ends) = match self {
            Self::Bytes(tests) => ("Test::Bytes", tests.to_value(), byte_tests::ends(tests)),
            Self::Probes(probes) => ("Test::Probes", probes.steps(), probes.ends()),
            _ => unreachable!("windows are tested by bytes or by probes"),
        };
        Value::Call(name, vec![steps, Value::Array(ends.iter().map(usize::to_value).collect())])
    }

    /// Checks what the runtime expects of a filter, which would otherwise pass over a match.
    pub(crate) fn debug_check(&self) {
        match self {
            Self::NoHits => {}
            Self::Bytes(tests) => {
                debug_assert!(tests.iter().all(ByteTest::passes_its_bytes));
                debug_assert!(tests.is_sorted_by_key(ByteTest::kind));
            }
            Self::Probes(probes) => probes.debug_check(),
            Self::IfAscii(both) => both.iter().for_each(Self::debug_check),
            Self::Grams(grams) => debug_assert!(grams.fits_its_entries()),
        }
    }
}

impl ToValue for Filter {
    fn to_value(&self) -> Value {
        let (general, ascii) = match self {
            Self::NoHits => return Value::Path("Filter::NoHits", Vec::new()),
            Self::Grams(grams) => {
                return Value::Call("Filter::Grams", vec![grams.to_value().reference()]);
            }
            Self::IfAscii(both) => (both[1].test(), Some(both[0].test())),
            Self::Bytes(_) | Self::Probes(_) => (self.test(), None),
        };
        let windows = value!(Windows { reach: self.reach(), general, ascii });
        Value::Call("Filter::Windows", vec![windows.reference()])
    }
}
