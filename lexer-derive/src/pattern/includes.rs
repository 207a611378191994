//! The modes in which a rule applies, given that modes include each other.

use crate::syntax::{ModeId, Options};

/// By mode, and then by the mode whose rules it has: the longest chain of `includes` between them.
/// The longest, so that a mode is always nearer than any mode that it includes.
pub struct Depths(Vec<Vec<Option<usize>>>);

impl Depths {
    pub fn new(options: &Options) -> Depths {
        let mut depths = vec![Vec::new(); options.mode_count()];
        (0..depths.len()).for_each(|mode| fill(&mut depths, options, mode));
        Depths(depths)
    }

    /// Where a rule that names the modes `named` applies, as a list of modes for each depth.
    pub fn of_rule(&self, named: &[ModeId]) -> Vec<(usize, Vec<ModeId>)> {
        let mut by_depth: Vec<(usize, Vec<ModeId>)> = vec![(0, Vec::new())];
        for (mode, depths) in (0..=u8::MAX).map(ModeId).zip(&self.0) {
            let nearest = named.iter().filter_map(|named| depths[usize::from(named.0)]).min();
            let Some(depth) = nearest else { continue };
            match by_depth.iter_mut().find(|modes| modes.0 == depth) {
                Some((_, modes)) => modes.push(mode),
                None => by_depth.push((depth, vec![mode])),
            }
        }
        by_depth
    }
}

/// The syntax stage has broken every circle.
fn fill(depths: &mut [Vec<Option<usize>>], options: &Options, mode: usize) {
    if !depths[mode].is_empty() {
        return;
    }
    let mut own = vec![None; depths.len()];
    own[mode] = Some(0);
    for included in options.mode_options.get(mode).map_or(&[][..], |mode| &mode.includes) {
        fill(depths, options, included.0.into());
        for (own, depth) in own.iter_mut().zip(&depths[usize::from(included.0)]) {
            *own = depth.map(|depth| depth + 1).max(*own);
        }
    }
    depths[mode] = own;
}
