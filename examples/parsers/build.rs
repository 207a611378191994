//! Generates the parser of the LALRPOP example.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    lalrpop::Configuration::new().emit_rerun_directives(true).set_in_dir("lalrpop").process()
}
