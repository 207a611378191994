//! The options of a mode: `includes`, `otherwise`, `unmatched` and its own `fallback`.
