#![allow(uncommon_codepoints, mixed_script_confusables)]

const_nfa::nfa! {
    /// A doc comment,
    /// on two lines.
    #[nfa(explain)]
    struct Lines: char {
        // A string that spans lines holds a line feed, whatever ends the lines of this file.
        start начало { "a
b" => 中間 }
        中間 { re(r"(?x) c  # a comment in a pattern
                         d") => τέλος | نهاية }
        accept τέλος { "e\
                        f" => अंत }
        نهاية { 'g' => अंत }
        accept अंत {}
    }
}

fn main() {
    assert!(Lines.accepts("a\nbcd") && Lines.accepts("a\nbcdef") && Lines.accepts("a\nbcdg"));
    assert!(!Lines.accepts("a\r\nbcd"));
    let named = Lines.trace("a\nbcdg").filter(|alive| !alive.is_empty());
    let steps: Vec<String> = named.map(|alive| alive.join(" ")).collect();
    println!("{}", steps.join(" / "));
    println!("{}{}{}", Lines::SUBSET_TABLE, Lines::NFA_DOT, Lines::NFA_MERMAID);
}
