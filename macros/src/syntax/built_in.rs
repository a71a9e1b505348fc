//! The built-in names that a program may take for its own.
//!
//! Unlike the words of [`RESERVED`](super::RESERVED), each of these gives way to a `let`, a struct
//! or a parameter of the same name. So adding one changes no program that already builds.

use super::{Expr, ExprKind};

pub static BUILT_INS: &[BuiltIn] = &[
    BuiltIn { name: "shortest", form: Form::Operator(ExprKind::Shortest) },
    BuiltIn { name: "caseless", form: Form::Operator(ExprKind::Caseless) },
    BuiltIn { name: "decimal", form: Form::Decimal },
    BuiltIn { name: "ahead", form: Form::Operator(ExprKind::Ahead) },
    BuiltIn { name: "behind", form: Form::Operator(ExprKind::Behind) },
    BuiltIn { name: "input_start", form: Form::Constant(|| ExprKind::InputStart) },
    BuiltIn { name: "input_end", form: Form::Constant(|| ExprKind::InputEnd) },
];

pub struct BuiltIn {
    pub name: &'static str,
    pub form: Form,
}

/// What follows a built-in name, and the node that it makes.
pub enum Form {
    /// Nothing follows.
    Constant(fn() -> ExprKind),
    /// One expression in parentheses.
    Operator(fn(Box<Expr>) -> ExprKind),
    /// A range of numbers in parentheses.
    Decimal,
}

/// What a word means where it stands as an operand, unless a parameter has its name.
#[derive(Clone, Copy)]
pub enum Binding {
    /// A struct or a fragment without parameters. Parentheses after it are another operand.
    Plain,
    /// A fragment with parameters.
    Callable,
    BuiltIn(&'static BuiltIn),
    Undeclared,
}
