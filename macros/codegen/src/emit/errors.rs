//! Diagnostics as `compile_error!`s, written so that they cause no further errors.
//!
//! A struct that has a fault is still emitted, as a *stub*, so that its uses resolve. Its table
//! must not be evaluated, or a user's `const` assertions would fail too. So the error is raised as
//! the value of a constant, and the stub mentions that constant in a type:
//!
//! ```text
//! impl Name { const __NFA_ERROR_0: usize = compile_error!("..."); }
//! ... { let _: [(); Name::__NFA_ERROR_0] = []; unreachable!() }
//! ```
//!
//! rustc gives such an array its *error type*, which fits anywhere, and evaluates no constant that
//! mentions it.

use automata::{limits, lists};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syntax::diagnostic::{Diagnostic, Diagnostics, Reported};

/// Writes the errors of one literal.
#[derive(Default)]
pub struct Errors {
    /// In the order of their identities.
    constants: Vec<ErrorConstant>,
}

/// A constant whose value raises an error. Stubs name it rather than repeat the error, since an
/// incremental build counts every copy.
struct ErrorConstant {
    /// That of the diagnostic.
    identity: (usize, String),
    /// Its `cfg` attributes, as text.
    gate: String,
    item: TokenStream,
    path: TokenStream,
}

impl Errors {
    /// An error type that stands for `reported`, for the stub `name` under `gate`.
    pub fn error_type(
        &mut self,
        diagnostics: &Diagnostics,
        reported: Reported,
        name: &Ident,
        gate: &TokenStream,
    ) -> TokenStream {
        let diagnostic = &*diagnostics.get(reported);
        let (error, gate_text) = (call(diagnostic), gate.to_string());
        if let Err(index) = self.position(diagnostic)
            && diagnostic.gate.to_string() == gate_text
        {
            let constant = format_ident!("__NFA_ERROR_{}", reported.index());
            let item =
                quote!(#gate impl #name { const #constant: ::core::primitive::usize = #error; });
            let (identity, gate) = (diagnostic.identity(), gate_text.clone());
            let path = quote!(#name::#constant);
            self.constants.insert(index, ErrorConstant { identity, gate, item, path });
        }
        let length = match self.position(diagnostic).map(|index| &self.constants[index]) {
            Ok(constant) if constant.gate.is_empty() || constant.gate == gate_text => {
                &constant.path
            }
            _ => &error,
        };
        quote!([(); #length])
    }

    /// Where the constant for `diagnostic` stands, or else where it would.
    fn position(&self, diagnostic: &Diagnostic) -> Result<usize, usize> {
        let identity = diagnostic.identity();
        self.constants.binary_search_by(|constant| constant.identity.cmp(&identity))
    }

    /// Every error, as items.
    pub fn into_items(mut self, diagnostics: &Diagnostics) -> TokenStream {
        let mut items = TokenStream::new();
        for diagnostic in listed(diagnostics) {
            items.extend(match self.position(&diagnostic) {
                Ok(index) if self.constants[index].gate == diagnostic.gate.to_string() => {
                    self.constants.remove(index).item
                }
                _ => item(&diagnostic, &diagnostic.gate),
            });
        }
        // A stub may refer to an error that lies past the limit.
        let others = self.constants.iter().map(|constant| &constant.item);
        quote!(#items #(#others)*)
    }
}

/// Every error in one macro call, which can stand for an item or for a value.
pub fn errors_in_one_call(diagnostics: &Diagnostics) -> TokenStream {
    let errors: Vec<_> = listed(diagnostics).iter().map(call).collect();
    quote!(::core::compile_error! { ::core::concat!(#(#errors),*) })
}

/// The error `reported` again under `gate`, if the `cfg` that it was reported under may be off.
pub fn repeated_error(
    diagnostics: &Diagnostics,
    reported: Reported,
    gate: &TokenStream,
) -> Option<TokenStream> {
    let diagnostic = &*diagnostics.get(reported);
    (!diagnostic.gate.is_empty()).then(|| item(diagnostic, gate))
}

/// The diagnostics up to the limit, and then one that says that there are more.
fn listed(diagnostics: &Diagnostics) -> Vec<Diagnostic> {
    let mut listed = Vec::new();
    // Each `cfg` has its own count, so that errors that are off crowd out no others.
    let mut counts: Vec<(String, usize)> = Vec::new();
    for diagnostic in diagnostics.sorted() {
        let count = lists::entry(&mut counts, diagnostic.gate.to_string());
        if *count > limits::ERRORS {
            continue;
        }
        let mut diagnostic = Diagnostic::clone(&diagnostic);
        if *count == limits::ERRORS {
            diagnostic.message = format!(
                "there are more errors from here on, past the limit of {} that one `nfa!` lists\n\
                 help: mend those above, and build again",
                limits::ERRORS
            );
        }
        listed.push(diagnostic);
        *count += 1;
    }
    listed
}

/// A call in the place of an item also keeps rustc from reporting the names that it might have
/// declared, such as an `enum` that was put inside the literal.
fn item(diagnostic: &Diagnostic, gate: &TokenStream) -> TokenStream {
    let error = call(diagnostic);
    quote!(#gate #error)
}

/// The call must be on the user's span for the error to point there, and so it has no path. A path
/// follows the edition of its span, and edition 2015 looks for `::core` in the user's own crate.
/// An import on the macro's span would resolve, but rustc would then list the errors backwards.
/// The bare name resolves even under `no_implicit_prelude`; only a macro of that name hides it.
fn call(diagnostic: &Diagnostic) -> TokenStream {
    let Diagnostic { place, message, .. } = diagnostic;
    // rustc underlines from the first token of the call to the last.
    let arguments = quote_spanned!(place.last=> { #message });
    quote_spanned!(place.first=> compile_error! #arguments)
}
