fn main() -> anyhow::Result<()> {
    lexer_bench::start()
}
