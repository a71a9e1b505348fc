//! From the pattern of a `re` to an expression that keeps the order of its choices.

use super::compiler::Compiler;
use crate::automata::Ranked;
use crate::check::{Part, Pattern};
use crate::diagnostic::Reported;
use crate::syntax::Bounds;

impl Compiler<'_> {
    pub(super) fn rank(&mut self, part: &Part<'_>, pattern: &Pattern) -> Result<Ranked, Reported> {
        let mut rank_all = |patterns: &[Pattern]| -> Result<Vec<_>, Reported> {
            patterns.iter().map(|pattern| self.rank(part, pattern)).collect()
        };
        Ok(match pattern {
            Pattern::Concat(parts) => Ranked::Concat(rank_all(parts)?),
            Pattern::Union(options) => Ranked::Union(rank_all(options)?),
            Pattern::Repeat(inner, Bounds { min, max }, _) => {
                let inner = Box::new(self.rank(part, inner)?);
                Ranked::Repeat { inner, min: *min, max: *max, is_lazy: false }
            }
            Pattern::Lazy(repetition) => {
                let mut ranked = self.rank(part, repetition)?;
                if let Ranked::Repeat { is_lazy, .. } = &mut ranked {
                    *is_lazy = true;
                }
                ranked
            }
            Pattern::Regex(inner, _) => self.rank(part, inner)?,
            leaf => Ranked::Leaf(self.lower(part, leaf)?),
        })
    }
}
