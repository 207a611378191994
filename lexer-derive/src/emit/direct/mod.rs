//! The direct back end: a block of code for each state, and a jump for each transition.
//!
//! The state that a scan is in is the place that the code has reached, and `__end` is how far it has
//! read. A state whose `match` has no arm for the next byte leaves `'token` with its action.

mod edges;
mod layout;
mod state;

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Lifetime;

use super::number;
use super::statics::Statics;
use crate::analysis::{ActionId, Plan};
use crate::automaton::StateId;

use edges::Edges;
use layout::{Layout, Region};

struct Emitter<'a> {
    plan: &'a Plan<'a>,
    statics: &'a mut Statics,
    edges: &'a [Edges],
    layout: &'a Layout,
    /// How to jump to each head from the code in hand.
    jumps: Vec<TokenStream>,
    uses: Uses,
}

/// What the states turned out to need. An unused label or unreachable code would be a warning.
#[derive(Default)]
struct Uses {
    skip: bool,
    host: bool,
    /// The actions that a scan notes, to roll back to them.
    noted: Vec<ActionId>,
    roll_back: bool,
    entry_variable: bool,
    trie: Option<TokenStream>,
}

/// The body of `scan`.
pub fn scan(plan: &Plan, keywords: &[Option<TokenStream>], statics: &mut Statics) -> TokenStream {
    let edges = Edges::all(plan);
    let starts = plan.fast.dfa.starts.concat();
    let others = |state: StateId| {
        edges[state.index()].targets().into_iter().filter(|&target| target != state).collect()
    };
    let targets: Vec<Vec<StateId>> = plan.fast.dfa.states().map(others).collect();
    let layout = Layout::new(&targets, &starts, |state| plan.fast.dfa.is_final(state));

    let mut emitter = Emitter {
        plan,
        statics,
        edges: &edges,
        layout: &layout,
        jumps: vec![TokenStream::new(); edges.len()],
        uses: Uses::default(),
    };
    let modes = number(keywords.len());
    let start = match plan.fast.situations {
        Some(_) => quote!(__mode.0 as __lexer::usize + __situation * #modes),
        None => quote!(__mode.0),
    };
    let mut body = emitter.sequence(&layout.regions, |emitter| emitter.dispatch(&start, &starts));
    if emitter.uses.roll_back {
        let roll_back = emitter.roll_back();
        let mutable = (!emitter.uses.noted.is_empty()).then(|| quote!(mut));
        body = quote! {
            let #mutable __noted = (__lexer::Action::DEFER.0, __start);
            let __most: __lexer::usize = 'back: { #body };
            #roll_back
        };
    }
    let uses = emitter.uses;

    let trie = uses.trie.map(|trie| quote!(const TRIE: &__lexer::Trie = &#trie;));
    let entry = uses.entry_variable.then(|| quote!(let mut __entry: __lexer::usize;));
    let has_situations = plan.fast.situations.is_some();
    if uses.skip {
        let (skip, forget) = (ActionId::SKIP, has_situations.then(|| quote!(__situation = 0;)));
        body = quote! {
            'skip: { #body }
            if __end >= __text.len() {
                break 'token __lexer::Action(#skip);
            }
            __start = __end;
            #forget
            continue 'token;
        };
    }
    if uses.host {
        let look_up = look_up(keywords);
        body = quote! {
            let __host = 'host: { #body };
            break 'token #look_up;
        };
    }
    let (repeat, mutable) = (uses.skip.then(|| quote!(loop)), uses.skip.then(|| quote!(mut)));
    let situation =
        has_situations.then(|| quote!(let #mutable __situation = __situation.0 as __lexer::usize;));
    quote! {
        #trie
        #situation
        #entry
        let (#mutable __start, mut __end) = (__from, __from);
        let __action = 'token: #repeat { #body };
        __lexer::Match { action: __action, start: __start, end: __end }
    }
}

fn look_up(keywords: &[Option<TokenStream>]) -> TokenStream {
    let get = |table: &TokenStream| quote!(__operations::keyword(const { &#table }, __text, __start, __end, __host));
    if let [Some(only)] = keywords {
        return get(only);
    }
    let arms = keywords.iter().enumerate().filter_map(|(mode, table)| {
        let (mode, get) = (number(mode), get(table.as_ref()?));
        Some(quote!(#mode => (#get),))
    });
    quote!(match __mode.0 { #(#arms)* _ => __host })
}

fn label(kind: &str, state: StateId) -> Lifetime {
    Lifetime::new(&format!("'{kind}_{}", state.0), Span::call_site())
}

impl Emitter<'_> {
    /// `first` and then the `regions`, each after a block that the code before it can leave.
    fn sequence(
        &mut self,
        regions: &[Region],
        first: impl FnOnce(&mut Self) -> TokenStream,
    ) -> TokenStream {
        let before = |region: &Region| label("before", region.entries[0]);
        for region in regions {
            let label = before(region);
            self.set_jumps(region, &quote!(break #label;));
        }
        let first = first(self);
        regions.iter().fold(first, |earlier, region| {
            let (label, region) = (before(region), self.region(region));
            quote!(#label: { #earlier } #region)
        })
    }

    fn region(&mut self, region: &Region) -> TokenStream {
        let label = label("region", region.entries[0]);
        self.set_jumps(region, &quote!(continue #label;));
        let body = self
            .sequence(&region.inner, |emitter| emitter.dispatch(&quote!(__entry), &region.entries));
        if region.is_loop { quote!(#label: loop { #body }) } else { body }
    }

    fn set_jumps(&mut self, region: &Region, jump: &TokenStream) {
        let needs_variable = region.entries.len() > 1;
        self.uses.entry_variable |= needs_variable;
        for (index, &entry) in region.entries.iter().enumerate() {
            let index = needs_variable.then(|| number(index)).into_iter();
            self.jumps[entry.index()] = quote!(#(__entry = #index;)* #jump);
        }
    }

    /// The code of the state among `states` whose index is `selector`.
    fn dispatch(&mut self, selector: &TokenStream, states: &[StateId]) -> TokenStream {
        let mut bodies: Vec<TokenStream> = states.iter().map(|&state| self.state(state)).collect();
        let last = bodies.pop().unwrap_or_default();
        let indices = (0..bodies.len()).map(number);
        if bodies.is_empty() {
            last
        } else {
            quote!(match #selector { #(#indices => { #bodies })* _ => { #last } })
        }
    }
}
