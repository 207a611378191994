// The manual's pages in reading order: the module, the file in `docs/` and the topic. Each file
// that needs the list includes it, after defining a `pages!` of its own.
pages! {
    tutorial "tutorial.md" "from an empty crate to a small language with a parser"
    attributes "attributes.md" "declaring tokens, skips and subpatterns"
    fields "fields.md" "typed values from a match and its groups"
    matching "matching.md" "which rule wins, patterns and unmatched text"
    callbacks "callbacks.md" "computed values, shared state, error types and moving the cursor"
    modes "modes.md" "rules that depend on the text around a token"
    parsers "parsers.md" "lines and columns, peeking and parser libraries"
    streams "streams.md" "files, pipes, async input and other encodings"
    editors "editors.md" "a list of all the tokens that follows each edit"
    recipes "recipes.md" "here-documents, dialects and shared patterns"
    automaton "automaton.md" "graphs and tables of a grammar's automaton"
    performance "performance.md" "back ends and measurements"
    limits "limits.md" "guarantees, sizes, panics and `unsafe`"
    from_logos "from-logos.md" "moving from logos"
    from_flex "from-flex.md" "moving from flex or re2c"
}
