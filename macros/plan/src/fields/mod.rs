//! From a transducer to the engine that finds its marks. The runtime's `engine::fields` lists them.

mod direct;
mod invariants;
mod table;

use automata::limits::{self, Budget, Exceeded, Limited};
use automata::{Mark, Offset, SymbolSet, Tdfa, Transducer};
pub use direct::{Block, BlockId, Branch, Direct, Jump, Wide};
pub use table::FieldTable;

use crate::table::{ClassMap, Input, Options};

/// The stack that the Pike VM keeps to if it can, by finding fewer marks in each pass.
const PIKE_VM_STACK: usize = 32 << 10;

pub struct FieldPlan {
    /// The start and then the end of each field.
    pub locations: Vec<Location>,
    /// `None` if every mark is at a fixed offset.
    pub engine: Option<(FieldTable, Engine)>,
}

/// How a mark is known.
#[derive(Clone, Copy)]
pub enum Location {
    Fixed(Offset),
    /// The index among the marks that the engine finds.
    Found(usize),
}

pub enum Engine {
    Tdfa {
        registers: usize,
        direct: Option<Direct>,
    },
    /// `width` marks are found in each pass.
    PikeVm {
        width: usize,
    },
}

impl FieldPlan {
    /// `is_optional` says for each field whether it can be absent.
    pub fn new(
        transducer: &Transducer,
        is_optional: &[bool],
        options: &Options<'_>,
        budget: &mut Budget,
    ) -> Limited<Self> {
        let Options { input, optimize_size, .. } = *options;
        let marks = Vec::from_iter((0..is_optional.len()).map(Mark::of_field)).into_flattened();
        let widths: Vec<_> = transducer.classes.iter().map(|it| width(it, input)).collect();
        let offsets = transducer.offsets(&marks, &widths, budget)?;
        let mut sought = Vec::new();
        let locations = marks.iter().zip(offsets).map(|(&mark, offset)| match offset {
            Some(offset) if !is_optional[mark.index() / 2] => Location::Fixed(offset),
            _ => {
                sought.push(mark);
                Location::Found(sought.len() - 1)
            }
        });
        let locations = locations.collect();
        if sought.is_empty() {
            return Ok(Self { locations, engine: None });
        }

        let classes = ClassMap::new(&transducer.classes, input, optimize_size, budget)?;
        let tdfa = match input {
            Input::Utf8(_) | Input::Bytes => Tdfa::new(transducer, &sought, budget)?,
            Input::Variants(_) => None,
        };
        let engine = if let Some(tdfa) = tdfa {
            let table = FieldTable::of_tdfa(&tdfa, classes, budget)?;
            let direct =
                |spare: &mut Budget| Direct::new(&tdfa, &transducer.classes, &table, spare);
            let direct = options.wants_code().then(|| budget.optional(direct)).flatten().flatten();
            (table, Engine::Tdfa { registers: tdfa.registers, direct })
        } else {
            let width = pike_vm_width(table::height(transducer.rows.len()), sought.len())?;
            let table = FieldTable::of_transducer(transducer, &sought, classes, budget)?;
            (table, Engine::PikeVm { width })
        };
        invariants::debug_check(&engine.0, &engine.1, sought.len());
        Ok(Self { locations, engine: Some(engine) })
    }

    /// How many marks the engine finds.
    pub fn found(&self) -> usize {
        self.locations.iter().filter(|location| matches!(location, Location::Found(_))).count()
    }
}

/// The units that each symbol of `set` takes, if they all take as many.
fn width(set: &SymbolSet, input: Input<'_>) -> Option<usize> {
    let Input::Utf8(_) = input else { return Some(1) };
    let [first, last] =
        [set.first(), set.last()].map(|code| Some(char::from_u32(code?)?.len_utf8()));
    first.filter(|_| first == last)
}

/// How many of `marks` the Pike VM finds in one pass.
fn pike_vm_width(states: usize, marks: usize) -> Limited<usize> {
    // A state has three `u16`s, and its marks twice over, on a target with 64 bits.
    let stack = |width: usize| states * (6 + 16 * width);
    if stack(1) > limits::FIELD_STACK {
        return Err(Exceeded::FieldStack);
    }
    let widest = (1..=marks).rfind(|&width| stack(width) <= PIKE_VM_STACK).unwrap_or(1);
    Ok(marks.div_ceil(marks.div_ceil(widest)))
}
