//! Gathering the faults of a literal, so that one build reports them all.

use std::cmp::Ordering;
use std::collections::HashMap;
use std::fmt::Display;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use crate::limits;

/// A stretch of the user's tokens. Stable Rust cannot join spans, so it keeps both ends.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub first: Span,
    pub last: Span,
    /// How many tokens of the literal come before it.
    pub order: usize,
}

impl Place {
    pub fn call_site() -> Self {
        Self { first: Span::call_site(), last: Span::call_site(), order: 0 }
    }

    pub fn to(self, end: Self) -> Self {
        Self { last: end.last, ..self }
    }
}

#[derive(Clone)]
pub struct Diagnostic {
    place: Place,
    message: String,
    /// The `cfg` attributes of the item at fault.
    gate: TokenStream,
    /// Whether what was meant is plain, so that the item is still compiled for its other faults.
    is_understood: bool,
}

impl Diagnostic {
    fn identity(&self) -> (usize, String) {
        (self.place.order, self.message.clone())
    }

    /// The error, in a form that can stand for an item or an expression.
    fn invocation(&self) -> TokenStream {
        let message = &self.message;
        // rustc underlines from the first token of the invocation to the last.
        let body = quote_spanned!(self.place.last=> { #message });
        quote_spanned!(self.place.first=> ::core::compile_error! #body)
    }

    pub fn item_under(&self, gate: &TokenStream) -> TokenStream {
        let invocation = self.invocation();
        quote!(#gate #invocation)
    }

    pub fn is_gated(&self) -> bool {
        !self.gate.is_empty()
    }
}

/// A diagnostic that has been reported: proof that the build fails.
#[derive(Clone, Copy, Debug)]
pub struct Reported(usize);

/// An error that is raised as the value of a stub's constant, so that stubs can refer to it.
struct Raised {
    /// The `cfg` attributes of that stub, as text.
    gate: String,
    item: TokenStream,
    path: TokenStream,
}

#[derive(Default)]
pub struct Diagnostics {
    reported: Vec<Diagnostic>,
    raised: HashMap<(usize, String), Raised>,
    /// The `cfg` attributes of the innermost [`Reporter::under`].
    gate: TokenStream,
    /// The report that the budget is spent, which stands for all that is left undone.
    pub out_of_work: Option<Reported>,
}

/// A pass that reports errors.
pub trait Reporter {
    fn diagnostics(&mut self) -> &mut Diagnostics;

    /// Does `work`, whose errors count only in builds where the `cfg` attributes of `gate` hold.
    /// The macro cannot evaluate a `cfg`, so it writes the attributes on each error.
    fn under<T>(&mut self, gate: &TokenStream, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.diagnostics().gate, gate.clone());
        let result = work(self);
        self.diagnostics().gate = outer;
        result
    }
}

impl Reporter for Diagnostics {
    fn diagnostics(&mut self) -> &mut Diagnostics {
        self
    }
}

impl Diagnostics {
    /// The `cfg` attributes that an error would now be reported under.
    pub fn gate(&self) -> &TokenStream {
        &self.gate
    }

    /// Reports what is wrong at `place`, and how to mend it.
    pub fn error(&mut self, place: Place, fault: impl Display, help: impl Display) -> Reported {
        let message = format!("{fault}\nhelp: {help}");
        self.reported.push(Diagnostic {
            place,
            message,
            gate: self.gate.clone(),
            is_understood: false,
        });
        Reported(self.reported.len() - 1)
    }

    /// Reports an error after which the caller goes on with what was plainly meant.
    pub fn understood(&mut self, place: Place, fault: impl Display, help: impl Display) {
        let Reported(index) = self.error(place, fault, help);
        self.reported[index].is_understood = true;
    }

    /// A point to pass to [`Self::since`].
    pub fn mark(&self) -> usize {
        self.reported.len()
    }

    /// The first error after `mark` that leaves the meaning in doubt.
    pub fn since(&self, mark: usize) -> Option<Reported> {
        (mark..self.reported.len()).find(|&index| !self.reported[index].is_understood).map(Reported)
    }

    pub fn get(&self, reported: Reported) -> &Diagnostic {
        &self.reported[reported.0]
    }

    /// A type that rustc knows to be spoilt by `reported`, for the stub `name` under `gate`. Such a
    /// type fits anywhere, and rustc evaluates no constant that mentions it.
    ///
    /// It names the error rather than repeat it: an incremental build counts every copy.
    pub fn spoilt_type(
        &mut self,
        reported: Reported,
        name: &Ident,
        gate: &TokenStream,
    ) -> TokenStream {
        let diagnostic = &self.reported[reported.0];
        let (error, gate_text) = (diagnostic.invocation(), gate.to_string());
        if diagnostic.gate.to_string() == gate_text {
            self.raised.entry(diagnostic.identity()).or_insert_with(|| {
                let constant = format_ident!("__NFA_ERROR_{}", reported.0);
                let item = quote! {
                    #gate impl #name { const #constant: ::core::primitive::usize = #error; }
                };
                Raised { gate: gate_text.clone(), item, path: quote!(#name::#constant) }
            });
        }
        let length = match self.raised.get(&diagnostic.identity()) {
            Some(raised) if raised.gate.is_empty() || raised.gate == gate_text => &raised.path,
            _ => &error,
        };
        quote!([(); #length])
    }

    /// All errors as items, in the order of the source. A fragment that is read in several
    /// alphabets can show one fault several times; it is reported once.
    pub fn into_items(mut self) -> Vec<TokenStream> {
        let mut sorted: Vec<&Diagnostic> = self.reported.iter().collect();
        sorted.sort_by_key(|diagnostic| diagnostic.place.order);
        sorted.dedup_by(|a, b| {
            (a.place.order, &a.message) == (b.place.order, &b.message) && b.gate.is_empty()
        });
        let mut counts: HashMap<String, usize> = HashMap::new();
        let item = |diagnostic: &Diagnostic| -> Option<TokenStream> {
            // Each `cfg` has its own count, so that errors that are off crowd out no others.
            let gate = diagnostic.gate.to_string();
            let is_raised =
                self.raised.get(&diagnostic.identity()).is_some_and(|raised| raised.gate == gate);
            let count = counts.entry(gate).or_default();
            *count += 1;
            match (*count).cmp(&(limits::ERRORS + 1)) {
                Ordering::Less if is_raised => {
                    Some(self.raised.remove(&diagnostic.identity())?.item)
                }
                Ordering::Less => Some(diagnostic.item_under(&diagnostic.gate)),
                Ordering::Equal => {
                    let message = format!(
                        "there are more errors from here on, past the limit of {} that one `nfa!` \
                         lists\nhelp: mend those above, and build again",
                        limits::ERRORS
                    );
                    Some(Diagnostic { message, ..diagnostic.clone() }.item_under(&diagnostic.gate))
                }
                Ordering::Greater => None,
            }
        };
        let mut items: Vec<TokenStream> = sorted.into_iter().filter_map(item).collect();
        // A stub may refer to an error that lies past the limit.
        for diagnostic in &self.reported {
            if let Some(raised) = self.raised.remove(&diagnostic.identity()) {
                items.push(raised.item);
            }
        }
        items
    }
}
