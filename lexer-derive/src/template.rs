//! Rust code from templates, in the notation of the `quote` crate.
//!
//! `#name` inserts a variable, and `#(… #list …),*` repeats for each item of a `Vec`, a slice or an
//! `Option`. A template is kept as a string, because `quote!` expands to a call for every token and
//! each user would have to compile those calls. Its only literals are integers and simple strings.

use proc_macro2::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};

/// Code with mixed-site spans, so that its variables and labels are hygienic.
macro_rules! code {
    ($($token:tt)*) => { code_at!(proc_macro2::Span::call_site()=> $($token)*) };
}

macro_rules! code_at {
    ($span:expr=> $($token:tt)*) => {{
        let variables = $crate::template::Variables::End;
        find_variables!(variables [_ $($token)*] [$($token)* _]);
        $crate::template::fill($span, stringify!($($token)*), &variables)
    }};
}

/// Looks at each token beside the one before it.
macro_rules! find_variables {
    ($list:ident [$($before:tt)*] [$($token:tt)*]) => { $(find_variable!($list $before $token);)* };
}

macro_rules! find_variable {
    ($list:ident # $name:ident) => { let $list = $crate::template::Variables::More(&$list, &$name); };
    ($list:ident $_:tt ($($token:tt)*)) => { find_variables!($list [_ $($token)*] [$($token)* _]); };
    ($list:ident $_:tt [$($token:tt)*]) => { find_variables!($list [_ $($token)*] [$($token)* _]); };
    ($list:ident $_:tt {$($token:tt)*}) => { find_variables!($list [_ $($token)*] [$($token)* _]); };
    ($list:ident $_:tt $token:tt) => {};
}

/// The variables of a template, last first. Unlike a `Vec`, this costs its maker no call or drop.
pub enum Variables<'a> {
    End,
    More(&'a Variables<'a>, &'a dyn ToTokens),
}

pub trait ToTokens {
    fn to_tokens(&self, tokens: &mut TokenStream);

    /// The length, if this is a list.
    fn repeats(&self) -> Option<usize> {
        None
    }

    /// What this stands for in one turn of a repetition.
    fn turn_to_tokens(&self, _turn: usize, tokens: &mut TokenStream) {
        self.to_tokens(tokens);
    }
}

pub fn fill(span: Span, template: &str, mut list: &Variables) -> TokenStream {
    let mut variables = Vec::new();
    while let Variables::More(earlier, variable) = *list {
        variables.push(variable);
        list = earlier;
    }
    let mut tokens = TokenStream::new();
    Filler { span, template, at: 0, unused: variables.len(), variables }.fill(None, &mut tokens);
    tokens
}

pub fn push(tokens: &mut TokenStream, tree: TokenTree) {
    tokens.extend(Some(tree));
}

pub fn append(tokens: &mut TokenStream, more: TokenStream) {
    tokens.extend(Some(more));
}

struct Filler<'a> {
    span: Span,
    template: &'a str,
    at: usize,
    variables: Vec<&'a dyn ToTokens>,
    /// How many of `variables` are still to come.
    unused: usize,
}

fn is_word(byte: u8) -> bool {
    matches!(byte, b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_')
}

impl Filler<'_> {
    /// Reads past the next closing bracket that has no opening one, or to the end.
    fn fill(&mut self, turn: Option<usize>, tokens: &mut TokenStream) {
        let text = self.template.as_bytes();
        while self.at < text.len() {
            let (start, byte) = (self.at, text[self.at]);
            self.at += 1;
            let next = if self.at < text.len() { text[self.at] } else { b' ' };
            let mut tree: TokenTree = match byte {
                b' ' | b'\n' => continue,
                b')' | b']' | b'}' => return,
                b'(' => self.group(Delimiter::Parenthesis, turn),
                b'[' => self.group(Delimiter::Bracket, turn),
                b'{' => self.group(Delimiter::Brace, turn),
                b'#' if next != b'[' => {
                    self.insert(turn, tokens);
                    continue;
                }
                _ if is_word(byte) || byte == b'"' => {
                    self.at = start;
                    self.pass_word();
                    let word = &self.template[start..self.at];
                    if byte > b'9' && text[self.at - 1] != b'"' {
                        push(tokens, TokenTree::Ident(Ident::new(word, self.span)));
                        continue;
                    }
                    TokenTree::Literal(word.parse().expect("a template's literal is simple"))
                }
                _ => {
                    let is_joint =
                        byte == b'\'' || matches!(next, b':' | b'.' | b'<'..=b'>' | b'&' | b'|');
                    let spacing = if is_joint { Spacing::Joint } else { Spacing::Alone };
                    TokenTree::Punct(Punct::new(byte as char, spacing))
                }
            };
            tree.set_span(self.span);
            push(tokens, tree);
        }
    }

    fn group(&mut self, delimiter: Delimiter, turn: Option<usize>) -> TokenTree {
        let mut inner = TokenStream::new();
        self.fill(turn, &mut inner);
        TokenTree::Group(Group::new(delimiter, inner))
    }

    /// Passes a name, a number or a string.
    fn pass_word(&mut self) {
        let (text, mut is_quoted) = (self.template.as_bytes(), false);
        while self.at < text.len() {
            match text[self.at] {
                b'"' => is_quoted = !is_quoted,
                b'a'..=b'z' | b'_' => {}
                byte if is_quoted || is_word(byte) => {}
                _ => break,
            }
            self.at += 1;
        }
    }

    /// Inserts the variable or the repetition that follows a `#`.
    fn insert(&mut self, turn: Option<usize>, tokens: &mut TokenStream) {
        let text = self.template.as_bytes();
        while text[self.at] <= b' ' {
            self.at += 1;
        }
        if text[self.at] != b'(' {
            self.pass_word();
            self.unused -= 1;
            return match turn {
                Some(turn) => self.variables[self.unused].turn_to_tokens(turn, tokens),
                None => self.variables[self.unused].to_tokens(tokens),
            };
        }
        let (start, unused) = (self.at + 1, self.unused);
        let (mut end, mut left, mut depth, mut turns) = (start, unused, 1, None);
        let mut separator = None;
        while depth > 0 || text[end] != b'*' {
            match text[end] {
                b'(' => depth += 1,
                b')' => depth -= 1,
                b'#' if text[end + 1] != b'[' => {
                    left -= 1;
                    turns = turns.or(self.variables[left].repeats());
                }
                byte @ b'!'.. if depth == 0 => separator = Some(byte as char),
                _ => {}
            }
            end += 1;
        }
        for turn in 0..turns.expect("a repetition holds a list") {
            if let (1.., Some(separator)) = (turn, separator) {
                let mut separator = Punct::new(separator, Spacing::Alone);
                separator.set_span(self.span);
                push(tokens, TokenTree::Punct(separator));
            }
            (self.at, self.unused) = (start, unused);
            self.fill(Some(turn), tokens);
        }
        (self.at, self.unused) = (end + 1, left);
    }
}

macro_rules! trees {
    ($($ty:ty: $value:ident => $tree:expr,)*) => {$(
        impl ToTokens for $ty {
            fn to_tokens(&self, tokens: &mut TokenStream) {
                let $value = self;
                push(tokens, $tree);
            }
        }
    )*};
}

trees! {
    TokenTree: tree => tree.clone(),
    Ident: name => TokenTree::Ident(name.clone()),
    Literal: literal => TokenTree::Literal(literal.clone()),
    String: text => TokenTree::Literal(Literal::string(text)),
    bool: truth => TokenTree::Ident(Ident::new(if *truth { "true" } else { "false" }, Span::call_site())),
    u8: number => TokenTree::Literal(Literal::u8_suffixed(*number)),
    u32: number => TokenTree::Literal(Literal::u32_suffixed(*number)),
}

impl ToTokens for TokenStream {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        append(tokens, self.clone());
    }
}

impl<T: ToTokens + ?Sized> ToTokens for &T {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        (**self).to_tokens(tokens);
    }

    fn repeats(&self) -> Option<usize> {
        (**self).repeats()
    }

    fn turn_to_tokens(&self, turn: usize, tokens: &mut TokenStream) {
        (**self).turn_to_tokens(turn, tokens);
    }
}

macro_rules! lists {
    ($($ty:ty: $list:ident => $slice:expr,)*) => {$(
        impl<T: ToTokens> ToTokens for $ty {
            fn to_tokens(&self, tokens: &mut TokenStream) {
                let $list = self;
                for item in $slice {
                    item.to_tokens(tokens);
                }
            }

            fn repeats(&self) -> Option<usize> {
                let $list = self;
                Some($slice.len())
            }

            fn turn_to_tokens(&self, turn: usize, tokens: &mut TokenStream) {
                let $list = self;
                $slice[turn].to_tokens(tokens);
            }
        }
    )*};
}

lists! {
    [T]: list => list,
    Vec<T>: list => list.as_slice(),
    Option<T>: list => list.as_slice(),
}

#[cfg(test)]
mod tests {
    use proc_macro2::{Literal, TokenStream};

    fn assert_is(code: TokenStream, expected: &str) {
        let bare = |text: &str| text.replace(' ', "");
        assert_eq!(bare(&code.to_string()), bare(expected));
    }

    #[test]
    fn variables_are_inserted_in_order_at_any_depth() {
        let (first, second, none) = (code!(a::b), 7_u8, None::<bool>);
        assert_is(
            code!(#[doc = "a #b"] f(#first, [{ #second #none }], #first.0)),
            "#[doc = \"a #b\"] f(a::b, [{ 7u8 }], a::b.0)",
        );
    }

    #[test]
    fn a_repetition_takes_a_turn_for_each_item() {
        let (numbers, empty) =
            (vec![Literal::u8_unsuffixed(1), Literal::u8_unsuffixed(2)], Vec::<u8>::new());
        let (truths, name) = (&[true, false][..], code!(n));
        assert_is(code!(#(#name(#numbers * #truths)),* #name), "n(1 * true), n(2 * false) n");
        assert_is(code!(#(#numbers)|* => #(#empty #name),* #truths), "1 | 2 => true false");
    }

    #[test]
    fn operators_and_labels_stay_whole() {
        assert_eq!(code!('a: x -= 1..=2 && y != z).to_string(), "'a : x -= 1 ..= 2 && y != z");
    }
}
