//! The literal and the run-time API, as a user sees them.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;
#[macro_use]
mod helpers;

mod acceptor;
mod allocation;
mod alphabets;
mod bindings;
mod built_ins;
mod context;
mod enums;
mod explain;
mod expression_form;
mod expressions;
mod formats;
mod group_names;
mod integers;
mod items;
mod marks;
mod newtypes;
mod parameters;
mod patterns;
mod pitfalls;
mod pruning;
mod records;
mod rejections;
mod search;
mod states;
mod stepping;
mod tags;
mod textbook;
mod unicode;
