//! The sequences of bytes that an approximation can read from one of its nodes.

use automata::Edge;
use automata::ids::NfaState;
use automata::limits::Budget;
use automata::lists::distinct;

use super::approximation::ByteGraph;
use crate::filter::Path;
use crate::table::ByteSet;

/// The steps that it takes to make a path one byte longer.
const PATH_STEPS: u64 = 8;

pub struct Walk<'a> {
    pub graph: &'a ByteGraph,
    /// Whether a path may enter a node.
    pub allows: &'a dyn Fn(NfaState) -> bool,
    /// The node at which a path is complete.
    pub end: NfaState,
    pub max_len: usize,
    /// Past this many, paths no longer branch, but take the union of the ways on.
    pub max_paths: usize,
}

impl Walk<'_> {
    /// Paths such that whatever is read from `start` begins with one of them.
    /// They are cut short where the budget ends.
    pub fn from(&self, start: NfaState, budget: &mut Budget) -> Vec<Path> {
        let mut complete = Vec::new();
        let mut growing = vec![(Path::new(), vec![start])];
        for _ in 0..self.max_len {
            if budget.spend(growing.len(), PATH_STEPS).is_err() {
                break;
            }
            let mut steps = Vec::new();
            for (path, nodes) in growing {
                if nodes.contains(&self.end) {
                    complete.push(path);
                    continue;
                }
                let mut edges: Vec<&Edge<_, _>> = Vec::new();
                for node in nodes {
                    edges.extend(self.graph.row(node).iter().filter(|edge| (self.allows)(edge.to)));
                }
                steps.push((path, edges));
            }
            let branches: usize = steps.iter().map(|(_, edges)| edges.len()).sum();
            budget.charge(branches, 1);
            let chunk = if complete.len() + branches <= self.max_paths { 1 } else { usize::MAX };
            growing = Vec::new();
            for (path, edges) in steps {
                for edges in edges.chunks(chunk) {
                    let bytes = edges.iter().fold(ByteSet::EMPTY, |all, it| all.union(it.label));
                    let nodes = distinct(edges.iter().map(|edge| edge.to).collect());
                    growing.push(([&path[..], &[bytes]].concat(), nodes));
                }
            }
        }
        complete.extend(growing.into_iter().map(|(path, _)| path));
        complete
    }
}

/// `paths` cut to the length of the shortest, without repeats.
pub fn even(mut paths: Vec<Path>) -> Vec<Path> {
    let len = paths.iter().map(Vec::len).min().unwrap_or(0);
    paths.iter_mut().for_each(|path| path.truncate(len));
    distinct(paths)
}

/// The one path that holds all of `paths`, which have one length.
pub fn union(paths: &[Path]) -> Path {
    let join = |all: Path, path: &Path| all.iter().zip(path).map(|(a, &b)| a.union(b)).collect();
    paths.iter().fold(paths.first().cloned().unwrap_or_default(), join)
}
