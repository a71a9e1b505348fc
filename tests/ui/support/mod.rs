/// Uses automata over text in constants, at run time and in generic code. The assertions would
/// fail if rustc evaluated them on a stub, which accepts nothing.
macro_rules! use_all {
    ($($name:ident),*) => {$({
        const _: () = assert!($name::STATE_COUNT > 0);
        const _: () = assert!(!$name::is_dead($name::START));
        fn generic(_: impl const_nfa::Dfa) {}
        generic($name);
        let _ = ($name.accepts("a"), $name.check("a"), $name.longest_prefix("a"));
        $name.acceptor().feed("a");
    })*};
}
