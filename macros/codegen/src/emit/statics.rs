//! Writing the planner's values, with their large tables as statics made from byte strings.

use std::slice;

use plan::value::{ToValue, Value};
use proc_macro2::{Delimiter, Group, Ident, Literal, Punct, Spacing, TokenStream};
use quote::{ToTokens, TokenStreamExt, format_ident, quote};

use super::tokens::{Private, array, ident, number};

/// Tables of fewer bytes gain too little from a cache line of their own.
const ALIGNED_BYTES: usize = 512;

/// Tables up to this size are written in place. A `static` takes rustc far longer, to save little.
const INLINE_BYTES: usize = 48;

/// Gathers the tables of one automaton. A `const` could be copied into each crate and codegen unit
/// that uses it; a `static` is there once.
///
/// What it writes needs the runtime's `__private` to be in scope as `__nfa`.
#[derive(Default)]
pub struct Statics {
    pub items: TokenStream,
    declared: Vec<(Vec<u8>, Ident)>,
}

impl Statics {
    /// The expression or the type that `data` stands for.
    pub fn write(&mut self, data: &impl ToValue) -> TokenStream {
        let mut out = TokenStream::new();
        self.value("table", &data.to_value(), &mut out);
        out
    }

    /// A static is named after the `field` that first refers to it, or to its `Cells`.
    ///
    /// Tokens are appended one by one, since joining two streams takes several calls into rustc.
    fn value(&mut self, field: &str, value: &Value, out: &mut TokenStream) {
        match value {
            Value::Bool(value) => value.to_tokens(out),
            Value::Number(value) => out.append(Literal::u64_unsuffixed(*value)),
            Value::Table(bytes) => self.table(field, bytes, out),
            Value::Bytes(bytes) => out.append(Literal::byte_string(bytes)),
            Value::Chunks(bytes) => {
                self.group(Delimiter::Parenthesis, field, slice::from_ref(bytes), out);
                quote!(.as_chunks().0).to_tokens(out);
            }
            Value::Reference(inner) => {
                out.append(punct('&'));
                self.value(field, inner, out);
            }
            Value::Dereference(inner) => {
                out.append(punct('*'));
                self.value(field, inner, out);
            }
            Value::Option(None) => Private("None").to_tokens(out),
            Value::Option(Some(inner)) => {
                Private("Some").to_tokens(out);
                self.group(Delimiter::Parenthesis, field, slice::from_ref(inner), out);
            }
            Value::Array(items) => self.group(Delimiter::Bracket, field, items, out),
            Value::Tuple(items) => self.group(Delimiter::Parenthesis, field, items, out),
            Value::Struct(name, fields) => {
                let mut body = TokenStream::new();
                for (own, value) in fields {
                    body.append(ident(own));
                    body.append(punct(':'));
                    self.value(if *name == "Cells" { field } else { own }, value, &mut body);
                    body.append(punct(','));
                }
                Private(name).to_tokens(out);
                out.append(Group::new(Delimiter::Brace, body));
            }
            Value::Call(name, arguments) => {
                Private(name).to_tokens(out);
                self.group(Delimiter::Parenthesis, field, arguments, out);
            }
            Value::Path(name, arguments) => {
                Private(name).to_tokens(out);
                if !arguments.is_empty() {
                    out.append(punct('<'));
                    self.list(field, arguments, out);
                    out.append(punct('>'));
                }
            }
            Value::Foreign(text) => {
                out.extend(text.parse::<TokenStream>().expect("the planner writes valid tokens"));
            }
        }
    }

    fn group(&mut self, delimiter: Delimiter, field: &str, items: &[Value], out: &mut TokenStream) {
        let mut inner = TokenStream::new();
        self.list(field, items, &mut inner);
        out.append(Group::new(delimiter, inner));
    }

    fn list(&mut self, field: &str, items: &[Value], out: &mut TokenStream) {
        for (index, item) in items.iter().enumerate() {
            if index > 0 {
                out.append(punct(','));
            }
            self.value(field, item, out);
        }
    }

    /// An expression of type `&'static [u8; N]`.
    pub fn bytes(&mut self, purpose: &str, bytes: &[u8]) -> TokenStream {
        let mut out = TokenStream::new();
        self.table(purpose, bytes, &mut out);
        out
    }

    fn table(&mut self, purpose: &str, bytes: &[u8], out: &mut TokenStream) {
        if bytes.len() <= INLINE_BYTES {
            return out.append(Literal::byte_string(bytes));
        }
        let name = match self.declared.iter().find(|(known, _)| known == bytes) {
            Some((_, name)) => name.clone(),
            None => self.declare(purpose, bytes),
        };
        out.append(punct('&'));
        out.append(name);
        if bytes.len() >= ALIGNED_BYTES {
            out.append(punct('.'));
            out.append(number(0));
        }
    }

    fn declare(&mut self, purpose: &str, bytes: &[u8]) -> Ident {
        let name = format_ident!("__NFA_{}_{}", purpose.to_ascii_uppercase(), self.declared.len());
        let (len, value) = (number(bytes.len()), array(bytes));
        let item = if bytes.len() < ALIGNED_BYTES {
            quote!(static #name: [__nfa::u8; #len] = #value;)
        } else {
            quote!(static #name: __nfa::Aligned<[__nfa::u8; #len]> = __nfa::Aligned(#value);)
        };
        // `extend` would take the stream apart, and so fetch the table back from rustc.
        item.to_tokens(&mut self.items);
        self.declared.push((bytes.to_vec(), name.clone()));
        name
    }
}

fn punct(punct: char) -> Punct {
    Punct::new(punct, Spacing::Alone)
}
