//! The suite that times `accepts` and the other ways to run an automaton over a whole input.

mod automata;
mod calls;
mod everyday;
mod levels;
mod measure;
mod speed;
mod utf8;

use workloads::accept::everyday::{HELD_BACK, TUNING};
use workloads::accept::{LONG, SHORT, SUFFIX};

use self::everyday::{formats, random, scripts};
use self::levels::levels;
use self::speed::{against_peers, by_size};
use crate::suite::{Part, Suite};

pub const SUITE: Suite = Suite {
    name: "accept",
    parts: &[
        Part::new("held-back", "Everyday formats, held back", "ns per call", |it| {
            formats(it, HELD_BACK)
        }),
        Part::new("tuning", "Everyday formats, used in tuning", "ns per call", |it| {
            formats(it, TUNING)
        }),
        Part::new("scripts", "Russian, Greek and Japanese", "ns per call", scripts),
        Part::new("random", "Random automata, against the plain table", "ns per call", random),
        Part::new("long", "Long inputs", "GB/s", |it| against_peers(it, LONG)).charted(),
        Part::new("suffix", "Long inputs of which only the end matters", "GB/s", |it| {
            against_peers(it, SUFFIX)
        })
        .charted(),
        Part::new("short", "Short inputs", "GB/s", |it| against_peers(it, SHORT)).charted(),
        Part::new("sizes", "From 8 B to 64 MiB", "GB/s", |it| by_size(it, LONG)),
        Part::new("sizes", "By size, where only the end matters", "GB/s", |it| by_size(it, SUFFIX)),
        Part::new("utf8", "UTF-8", "GB/s", utf8::utf8),
        Part::new("reject", "Early rejection of 64 MiB", "ns per call", calls::reject),
        Part::new("feed", "`feed` in 4 KiB chunks, and `check`", "GB/s", calls::feed),
        Part::new("parallel", "`par_accepts` on 64 MiB", "GB/s", calls::parallel),
        Part::new("levels", "Long inputs, by instruction level", "GB/s", |it| levels(it, LONG)),
        Part::new("levels", "Where only the end matters, by level", "GB/s", |it| {
            levels(it, SUFFIX)
        }),
        Part::new("levels", "Short inputs, by instruction level", "GB/s", |it| levels(it, SHORT)),
    ],
};
