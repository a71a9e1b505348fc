//! Every kernel, at every instruction level that the machine has, against the struct's own `step`.

mod agreement;
mod fenced;
mod inputs;
mod levels;
#[cfg(feature = "rayon")]
mod parallel;
mod prefilter;
mod programs;
mod shapes;
mod utf8;
mod wrong_tables;

use const_nfa::__private::Level;

use levels::at_every_level;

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
