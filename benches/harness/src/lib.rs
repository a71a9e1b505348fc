//! The parts of the benchmark that know no particular library or workload.

pub mod build_cost;
pub mod chart;
pub mod contender;
pub mod race;
pub mod table;
