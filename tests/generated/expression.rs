//! Random expressions, their spelling, and their meaning by brute force.

use crate::alphabet::{Alphabet, Classes, classes_between};
use crate::support::random::Random;

#[derive(Clone)]
pub enum Expression {
    /// One symbol of a set that is never empty, and how it is spelt.
    Set(Classes, String),
    Text(Vec<usize>),
    Nothing,
    Repeat(Box<Self>, usize, Option<usize>),
    Concat(Box<Self>, Box<Self>),
    Union(Box<Self>, Box<Self>),
    Intersect(Box<Self>, Box<Self>),
    Subtract(Box<Self>, Box<Self>),
    Complement(Box<Self>),
    Reverse(Box<Self>),
}

use Expression::*;

/// Which forms a random expression may use.
#[derive(Clone, Copy, PartialEq)]
pub enum Forms {
    /// Only those that an NFA can be wired up for piece by piece.
    Regular,
    All,
}

/// How tightly a form binds, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Union,
    Algebra,
    Concat,
    Repeat,
    Atom,
}

impl Expression {
    pub fn any(alphabet: &Alphabet) -> Self {
        Set(alphabet.declared, "any".into())
    }

    pub fn symbol(random: &mut Random, alphabet: &Alphabet) -> Self {
        let class = random.pick(&alphabet.named);
        Set(1 << class, alphabet.spell(class))
    }

    pub fn atom(random: &mut Random, alphabet: &Alphabet) -> Self {
        let (one, other) = (random.pick(&alphabet.named), random.pick(&alphabet.named));
        let (low, high) = (one.min(other), one.max(other));
        let range = classes_between(low, high);
        match random.below(10) {
            0 => Self::any(alphabet),
            1 => Set(alphabet.declared & !(1 << one), format!("!{}", alphabet.spell(one))),
            2 | 3 if range & !alphabet.declared == 0 => Set(range, alphabet.spell_range(low, high)),
            4 => Text((0..random.below(4)).map(|_| random.pick(&alphabet.named)).collect()),
            _ => Self::symbol(random, alphabet),
        }
    }

    pub fn random(random: &mut Random, alphabet: &Alphabet, depth: usize, forms: Forms) -> Self {
        if depth == 0 || random.one_in(8) {
            if forms == Forms::All && random.one_in(30) {
                return Nothing;
            }
            return Self::atom(random, alphabet);
        }
        let form = random.below(if forms == Forms::All { 12 } else { 7 });
        let min = random.pick(&[0, 0, 0, 1, 1, 2]);
        let max = random.pick(&[None, None, Some(min.max(1)), Some(min + 2)]);
        let mut part = || Box::new(Self::random(random, alphabet, depth - 1, forms));
        match form {
            0..=2 => Concat(part(), part()),
            3 | 4 => Union(part(), part()),
            5 | 6 => Repeat(part(), min, max),
            7 => Intersect(part(), part()),
            8 | 9 => Subtract(part(), part()),
            10 => Complement(part()),
            _ => Reverse(part()),
        }
    }

    /// Uses only the parentheses that are needed, so that precedence is under test too.
    pub fn spell(&self, alphabet: &Alphabet) -> String {
        self.spell_within(Binding::Union, alphabet)
    }

    fn spell_within(&self, context: Binding, alphabet: &Alphabet) -> String {
        let infix = |binding, left: &Self, operator: &str, right: &Self, right_binding| {
            let left = left.spell_within(binding, alphabet);
            (binding, left + operator + &right.spell_within(right_binding, alphabet))
        };
        let call = |name, part: &Self| (Binding::Atom, format!("{name}({})", part.spell(alphabet)));
        let (binding, text) = match self {
            Set(_, text) => (Binding::Atom, text.clone()),
            Text(classes) if classes.is_empty() => (Binding::Atom, "eps".into()),
            Text(classes) => (Binding::Atom, alphabet.spell_text(classes)),
            Nothing => (Binding::Atom, "nothing".into()),
            Repeat(part, min, max) => {
                let operator = match (min, max) {
                    (0, None) => "*".into(),
                    (1, None) => "+".into(),
                    (0, Some(1)) => "?".into(),
                    (_, None) => format!("{{{min},}}"),
                    (_, Some(max)) if min == max => format!("{{{min}}}"),
                    (_, Some(max)) => format!("{{{min},{max}}}"),
                };
                (Binding::Repeat, part.spell_within(Binding::Atom, alphabet) + &operator)
            }
            Concat(left, right) => infix(Binding::Concat, left, " ", right, Binding::Concat),
            Union(left, right) => infix(Binding::Union, left, " | ", right, Binding::Union),
            Intersect(left, right) => infix(Binding::Algebra, left, " & ", right, Binding::Concat),
            Subtract(left, right) => infix(Binding::Algebra, left, " - ", right, Binding::Concat),
            Complement(part) => call("complement", part),
            Reverse(part) => call("reverse", part),
        };
        if binding < context { format!("({text})") } else { text }
    }

    /// Tries every way of splitting `word`, whose classes must all be in the declared alphabet.
    pub fn matches(&self, word: &[usize]) -> bool {
        match self {
            Set(classes, _) => matches!(word, [class] if classes >> class & 1 == 1),
            Text(classes) => classes == word,
            Nothing => false,
            Repeat(part, min, max) => part.repeats(word, *min, max.unwrap_or(usize::MAX)),
            Concat(left, right) => (0..=word.len())
                .any(|cut| left.matches(&word[..cut]) && right.matches(&word[cut..])),
            Union(left, right) => left.matches(word) || right.matches(word),
            Intersect(left, right) => left.matches(word) && right.matches(word),
            Subtract(left, right) => left.matches(word) && !right.matches(word),
            Complement(part) => !part.matches(word),
            Reverse(part) => part.matches(&word.iter().rev().copied().collect::<Vec<_>>()),
        }
    }

    fn repeats(&self, word: &[usize], min: usize, max: usize) -> bool {
        if word.is_empty() {
            return min == 0 || self.matches(word);
        }
        max > 0
            && (1..=word.len()).any(|cut| {
                self.matches(&word[..cut])
                    && self.repeats(&word[cut..], min.saturating_sub(1), max - 1)
            })
    }

    /// The symbols with which a string of a regular expression can begin.
    pub fn first_symbols(&self) -> Classes {
        match self {
            Set(classes, _) => *classes,
            Text(classes) => classes.first().map_or(0, |class| 1 << class),
            Repeat(part, ..) => part.first_symbols(),
            Concat(left, _) if !left.matches(&[]) => left.first_symbols(),
            Concat(left, right) | Union(left, right) => {
                left.first_symbols() | right.first_symbols()
            }
            _ => panic!("not a regular form"),
        }
    }
}
