//! Modes that are entered and have no rule, in which all text is an error.

use crate::diagnostics::{Diagnostics, Warning};
use crate::syntax::{Definition, ModeId};

pub fn report(definition: &Definition, diagnostics: &mut Diagnostics) {
    let (options, rules) = (&definition.options, &definition.rules);
    let mut is_settled = vec![!options.warns_unreachable; options.mode_count()];
    rules
        .iter()
        .flat_map(|rule| rule.modes())
        .chain(definition.endings.iter().flat_map(|ending| ending.modes.iter().flatten()))
        .for_each(|mode| is_settled[usize::from(mode.0)] = true);
    for rule in rules {
        for ModeId(mode) in rule.mode_change.iter().flat_map(|change| change.targets()) {
            if !std::mem::replace(&mut is_settled[usize::from(mode)], true) {
                let (rule_name, mode) =
                    (definition.describe(rule), &options.modes[usize::from(mode)]);
                let message = format!(
                    "{rule_name} leads to the mode `{mode}`, which has no rule; give a rule `mode = {mode}`, \
                     or add `allow(unreachable)` to the enum's options"
                );
                diagnostics.warning(Warning::EmptyMode, rule.pattern.span, message);
            }
        }
    }
}
