// Symbols and names that mean something to Markdown, HTML, DOT or Mermaid.
const_nfa::nfa! {
    /// Each arrow has a symbol that some format would act on.
    #[nfa(explain)]
    pub struct Awkward: char -> &'static str {
        start end { '|' => end, '"' => graph, '<' => _x_ }
        graph { '&' => end, '\\' => graph, '`' => _x_ }
        _x_ { '\n' => end, '\u{202e}' => graph, "]>" => 状態 }
        accept("</svg>\n") 状態 {}
    }
}
