//! Reading an expression in an alphabet.

use std::collections::HashMap;

use automata::limits::{Budget, cost};
use automata::{Look, SymbolSet};
use syntax::diagnostic::{Diagnostics, Place, Reported};
use syntax::{Expr, ExprKind, FieldName, Name, Operator};

use super::infer::VariantCodes;
use super::names::{ItemId, Names};
use super::scope::Expansion;
use super::{Beside, Environment, Part, PartId, Pattern, Scope};
use crate::alphabet::{Kind, Variants};

/// Reports a `!` whose operand has a string that is not one symbol long.
pub fn not_a_set(place: Place, diagnostics: &Diagnostics) -> Reported {
    diagnostics.error(
        place,
        "`!` takes a set of single symbols, but this has strings of another length",
        "for all other strings, write `complement(...)`",
    )
}

pub type PartsByItem = HashMap<ItemId, PartId>;

pub struct Reader<'a, 'r> {
    pub environment: &'r Environment,
    pub names: &'r Names<'a>,
    pub parts: &'r [Part<'a>],
    pub structs: &'r PartsByItem,
    pub fragments: &'r PartsByItem,
    pub codes: &'r mut VariantCodes,
    pub diagnostics: &'r Diagnostics,
    pub budget: &'r mut Budget,
    /// The variants named so far.
    pub variants: Variants,
    /// A fault that was reported elsewhere, in something that is named here.
    pub inherited_fault: Option<Reported>,
    pub expansion: Option<Expansion>,
    /// How many expressions are round the one in hand, with calls written out.
    pub depth: usize,
}

impl Reader<'_, '_> {
    /// Reads on after a fault, to find the others. Once the budget is spent it reads nothing.
    pub fn read(&mut self, expr: &Expr) -> Pattern {
        self.read_in(expr, None)
    }

    /// Likewise, for an expression that may name the parameters of `scope`.
    pub(super) fn read_in(&mut self, expr: &Expr, scope: Scope<'_>) -> Pattern {
        if self.budget.spend(1, Self::cost(expr)).is_err() || !self.may_expand() {
            return Pattern::nothing();
        }
        self.depth += 1;
        let pattern = self.node(expr, scope);
        self.depth -= 1;
        pattern.unwrap_or_else(|reported| {
            self.inherited_fault.get_or_insert(reported);
            Pattern::nothing()
        })
    }

    fn node(&mut self, expr: &Expr, scope: Scope<'_>) -> Result<Pattern, Reported> {
        let place = expr.place;
        let mut read = |inner| self.read_in(inner, scope);
        Ok(match &expr.kind {
            ExprKind::Concat(parts) => {
                self.refuse_hidden_decimal(parts)?;
                Pattern::Concat(parts.iter().map(|part| self.read_in(part, scope)).collect())
            }
            ExprKind::Union(options) => Pattern::Union(options.iter().map(read).collect()),
            ExprKind::Repeat(inner, counts, operator) => {
                let inner = Box::new(read(inner));
                let bounds = self.counts(*counts, *operator, scope)?;
                bounds.map_or_else(Pattern::nothing, |bounds| {
                    Pattern::Repeat(inner, bounds, *operator)
                })
            }
            ExprKind::Unary(Operator::Not, inner) => match read(inner) {
                Pattern::Beside(beside) => {
                    Pattern::Beside(Beside { is_negated: !beside.is_negated, ..beside })
                }
                inner if inner.is_plainly_no_set() => {
                    return Err(not_a_set(place, self.diagnostics));
                }
                inner => Pattern::Unary(Operator::Not, Box::new(inner), place),
            },
            &ExprKind::Beside(side, ref inner) => {
                let symbols = Box::new(read(inner));
                Pattern::Beside(Beside { side, is_negated: false, symbols, place })
            }
            ExprKind::Boundary(side) => Pattern::Look(Look::boundary(*side)),
            ExprKind::Field(Name { text, place }, inner) => {
                let field =
                    FieldName { name: text.as_str().into(), place: *place, is_group: false };
                Pattern::Field(field, Box::new(read(inner)))
            }
            &ExprKind::Unary(operator, ref inner) => {
                let inner = Box::new(read(inner));
                let alphabet = &self.environment.alphabet;
                if operator == Operator::Caseless && matches!(alphabet.kind, Kind::Enum(_)) {
                    return Err(alphabet.wrong_kind("`caseless`", place, self.diagnostics));
                }
                Pattern::Unary(operator, inner, place)
            }
            ExprKind::Chain(first, links) => {
                let first = Box::new(read(first));
                let links =
                    links.iter().map(|(link, place, operand)| (*link, *place, read(operand)));
                Pattern::Chain(first, links.collect())
            }
            ExprKind::Decimal(low, high) => self.decimal([low, high], place, scope)?,
            ExprKind::Call(_, arguments) => self.call(expr, arguments, scope)?,
            ExprKind::Parameter(parameter) => self.parameter(*parameter, scope),
            _ => self.leaf(expr)?,
        })
    }

    /// The steps to read `expr`, without the expressions inside it.
    fn cost(expr: &Expr) -> u64 {
        match &expr.kind {
            ExprKind::Text(text) => cost::text(text.len()),
            ExprKind::ByteText(bytes) => cost::text(bytes.len()),
            ExprKind::Regex(pattern, _) => cost::regex_text(pattern.len()),
            ExprKind::Symbol(_)
            | ExprKind::Range(..)
            | ExprKind::Variant(_)
            | ExprKind::Number(_) => cost::SYMBOL,
            ExprKind::Call(_, arguments) => cost::call(arguments.len()),
            _ => cost::EXPRESSION,
        }
    }

    fn leaf(&mut self, expr: &Expr) -> Result<Pattern, Reported> {
        let (alphabet, place, diagnostics) =
            (&self.environment.alphabet, expr.place, self.diagnostics);
        match (&expr.kind, &alphabet.kind) {
            (ExprKind::Symbol(symbol), _) => {
                alphabet.single(symbol, place, diagnostics).map(Pattern::Set)
            }
            (ExprKind::Number(number), _) => {
                alphabet.single(&number.to_symbol(), place, diagnostics).map(Pattern::Set)
            }
            (ExprKind::Range(first, last), _) => {
                alphabet.range(first, last, place, diagnostics).map(Pattern::Set)
            }
            (ExprKind::Variant(variant), _) => alphabet
                .variant(variant, place, self.codes, &mut self.variants, diagnostics)
                .map(Pattern::Set),
            (ExprKind::Any, _) => Ok(Pattern::Set(alphabet.symbols.clone())),
            (ExprKind::Name(name), _) => self.part(name, expr),
            (ExprKind::Text(text), _) if text.is_empty() => Ok(Pattern::Concat(Vec::new())),
            (ExprKind::Text(_) | ExprKind::ByteText(_), Kind::Enum(_)) => {
                Err(alphabet.wrong_kind("a string", place, diagnostics))
            }
            (ExprKind::Regex(..), Kind::Enum(_)) => {
                Err(alphabet.wrong_kind("`re`", place, diagnostics))
            }
            (ExprKind::Text(text), Kind::Char) => {
                self.string(&mut text.chars().map(u32::from), place)
            }
            (ExprKind::Text(text), Kind::Byte) => {
                self.string(&mut text.bytes().map(u32::from), place)
            }
            (ExprKind::ByteText(bytes), Kind::Byte) => {
                self.string(&mut bytes.iter().copied().map(u32::from), place)
            }
            (ExprKind::ByteText(_), Kind::Char) => Err(diagnostics.error(
                place,
                "this is a byte string, but the alphabet is `char`",
                "remove the `b`, or make the alphabet `u8`",
            )),
            #[cfg(feature = "regex")]
            (ExprKind::Regex(pattern, string), _) => {
                super::regex::read(pattern, *string, self.environment, self.budget, diagnostics)
            }
            #[cfg(not(feature = "regex"))]
            (ExprKind::Regex(..), _) => Err(diagnostics.error(
                place,
                "`re` needs the feature `regex` of `const-nfa`",
                "add `features = [\"regex\"]` to the dependency in Cargo.toml",
            )),
            // `nothing`, or a syntax error, which has marked the item already.
            _ => Ok(Pattern::nothing()),
        }
    }

    fn string(
        &self,
        symbols: &mut dyn Iterator<Item = u32>,
        place: Place,
    ) -> Result<Pattern, Reported> {
        let alphabet = &self.environment.alphabet;
        let sets = symbols.map(|symbol| match alphabet.symbols.contains(symbol) {
            true => Ok(Pattern::Set(SymbolSet::single(symbol))),
            false => {
                let spelt = alphabet.spell(&self.variants, symbol);
                Err(alphabet.outside(&format!("`{spelt}` in this string"), place, self.diagnostics))
            }
        });
        sets.collect::<Result<_, _>>().map(Pattern::Concat)
    }

    fn part(&mut self, name: &str, expr: &Expr) -> Result<Pattern, Reported> {
        let item = self.names.meaning(expr)?;
        let id = *self.structs.get(&item).unwrap_or_else(|| &self.fragments[&item]);
        let part = &self.parts[id.index()];
        if let Some(reported) = part.fault {
            return Err(reported);
        }
        let (theirs, ours) = (part.alphabet.kind.name(), self.environment.alphabet.kind.name());
        if theirs != ours {
            return Err(self.diagnostics.error(
                expr.place,
                format!(
                    "`{name}` is an automaton over `{theirs}`, but the alphabet here is `{ours}`"
                ),
                "give both one alphabet, or share the expression as a `let`, which is read in the \
                 alphabet that uses it",
            ));
        }
        self.budget.charge(part.variants.count(), cost::VARIANT);
        self.variants.extend(&part.variants);
        Ok(Pattern::Part(id))
    }
}
