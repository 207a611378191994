//! The derive as the compiler runs it. `scripts/refresh-snapshots` rewrites the snapshots.

mod diagnostics;
mod documentation;
mod export;
mod rules;
mod scratch;
mod strict;
