//! The automaton whose longest match at a position is the match that a search finds there.
//!
//! For most structs that is their own. But a struct that is one `re` prefers matches as the `regex`
//! crate does, and a search honours the anchors that the struct's language leaves out.

use std::rc::Rc;

use automata::ids::Verdict;
use automata::limits::{Budget, Limited, cost};
use automata::{ContextDfa, Dfa, Look, Nfa, Side, determinise, determinise_ranked, minimise};
use syntax::diagnostic::{Place, Reported};
use syntax::{Body, Bounds, Operator};

use super::context::{frame, unframe};
use super::{Automaton, Compiler};
use crate::check::{FieldScope, Part, Pattern, Role};

pub struct Matcher {
    pub dfa: Rc<Dfa>,
    /// Takes the place of `dfa` if neighbours make a difference.
    pub context: Option<Rc<ContextDfa>>,
}

impl Compiler<'_> {
    /// `automaton` is that of `part`, which is one of `parts`.
    pub fn matcher(
        &mut self,
        parts: &[Part<'_>],
        part: &Part<'_>,
        automaton: &Automaton,
    ) -> Result<Matcher, Reported> {
        let whole = expression_of(part);
        let is_one_regex =
            whole.is_some_and(|pattern| matches!(unnamed(parts, pattern), Pattern::Regex(..)));
        if !is_one_regex && let Some(place) = first_lazy_regex(parts, part) {
            return Err(self.diagnostics.error(
                place,
                format!(
                    "a lazy quantifier has no effect in {}, whose search takes the longest match",
                    part.subject
                ),
                "make it greedy and put `shortest(...)` round the part that should stop early, or \
                 write the whole struct as one `re`",
            ));
        }

        let own = Matcher { dfa: Rc::clone(&automaton.dfa), context: automaton.context.clone() };
        let Some(whole) = whole else { return Ok(own) };
        let mut pattern = if is_one_regex { unnamed(parts, whole) } else { whole }.clone();
        let has_anchors =
            self.limited(part, |it| honour_anchors(parts, &mut pattern, [true; 2], it.budget))?;
        if is_one_regex {
            let ranked = self.rank(part, &pattern, &|_, ranked| ranked)?;
            self.limited(part, |algebra| {
                let nfa = ranked.to_nfa(algebra.alphabet, algebra.budget)?;
                from_nfa(part, &nfa, algebra.budget, determinise_ranked)
            })
        } else if has_anchors {
            let term = self.lower(part, &pattern)?;
            self.limited(part, |algebra| {
                let nfa = Nfa::of_term(algebra.alphabet, &term, algebra.budget)?;
                from_nfa(part, &nfa, algebra.budget, |nfa, max_states, budget| {
                    let verdict_of = |_, ends: &[_]| Verdict::accept_if(!ends.is_empty());
                    Ok(determinise(nfa, verdict_of, max_states, budget)?.dfa)
                })
            })
        } else {
            Ok(own)
        }
    }
}

fn from_nfa(
    part: &Part<'_>,
    nfa: &Nfa,
    budget: &mut Budget,
    determinise: fn(&Nfa, usize, &mut Budget) -> Limited<Dfa>,
) -> Limited<Matcher> {
    let (dfa, context) = match frame(part, nfa, budget)? {
        Some(framed) => unframe(&determinise(&framed.nfa, part.max_states, budget)?, budget)?,
        None => (minimise(&determinise(nfa, part.max_states, budget)?, budget)?, None),
    };
    Ok(Matcher { dfa: Rc::new(dfa), context })
}

/// The pattern of a `let`, or of a struct that is written as one expression.
fn expression_of<'p>(part: &'p Part<'_>) -> Option<&'p Pattern> {
    match &part.role {
        Role::Fragment(pattern) => Some(pattern),
        Role::Automaton(declaration, gnfa) if matches!(declaration.body, Body::Expr(_)) => {
            gnfa.arms.first()?.label.as_ref()
        }
        _ => None,
    }
}

/// What `pattern` stands for, if it is a name or a field.
fn unnamed<'p>(parts: &'p [Part<'_>], mut pattern: &'p Pattern) -> &'p Pattern {
    loop {
        pattern = match pattern {
            Pattern::Field(_, inner) => inner,
            Pattern::Part(id) => match expression_of(&parts[id.index()]) {
                Some(named) => named,
                None => return pattern,
            },
            _ => return pattern,
        };
    }
}

/// The expression of `part` with the anchors that its search honours, if it has any.
pub(super) fn with_anchors(
    parts: &[Part<'_>],
    part: &Part<'_>,
    budget: &mut Budget,
) -> Limited<Option<Pattern>> {
    let Some(mut pattern) = expression_of(part).cloned() else { return Ok(None) };
    Ok(honour_anchors(parts, &mut pattern, [true; 2], budget)?.then_some(pattern))
}

/// The place of a `re` with a lazy quantifier that `part` has, itself or through names.
fn first_lazy_regex(parts: &[Part<'_>], part: &Part<'_>) -> Option<Place> {
    let mut found = None;
    FieldScope { parts, part, arm: None }.walk(&mut |pattern| {
        if let Pattern::Lazy(inner) = pattern
            && let Pattern::Repeat(_, Bounds { min, max }, place) = **inner
            && max != Some(min)
        {
            found.get_or_insert(place);
        }
    });
    found
}

/// Makes a look of each plain anchor that stands at its end of the automaton, and says whether
/// there was one. `ends` says whether `pattern` is at the start, and at the end.
fn honour_anchors(
    parts: &[Part<'_>],
    pattern: &mut Pattern,
    ends: [bool; 2],
    budget: &mut Budget,
) -> Limited<bool> {
    budget.spend(1, cost::EXPRESSION)?;
    match *pattern {
        _ if ends == [false; 2] => Ok(false),
        Pattern::Anchor(side, _) if ends[usize::from(side == Side::Ahead)] => {
            *pattern = Pattern::Look(Look::boundary(side));
            Ok(true)
        }
        // A name gives way to what it stands for, if that has an anchor to honour.
        Pattern::Part(id) => {
            let Some(mut named) = expression_of(&parts[id.index()]).cloned() else {
                return Ok(false);
            };
            let has_anchors = honour_anchors(parts, &mut named, ends, budget)?;
            if has_anchors {
                *pattern = named;
            }
            Ok(has_anchors)
        }
        // The operand of `!` is a set of symbols, and has to stay one.
        Pattern::Unary(Operator::Not, ..) => Ok(false),
        Pattern::Repeat(..) | Pattern::Lazy(_) | Pattern::Beside(_) => Ok(false),
        _ => {
            let (ends, mut found) = (pattern.ends_of_operands(ends, |_| false), false);
            for (operand, ends) in pattern.operands_mut().into_iter().zip(ends) {
                found |= honour_anchors(parts, operand, ends, budget)?;
            }
            Ok(found)
        }
    }
}
