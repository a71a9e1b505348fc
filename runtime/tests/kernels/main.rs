//! Every kernel, at every instruction level that the machine has, against the `match` of `step`.

mod agreement;
mod fenced;
mod inputs;
#[cfg(feature = "rayon")]
mod parallel;
mod programs;
mod searching;
mod shapes;
mod stack;
mod utf8;
mod wrong_tables;

use std::sync::{Mutex, PoisonError};

use const_nfa::__private::Level;

/// The level belongs to the process, so tests take turns.
fn at_every_level(mut test: impl FnMut(Level)) {
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
    for level in Level::supported() {
        level.impose();
        assert_eq!(Level::current(), level);
        test(level);
    }
}

#[test]
fn detection_agrees_with_the_standard_library() {
    let mut expected = vec![Level::Portable];
    #[cfg(target_arch = "x86_64")]
    {
        let avx512 = is_x86_feature_detected!("avx512bw") && is_x86_feature_detected!("avx512vbmi");
        expected.extend(is_x86_feature_detected!("avx2").then_some(Level::Avx2));
        expected.extend(avx512.then_some(Level::Avx512));
    }
    expected.extend(
        cfg!(all(target_arch = "aarch64", target_endian = "little")).then_some(Level::Neon),
    );
    assert_eq!(Level::supported().collect::<Vec<_>>(), expected);
}
