// Each crate that includes these files defines `grammar!` for its own library. Where two rules
// match the same text, the one that is written first wins.

include!("c.rs");
include!("css.rs");
include!("javascript.rs");
include!("json.rs");
include!("modes.rs");
include!("python.rs");
include!("rust.rs");
include!("sql.rs");
include!("toml.rs");
