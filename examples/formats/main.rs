//! Recognisers for well-known formats. Each module stands alone, ready to copy.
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

use std::process::ExitCode;

use const_nfa::Dfa;

struct Format {
    name: &'static str,
    report: fn(&[u8]) -> bool,
    samples: [&'static str; 2],
}

impl Format {
    const fn of<D: Dfa + Default>(name: &'static str, samples: [&'static str; 2]) -> Self {
        Self { name, report: report::<D>, samples }
    }
}

const FORMATS: [Format; 8] = [
    Format::of::<internet::Ipv4>("ipv4", ["192.0.2.1", "192.0.2.256"]),
    Format::of::<internet::Ipv6>("ipv6", ["2001:db8::7", "2001:db8::7::1"]),
    Format::of::<internet::Uri>("uri", ["https://example.org/a?b#c", "urn:50%"]),
    Format::of::<uuid::Uuid>("uuid", ["0b7e41c2-95d3-4f68-a1c0-3e5d7f9b2a64", "0b7e41c295d3"]),
    Format::of::<date::Date>("date", ["2000-02-29", "1900-02-29"]),
    Format::of::<json::Number>("json-number", ["-6.02e+23", "1.e3"]),
    Format::of::<json::Text>("json-string", [r#""caf\u00e9""#, r#""\x41""#]),
    Format::of::<semver::Version>("semver", ["2.1.0-rc.1+linux", "2.01.0"]),
];

/// Prints the verdict on `value`, and returns whether it is valid.
fn report<D: Dfa + Default>(value: &[u8]) -> bool {
    let shown = String::from_utf8_lossy(value);
    let verdict = D::default().check(value);
    match &verdict {
        Ok(()) => println!("valid    {shown}"),
        Err(rejected) => println!("invalid  {shown}: {rejected}"),
    }
    verdict.is_ok()
}

fn show_samples() {
    for format in &FORMATS {
        println!("# {}", format.name);
        for sample in format.samples {
            (format.report)(sample.as_bytes());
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
        all_valid &= (format.report)(value.as_encoded_bytes());
    }
    ExitCode::from(u8::from(!all_valid))
}
