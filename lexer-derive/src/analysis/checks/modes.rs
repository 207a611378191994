//! Modes that are entered and have no rule, in which all text is an error.

use crate::diagnostics::{Diagnostics, Warning};
use crate::syntax::{Definition, ModeId, Otherwise, Rule};

pub fn report(definition: &Definition, diagnostics: &mut Diagnostics) {
    let (options, rules) = (&definition.options, &definition.rules);
    let mut is_settled = vec![!options.warns_unreachable; options.mode_count()];
    let of_endings = definition.endings.iter().flat_map(|ending| &ending.modes);
    let of_fallbacks = definition.fallbacks.iter().flat_map(|fallback| &fallback.modes);
    let of_rules = rules.iter().flat_map(Rule::modes);
    for mode in of_endings.chain(of_fallbacks).flatten().chain(of_rules) {
        is_settled[usize::from(mode.0)] = true;
    }
    for (is_settled, mode) in is_settled.iter_mut().zip(&options.mode_options) {
        *is_settled |= !mode.includes.is_empty() || mode.otherwise.is_some();
    }
    let mut check = |ModeId(mode), span, source: &dyn Fn() -> String| {
        if !std::mem::replace(&mut is_settled[usize::from(mode)], true) {
            let (source, mode) = (source(), &options.modes[usize::from(mode)]);
            let message = format!(
                "{source} leads to the mode `{mode}`, which has no rule; give a rule `mode = {mode}`, \
                 or add `allow(unreachable)` to the enum's options"
            );
            diagnostics.warning(Warning::EMPTY_MODE, span, message);
        }
    };
    for rule in rules {
        for mode in rule.mode_change.map_or(Vec::new(), |change| change.targets()) {
            check(mode, rule.pattern.span, &|| definition.describe(rule));
        }
    }
    for (name, mode) in options.modes.iter().zip(&options.mode_options) {
        if let Some(Otherwise::Switch(target)) = mode.otherwise {
            check(target, name.span(), &|| format!("the `otherwise` of `{name}`"));
        }
    }
}
