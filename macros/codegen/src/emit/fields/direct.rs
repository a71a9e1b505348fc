//! A TDFA as code.
//!
//! Rust has no `goto`, so each block's code stands just after a labelled block that holds all the
//! earlier ones. A jump forward breaks out of that label. A jump back names its target and goes
//! round the outer loop, whose `match` breaks to it.
//!
//! ```text
//! 'dispatch: loop {
//!     'to1: { 'to0: { match block { 1 => break 'to1, _ => break 'to0 } }
//!         /* block 0 */
//!     }
//!     /* block 1 */
//! }
//! ```

use automata::ids::TableState;
use automata::{Action, Assignment, sort};
use plan::fields::{Block, BlockId, Branch, Direct, Jump, Wide};
use plan::table::ByteSet;
use proc_macro2::{Literal, Punct, Spacing, TokenStream};
use quote::{format_ident, quote};

use crate::emit::statics::Statics;
use crate::emit::tokens::number;

/// A branch with more ranges than this looks its arm up in a table.
const MAX_RANGES: usize = 6;
/// The bytes of a chain that are tested at once.
const WORD: usize = 8;

/// The body of a function that finds the first `marks` of `registers`, as `__by_table` does.
pub fn body(direct: &Direct, registers: usize, marks: usize, statics: &mut Statics) -> TokenStream {
    let mut writer = Writer { direct, statics, current: 0, dispatched: Vec::new() };
    let blocks: Vec<_> = (0..direct.blocks.len()).map(|block| writer.block(block)).collect();

    let mut dispatched = writer.dispatched;
    dispatched.extend(direct.starts.iter().map(|&(_, block)| block));
    sort::ascending(&mut dispatched);
    dispatched.dedup();
    let labels = dispatched.iter().map(|&block| label(block));
    let dispatch = quote!(match __block { #(#dispatched => break #labels,)* _ => break '__stop });
    let code = blocks.iter().enumerate().fold(dispatch, |earlier, (block, code)| {
        let label = label(block);
        quote!(#label: { #earlier } #code)
    });

    let starts = direct.starts.iter().map(|(TableState(state), block)| quote!(#state => #block,));
    let give_up = direct.may_give_up.then(|| {
        quote! {
            if !__nfa::is_ascii_near(__bytes, __at) {
                return __by_table(__input, __start, __end);
            }
        }
    });
    let marks = 0..marks;
    quote! {
        let __ends = __NFA_FIELDS.ends_in(__input, __start, __end);
        let __bytes = __input.get(..__end)?;
        let mut __registers = [__nfa::UNSET; #registers];
        let mut __at = __start;
        let mut __block = match __ends.state {
            #(#starts)*
            _ => return __nfa::None,
        };
        '__exit: {
            '__stop: { '__dispatch: loop { #code } }
            #give_up
            return __nfa::None;
        }
        __nfa::Some([#(__registers[#marks]),*])
    }
}

fn label(block: BlockId) -> TokenStream {
    let (apostrophe, name) = (Punct::new('\'', Spacing::Joint), format_ident!("__to{block}"));
    quote!(#apostrophe #name)
}

struct Writer<'a> {
    direct: &'a Direct,
    statics: &'a mut Statics,
    current: BlockId,
    /// The blocks that some jump goes back to.
    dispatched: Vec<BlockId>,
}

impl Writer<'_> {
    fn block(&mut self, block: BlockId) -> TokenStream {
        self.current = block;
        let code = match &self.direct.blocks[block] {
            Block::Chain(links, to) => {
                let go = self.go(*to);
                let words = links.chunks(WORD).map(|word| self.word(word));
                quote!(#(#words)* #go)
            }
            Block::Branch(branch) => self.branch(branch),
        };
        quote!('__again: loop { #code })
    }

    fn go(&mut self, to: BlockId) -> TokenStream {
        if to > self.current {
            let label = label(to);
            quote!(break #label;)
        } else if to == self.current {
            quote!(continue '__again;)
        } else {
            self.dispatched.push(to);
            quote!(__block = #to; continue '__dispatch;)
        }
    }

    fn act(&self, Action(action): Action, offset: &TokenStream) -> TokenStream {
        let assign = |Assignment { target, source }: &Assignment| {
            let target = number(target.0 as usize);
            match source.map(|source| number(source.0 as usize)) {
                Some(source) => quote!(__registers[#target] = __registers[#source];),
                None => quote!(__registers[#target] = #offset;),
            }
        };
        let assignments = self.direct.actions[action].iter().map(assign);
        quote!(#(#assignments)*)
    }

    /// Takes a symbol of `len` bytes.
    fn take(&mut self, Jump { action, to }: Jump, len: &TokenStream) -> TokenStream {
        let (act, go) = (self.act(action, &quote!(__at)), self.go(to));
        quote!({ #act __at += #len; #go })
    }

    /// Tests and takes up to eight links of a chain.
    fn word(&self, links: &[(ByteSet, Action)]) -> TokenStream {
        let ranges: Vec<_> = links.iter().map(|(bytes, _)| bytes.plain_ranges()).collect();
        let most = ranges.iter().map(Vec::len).max().unwrap_or(0);
        // A byte with fewer ranges than the others repeats its own.
        let words = (0..most).map(|index| {
            let word_of = |end: usize| {
                let bytes = ranges.iter().map(|own| u64::from(own[index % own.len()][end]));
                Literal::u64_unsuffixed(bytes.rfold(0, |word, byte| word << 8 | byte))
            };
            let (firsts, lasts) = (word_of(0), word_of(1));
            quote!([#firsts, #lasts])
        });
        let acts = links.iter().enumerate().map(|(at, link)| self.act(link.1, &quote!(__at + #at)));
        let len = links.len();
        quote! {
            if !__nfa::fits::<#len, #most>(__bytes, __at, [#(#words),*]) {
                break '__stop;
            }
            #(#acts)*
            __at += #len;
        }
    }

    /// An expression for the end of the run of `bytes` at `from`.
    fn end_of_run(&mut self, bytes: ByteSet, from: &TokenStream) -> TokenStream {
        let set = self.statics.write(&bytes);
        quote!(__nfa::end_of_run_in_span(__bytes, #from, const { #set }))
    }

    fn branch(&mut self, branch: &Branch) -> TokenStream {
        let idle_loop = Jump { action: Action::NONE, to: self.current };
        let mut run = None;
        let mut arms = Vec::new();
        for &(jump, bytes) in &branch.arms {
            let copies = self.direct.actions[jump.action.0].iter().any(|it| it.source.is_some());
            let is_run = jump.to == self.current && !copies;
            let passed = if is_run { bytes.testable() } else { ByteSet::EMPTY };
            if jump == idle_loop {
                let end = self.end_of_run(passed, &quote!(__at));
                run = Some(quote!(__at = #end;));
            } else if !passed.is_empty() {
                // Each turn of this loop sets the same marks, so only the last one counts.
                let end = self.end_of_run(passed, &quote!(__at + 1));
                let act = self.act(jump.action, &quote!(__at - 1));
                arms.push((passed, quote!({ __at = #end; #act continue '__again; })));
            }
            if passed != bytes {
                arms.push((bytes.without(passed), self.take(jump, &quote!(1))));
            }
        }
        arms.extend(self.wide(&branch.wide).map(|code| ((0xC0..=0xFF).collect(), code)));

        let (exit, choice) = (self.exit(&branch.exits), self.choice(&arms));
        quote! {
            #run
            let __nfa::Some(&__byte) = __bytes.get(__at) else { #exit };
            #choice
        }
    }

    /// The arm for the lead byte of a character.
    fn wide(&mut self, wide: &Wide) -> Option<TokenStream> {
        let arms = match wide {
            Wide::Stop => return None,
            Wide::All(jump) => {
                let len = quote!(__byte.leading_ones() as __nfa::usize);
                return Some(self.take(*jump, &len));
            }
            Wide::ByClass(arms) => arms,
        };
        let arms = arms.iter().map(|(jump, classes)| {
            let classes = classes.iter().map(|class| class.0);
            let take = if jump.to == self.current {
                // One such character is likely to follow another, so no run is looked for between.
                let act = self.act(jump.action, &quote!(__at));
                quote!({
                    #act
                    __at += __len;
                    if let __nfa::Some(0xC0..) = __bytes.get(__at) {
                        continue;
                    }
                    continue '__again;
                })
            } else {
                self.take(*jump, &quote!(__len))
            };
            quote!((#(#classes)|*, __len) => #take)
        });
        Some(quote!(loop {
            match __NFA_FIELDS.classes.beyond_ascii(__bytes, __at) {
                #(#arms)*
                _ => break '__stop,
            }
        }))
    }

    fn choice(&mut self, arms: &[(ByteSet, TokenStream)]) -> TokenStream {
        let ranges: Vec<_> = arms.iter().map(|(bytes, _)| bytes.plain_ranges()).collect();
        let codes = arms.iter().map(|(_, code)| code);
        if ranges.iter().map(Vec::len).sum::<usize>() > MAX_RANGES && arms.len() < 256 {
            let mut table = [u8::MAX; 256];
            for (arm, (bytes, _)) in (0..=u8::MAX).zip(arms) {
                bytes.iter().for_each(|byte| table[usize::from(byte)] = arm);
            }
            let table = self.statics.bytes("ARMS", &table);
            let numbers = (0..arms.len()).map(number);
            return quote! {
                match (#table)[__byte as __nfa::usize] {
                    #(#numbers => #codes,)*
                    _ => break '__stop,
                }
            };
        }
        let patterns = ranges.iter().map(|ranges| {
            let ranges = ranges.iter().map(|[first, last]| quote!(#first..=#last));
            quote!(#(#ranges)|*)
        });
        let covered: usize = arms.iter().map(|(bytes, _)| bytes.len()).sum();
        let rest = (covered < 256).then(|| quote!(_ => break '__stop,));
        quote!(match __byte { #(#patterns => #codes,)* #rest })
    }

    fn exit(&self, exits: &[Option<Action>]) -> TokenStream {
        let code = |exit: &Option<Action>| match *exit {
            Some(action) => {
                let act = self.act(action, &quote!(__end));
                quote!(#act break '__exit;)
            }
            None => quote!(break '__stop;),
        };
        if exits.iter().all(|exit| *exit == exits[0]) {
            return code(&exits[0]);
        }
        let (columns, codes) = ((0..exits.len()).map(number), exits.iter().map(code));
        quote!(match __ends.exit_column { #(#columns => { #codes })* _ => break '__stop })
    }
}
