//! What the runtime expects of a plan.
//!
//! Kernels are safe with any table, so a plan that broke these rules would not crash. It would
//! quietly give wrong answers, and these checks stop the build first.

use automata::ids::Id;

use super::kernel::Kernel;
use super::shift;
use super::speculation::Speculation;
use super::stride::{SHUFFLE_STATES, Stride};
use crate::table::Table;

/// Checks `table`, and that `kernel` fits it. It does nothing without debug assertions.
pub fn debug_check(table: &Table, kernel: &Kernel) {
    table.debug_check();
    check_kernel(table, kernel);
}

fn check_kernel(table: &Table, kernel: &Kernel) {
    match kernel {
        Kernel::Serial => {}
        Kernel::Characters(_) => debug_assert!(table.cells.len() <= usize::from(u16::MAX)),
        Kernel::Shift(_) => debug_assert!(table.height <= shift::MAX_STATES),
        Kernel::Pairs(stride) => {
            debug_assert_eq!(stride.step, 2);
            check_stride(table, stride);
        }
        Kernel::BitParallel(program, rest) => {
            debug_assert!(1 <= program.least && program.least <= program.most);
            check_kernel(table, rest);
        }
        Kernel::Shuffle(stride, fallback) => {
            debug_assert!(table.height <= SHUFFLE_STATES && stride.starts.is_empty());
            check_stride(table, stride);
            check_kernel(table, fallback);
        }
        Kernel::Speculation(speculation) => check_speculation(table, speculation),
        Kernel::StridedSpeculation(stride, speculation, fallback) => {
            check_kernel(table, fallback);
            check_stride(table, stride);
            check_speculation(table, speculation);
        }
        Kernel::Skip(regions, bulk) => {
            debug_assert!((1..=u8::BITS as usize).contains(&regions.regions.len()));
            debug_assert!(regions.regions.iter().all(|it| it.anchor.index() < table.height));
            check_kernel(table, bulk);
        }
        Kernel::Prefilter(prefilter, bulk) => {
            debug_assert!(table.states().any(|state| state == prefilter.home));
            prefilter.test.debug_check();
            check_kernel(table, bulk);
        }
        Kernel::Utf8(valid, inner) => {
            let states =
                valid.renumbering.as_ref().map_or(table.verdicts.len(), |it| it.to_whole.len());
            debug_assert_eq!(valid.table.height, states);
            debug_check(&valid.table, inner);
        }
        Kernel::Ascii(reduced, inner, _) | Kernel::Decode(_, reduced, inner) => {
            // The runtime carries a state from one table to the other as it is.
            debug_assert_eq!(reduced.height, table.verdicts.len());
            debug_check(reduced, inner);
            if let Kernel::Ascii(.., other) = kernel {
                check_kernel(table, other);
            }
        }
        Kernel::ByLength { short, long, .. } => {
            check_kernel(table, short);
            check_kernel(table, long);
        }
    }
}

fn check_stride(table: &Table, stride: &Stride) {
    debug_assert!(table.decoder.is_none() && stride.radix == table.columns());
    debug_assert!(table.has_states(&stride.cells));
    let columns = stride.radix.pow(stride.step as u32);
    if stride.starts.is_empty() {
        debug_assert!(stride.cells.len() >= columns * stride.height);
    } else {
        let fits = |&start: &u32| start as usize + table.height <= stride.cells.len();
        debug_assert!(stride.starts.len() == columns && stride.starts.iter().all(fits));
    }
}

fn check_speculation(table: &Table, speculation: &Speculation) {
    debug_assert!(table.decoder.is_none() && speculation.recovery.len() == 256);
    debug_assert!(table.has_states(&speculation.recovery));
}

#[cfg(all(test, debug_assertions))]
mod tests {
    use super::*;

    /// One live state, which loops on every byte.
    fn table() -> Table {
        Table {
            classes: vec![0; 256],
            cells: vec![0, 1],
            height: 2,
            verdicts: vec![0, 1],
            shortest: 0,
            longest: None,
            decoder: None,
        }
    }

    #[test]
    #[should_panic(expected = "has_states(&speculation.recovery")]
    fn a_fault_in_a_nested_kernel_is_caught() {
        let long = Kernel::Speculation(Speculation {
            recovery: vec![2; 256],
            run_up: 8,
            synchronising: None,
        });
        debug_check(
            &table(),
            &Kernel::ByLength {
                threshold: 96,
                tries_head: true,
                offsets: None,
                short: Box::new(Kernel::Serial),
                long: Box::new(long),
            },
        );
    }
}
