//! The bytes that every match begins with, which an attempt compares at once.

use automata::ids::TableState;

use super::approximation::Spans;

/// Fewer bytes are as quick to step through, and more would need a call to compare.
const LENGTHS: std::ops::RangeInclusive<usize> = 2..=32;

/// The bytes that `spans` must read first, and the state after them. Neither it nor any before it may
/// accept.
pub fn prefix(spans: &Spans<'_>) -> Option<(Vec<u8>, TableState)> {
    let [mut state] = spans.starts()[..] else { return None };
    let mut bytes = Vec::new();
    while let [edge] = spans.dfa.graph.row(state)
        && let &[(code, last)] = spans.dfa.classes[edge.label].ranges()
        && code == last
        && !spans.may_accept(state)
        && !spans.may_accept(edge.to)
    {
        let spelling = match spans.is_utf8 {
            true => char::from_u32(code)?.to_string().into_bytes(),
            false => vec![code as u8],
        };
        if bytes.len() + spelling.len() > *LENGTHS.end() {
            break;
        }
        bytes.extend(spelling);
        state = edge.to;
    }
    LENGTHS.contains(&bytes.len()).then_some((bytes, state.into()))
}
