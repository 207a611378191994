//! Turns the automaton's graph into nested blocks and loops, since Rust has no `goto`.
//!
//! A state with one way in is written inside the arm that leads to it. The others are *heads*.
//! Heads are split into strongly connected regions in topological order: a jump forward leaves the
//! block that ends where its region begins, and a jump back continues its region's loop. Only a
//! region with several entries needs a variable to say which is meant.

use crate::automaton::StateId;

/// How deep states nest inside arms. The compiler's stack bounds this, and the number of heads.
const DEEPEST: usize = 20;
const MOST_HEADS: usize = u128::BITS as usize;

pub struct Region {
    pub entries: Vec<StateId>,
    pub is_loop: bool,
    /// The rest of the region, once the jumps to its entries are set aside.
    pub inner: Vec<Region>,
}

pub struct Layout {
    /// By state.
    pub is_head: Vec<bool>,
    /// What follows the start states.
    pub regions: Vec<Region>,
}

impl Layout {
    /// `targets` lists each state's jumps to other states, and `is_copied` says which states are
    /// small enough to write at every jump. States are numbered breadth first from the `starts`.
    pub fn new(
        targets: &[Vec<StateId>],
        starts: &[StateId],
        is_copied: impl Fn(StateId) -> bool,
    ) -> Layout {
        let mut sources = vec![Vec::new(); targets.len()];
        for (source, targets) in targets.iter().enumerate() {
            targets.iter().for_each(|target| sources[target.index()].push(source));
        }
        // The head or start in whose code each state stands, and how deep.
        let mut homes: Vec<(usize, usize)> = Vec::new();
        let mut heads = Vec::new();
        for (state, sources) in sources.iter().enumerate() {
            let id = StateId(state as u32);
            homes.push(match sources[..] {
                [source] if homes[source].1 < DEEPEST => (homes[source].0, homes[source].1 + 1),
                _ if sources.is_empty() || is_copied(id) => (state, 0),
                _ => {
                    heads.push(id);
                    (state, 0)
                }
            });
        }
        let mut is_head = vec![false; targets.len()];
        heads.iter().for_each(|head| is_head[head.index()] = true);
        if heads.len() > MOST_HEADS {
            return Layout {
                is_head,
                regions: vec![Region { entries: heads, is_loop: true, inner: Vec::new() }],
            };
        }

        let mut graph = Graph { jumps: vec![0; heads.len()], from_starts: 0, heads };
        for (state, targets) in targets.iter().enumerate() {
            let home = StateId(homes[state].0 as u32);
            let jumps = targets
                .iter()
                .filter_map(|target| graph.heads.binary_search(target).ok())
                .fold(0, |set, head| set | 1 << head);
            match graph.heads.binary_search(&home) {
                Ok(head) => graph.jumps[head] |= jumps,
                Err(_) if starts.contains(&home) => graph.from_starts |= jumps,
                Err(_) => {}
            }
        }
        let all = (0..graph.heads.len()).fold(0, |set, head| set | 1 << head);
        Layout { is_head, regions: graph.regions(all) }
    }
}

/// A bit for each head.
type Heads = u128;

fn members(set: Heads) -> impl Iterator<Item = usize> {
    (0..(Heads::BITS - set.leading_zeros()) as usize).filter(move |head| set >> head & 1 == 1)
}

struct Graph {
    heads: Vec<StateId>,
    jumps: Vec<Heads>,
    from_starts: Heads,
}

impl Graph {
    /// The strongly connected components of `within`, in topological order.
    fn regions(&self, within: Heads) -> Vec<Region> {
        // Warshall's transitive closure.
        let mut reaches: Vec<Heads> = self.jumps.iter().map(|jumps| jumps & within).collect();
        for via in members(within) {
            for head in members(within) {
                if reaches[head] >> via & 1 == 1 {
                    reaches[head] |= reaches[via];
                }
            }
        }
        let mut order: Vec<usize> = members(within).collect();
        order.sort_by_key(|&head| (reaches[head] | 1 << head).count_zeros());

        let (mut regions, mut placed) = (Vec::new(), 0);
        for head in order {
            if placed >> head & 1 == 1 {
                continue;
            }
            let cycle = members(reaches[head])
                .filter(|&other| reaches[other] >> head & 1 == 1)
                .fold(0, |set, other| set | 1 << other);
            let component: Heads = cycle | 1 << head;
            placed |= component;
            let outside = (0..self.heads.len()).filter(|other| component >> other & 1 == 0);
            let entries =
                component & outside.fold(self.from_starts, |set, other| set | self.jumps[other]);
            regions.push(Region {
                entries: members(entries).map(|entry| self.heads[entry]).collect(),
                is_loop: cycle != 0,
                inner: if component == entries {
                    Vec::new()
                } else {
                    self.regions(component & !entries)
                },
            });
        }
        regions
    }
}
