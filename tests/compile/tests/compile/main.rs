//! The derive as the compiler runs it. `scripts/refresh-snapshots` rewrites the snapshots.

mod diagnostics;
mod export;
mod rules;
mod scratch;
mod strict;
