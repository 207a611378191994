use lexer_runtime::Lexer;

#[derive(Lexer)]
enum Token<'s> {
    #[regex("(?<key>[a-z]+)=(?<value>[0-9]+)")]
    Misspelt { key: &'s str, vaule: u8 },
    #[regex("0x(?<digits>[0-9a-f]+)", |_, digts| digts.len())]
    Parameter(usize),
    #[regex("#(?<count>[0-9]+)(?<unit>[km])?")]
    Optional { count: u8, unit: char },
    #[regex("@(?<name>[a-z]+)")]
    #[token("@")]
    OneRuleLacksIt { name: &'s str },
    #[regex("%(?<a>x)(?<b>y)")]
    Unnamed(&'s str, &'s str),
    #[lexer(end, repeat)]
    Repeated,
}

fn main() {}
