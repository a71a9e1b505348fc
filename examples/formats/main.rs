//! Well-known formats. Dates, versions and URIs are parsed into structs, and the others are
//! checked. Each module stands alone, ready to copy.
//!
//! ```text
//! cargo run --example formats                                # a good and a bad sample of each
//! cargo run --example formats -- date 2024-02-29 2100-02-29
//! ```
//!
//! The exit code is 0 if every value is valid, 1 if one is not, and 2 for a wrong command line.

mod date;
mod internet;
mod json;
mod semver;
mod uuid;

use std::error::Error;
use std::process::ExitCode;

use const_nfa::Dfa;

use date::Date;
use internet::Uri;
use semver::Version;

/// What was read from a valid value, or why it is not valid.
type Verdict = Result<String, Box<dyn Error>>;

struct Format {
    name: &'static str,
    read: fn(&[u8]) -> Verdict,
    samples: [&'static str; 2],
}

const FORMATS: [Format; 8] = [
    Format::new("ipv4", check::<internet::Ipv4>, ["192.0.2.1", "192.0.2.256"]),
    Format::new("ipv6", check::<internet::Ipv6>, ["2001:db8::7", "2001:db8::7::1"]),
    Format::new("uri", uri, ["https://example.org:8443/a?b#c", "urn:50%"]),
    Format::new("uuid", check::<uuid::Uuid>, ["0b7e41c2-95d3-4f68-a1c0-3e5d7f9b2a64", "0b7e41c2"]),
    Format::new("date", date, ["2000-02-29", "1900-02-29"]),
    Format::new("json-number", check::<json::Number>, ["-6.02e+23", "1.e3"]),
    Format::new("json-string", check::<json::Text>, [r#""caf\u00e9""#, r#""\x41""#]),
    Format::new("semver", version, ["2.1.0-rc.1+linux", "2.01.0"]),
];

fn check<D: Dfa>(value: &[u8]) -> Verdict {
    D::default().check(value)?;
    Ok(String::new())
}

fn date(value: &[u8]) -> Verdict {
    let Date { year, month, day } = Date::parse(value)?;
    Ok(format!(": day {day} of month {month} of {year}"))
}

fn version(value: &[u8]) -> Verdict {
    let Version { major, minor, patch, pre_release, build } = Version::parse(value)?;
    Ok(format!(": {:?}, pre-release {pre_release:?}, build {build:?}", (major, minor, patch)))
}

fn uri(value: &[u8]) -> Verdict {
    let Uri { scheme, user, host, port, path, query, fragment } = Uri::parse(value)?;
    Ok(format!(
        ": scheme {scheme:?}, user {user:?}, host {host:?}, port {port:?}, path {path:?}, \
         query {query:?}, fragment {fragment:?}"
    ))
}

impl Format {
    const fn new(
        name: &'static str,
        read: fn(&[u8]) -> Verdict,
        samples: [&'static str; 2],
    ) -> Self {
        Self { name, read, samples }
    }

    /// Prints the verdict on `value`, and returns whether it is valid.
    fn report(&self, value: &[u8]) -> bool {
        let shown = String::from_utf8_lossy(value);
        let verdict = (self.read)(value);
        match &verdict {
            Ok(parts) => println!("valid    {shown}{parts}"),
            Err(error) => println!("invalid  {shown}: {error}"),
        }
        verdict.is_ok()
    }
}

fn show_samples() {
    for format in &FORMATS {
        println!("# {}", format.name);
        for sample in format.samples {
            format.report(sample.as_bytes());
        }
    }
}

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let Some((name, values)) = arguments.split_first() else {
        show_samples();
        return ExitCode::SUCCESS;
    };
    let format = FORMATS.iter().find(|format| name == format.name);
    let (Some(format), false) = (format, values.is_empty()) else {
        let names = FORMATS.map(|format| format.name);
        eprintln!("usage: formats [<{}> VALUE...]", names.join(" | "));
        return ExitCode::from(2);
    };
    let mut all_valid = true;
    for value in values {
        all_valid &= format.report(value.as_encoded_bytes());
    }
    ExitCode::from(u8::from(!all_valid))
}
