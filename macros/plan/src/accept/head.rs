//! Which bytes an accepted input can have at each of its first offsets.

use automata::ids::TableState;

use crate::table::Table;

/// The search stops when this many states can be reached at one offset, to keep the build quick.
const MOST_STATES: usize = 200;

/// For each byte, bit `n` is clear if every input that has the byte at offset `n` is dead by then.
pub fn offsets(table: &Table) -> Option<Vec<u8>> {
    let mut by_column = vec![u8::MAX; table.columns()];
    let mut states = vec![TableState::START];
    for offset in 0..u8::BITS {
        if states.len() > MOST_STATES {
            break;
        }
        let (mut next, mut is_next) = (Vec::new(), vec![false; table.height]);
        // A decoder takes several bytes a step, so an earlier state may still be the one.
        if table.decoder.is_some() {
            next.clone_from(&states);
            states.iter().for_each(|&state| is_next[state] = true);
        }
        for column in table.all_columns() {
            let mut is_fatal = true;
            for &state in &states {
                let target = table.target(state, column);
                is_fatal &= target == TableState::DEAD;
                if target != TableState::DEAD && !std::mem::replace(&mut is_next[target], true) {
                    next.push(target);
                }
            }
            by_column[column] ^= u8::from(is_fatal) << offset;
        }
        states = next;
    }
    let mut by_byte = table.per_byte(&by_column);
    if table.decoder.is_some() {
        // These are all the bytes that a character beyond ASCII can have.
        by_byte[0x80..0xC0].fill(u8::MAX);
        by_byte[0xC2..0xF5].fill(u8::MAX);
    }
    by_byte.iter().any(|&bits| bits != u8::MAX).then_some(by_byte)
}
