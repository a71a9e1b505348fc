//! Each kind of filter against a search with none, wrong tables, and the time that hostile input takes.

mod counted;
#[path = "../accept/fenced.rs"]
mod fenced;
mod filters;
#[path = "../accept/levels.rs"]
mod levels;
mod linear;
mod shapes;
mod small;
mod wrong_tables;

use levels::at_every_level;
