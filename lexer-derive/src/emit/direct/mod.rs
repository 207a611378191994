//! The direct back end: a block of code for each state, and a jump for each transition.

mod edges;
mod layout;
mod state;

use proc_macro2::{Ident, Span, TokenStream};

use super::number;
use super::statics::Statics;
use crate::analysis::{ActionId, Plan};
use crate::automaton::StateId;
use crate::collections::Collect;
use crate::syntax::tokens::Lifetime;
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
    entry_variable: bool,
    trie: Option<TokenStream>,
}

/// The body of `scan`.
pub fn scan(plan: &Plan, keywords: &[Option<TokenStream>], statics: &mut Statics) -> TokenStream {
    let edges = Edges::all(plan);
    let starts = plan.fast.starts.concat();
    let others = |state: StateId| {
        edges[state.index()].targets().into_iter().filter(|&target| target != state).collect_vec()
    };
    let targets: Vec<Vec<StateId>> = plan.fast.states().map(others).collect_vec();
    let layout = Layout::new(&targets, &starts, |state| plan.fast.is_final(state));

    let mut emitter = Emitter {
        plan,
        statics,
        edges: &edges,
        layout: &layout,
        jumps: vec![TokenStream::new(); edges.len()],
        uses: Uses::default(),
    };
    let states =
        emitter.sequence(&layout.regions, |emitter| emitter.dispatch(&code!(__mode.0), &starts));
    let uses = emitter.uses;

    let trie = uses.trie;
    let entry = uses.entry_variable.then(|| code!(let mut __entry: __lexer::usize;));
    let mut body = states;
    if uses.skip {
        let skip = ActionId::SKIP;
        body = code! {
            'skip: { #body }
            if __end >= __text.len() {
                break 'token __lexer::Action(#skip);
            }
            __start = __end;
            continue 'token;
        };
    }
    if uses.host {
        let look_up = look_up(keywords);
        body = code! {
            let __host = 'host: { #body };
            break 'token #look_up;
        };
    }
    let (repeat, mutable) = (uses.skip.then(|| code!(loop)), uses.skip.then(|| code!(mut)));
    code! {
        #(const TRIE: &__lexer::Trie = &#trie;)*
        #entry
        let (#mutable __start, mut __end) = (__from, __from);
        let __action = 'token: #repeat { #body };
        __lexer::Match { action: __action, start: __start, end: __end }
    }
}

fn look_up(keywords: &[Option<TokenStream>]) -> TokenStream {
    let get = |table: &TokenStream| code!(const { &#table }.get(__text, __start, __end, __host));
    if let [Some(only)] = keywords {
        return get(only);
    }
    let arms = keywords
        .iter()
        .enumerate()
        .filter_map(|(mode, table)| {
            let (mode, get) = (number(mode), get(table.as_ref()?));
            Some(code!(#mode => (#get),))
        })
        .collect_vec();
    code!(match __mode.0 { #(#arms)* _ => __host })
}

fn label(kind: &str, state: StateId) -> Lifetime {
    Lifetime(Ident::new(&format!("{kind}_{}", state.0), Span::mixed_site()))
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
            self.set_jumps(region, &code!(break #label;));
        }
        let first = first(self);
        regions.iter().fold(first, |earlier, region| {
            let (label, region) = (before(region), self.region(region));
            code!(#label: { #earlier } #region)
        })
    }

    fn region(&mut self, region: &Region) -> TokenStream {
        let label = label("region", region.entries[0]);
        self.set_jumps(region, &code!(continue #label;));
        let body = self
            .sequence(&region.inner, |emitter| emitter.dispatch(&code!(__entry), &region.entries));
        if region.is_loop { code!(#label: loop { #body }) } else { body }
    }

    fn set_jumps(&mut self, region: &Region, jump: &TokenStream) {
        let needs_variable = region.entries.len() > 1;
        self.uses.entry_variable |= needs_variable;
        for (index, &entry) in region.entries.iter().enumerate() {
            let index = needs_variable.then(|| number(index));
            self.jumps[entry.index()] = code!(#(__entry = #index;)* #jump);
        }
    }

    /// The code of the state among `states` whose index is `selector`.
    fn dispatch(&mut self, selector: &TokenStream, states: &[StateId]) -> TokenStream {
        let mut bodies: Vec<TokenStream> =
            states.iter().map(|&state| self.state(state)).collect_vec();
        let last = bodies.pop().unwrap_or_default();
        let indices = (0..bodies.len()).map(number).collect_vec();
        if bodies.is_empty() {
            last
        } else {
            code!(match #selector { #(#indices => { #bodies })* _ => { #last } })
        }
    }
}
