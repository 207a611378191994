//! Compiles and runs every code block of the README and the manual.
