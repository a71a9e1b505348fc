//! What reads fields: the code that finds their spans, and the records that hold their values.

mod direct;
mod reader;
mod record;

pub use reader::FieldReader;
pub use record::RecordOutput;
