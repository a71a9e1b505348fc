//! Each kind of filter against a search with none, and the time that hostile input takes.

mod counted;
#[path = "../kernels/fenced.rs"]
mod fenced;
mod filters;
mod linear;
