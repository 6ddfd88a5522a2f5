//! The names in an expression that may be fields.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::Ident;

/// The identifiers, but for members, functions, path segments and closure parameters.
pub(super) fn free_variables(tokens: TokenStream) -> Vec<Ident> {
    let tokens: Vec<_> = tokens.into_iter().collect();
    // A closure is only of use as an argument, and no operator can start one.
    let opens_closure = |index: &usize| {
        is(&tokens[*index], '|') && tokens[..*index].last().is_none_or(|last| is(last, ','))
    };
    let Some(start) = (0..tokens.len()).find(opens_closure) else {
        return plain_variables(&tokens);
    };
    let mut closure = tokens[start + 1..].splitn(2, |token| is(token, '|'));
    let parameters = plain_variables(closure.next().unwrap_or_default());
    let body = plain_variables(closure.next().unwrap_or_default());
    let captured = body.into_iter().filter(|name| !parameters.contains(name));
    let mut variables = plain_variables(&tokens[..start]);
    variables.extend(captured);
    variables
}

fn plain_variables(tokens: &[TokenTree]) -> Vec<Ident> {
    let in_token = |(index, token): (usize, &TokenTree)| match token {
        TokenTree::Ident(name) if stands_alone(&tokens[..index], &tokens[index + 1..]) => {
            vec![name.clone()]
        }
        TokenTree::Group(group) => free_variables(group.stream()),
        _ => Vec::new(),
    };
    tokens.iter().enumerate().flat_map(in_token).collect()
}

fn stands_alone(before: &[TokenTree], after: &[TokenTree]) -> bool {
    let is_member = match before {
        [.., first, second] => {
            is(second, '.') && !is(first, '.') || is(first, ':') && is(second, ':')
        }
        _ => false,
    };
    let is_prefix = match after {
        [TokenTree::Group(group), ..] => group.delimiter() == Delimiter::Parenthesis,
        [first, second, ..] => is(first, ':') && is(second, ':'),
        _ => false,
    };
    !is_member && !is_prefix
}

fn is(token: &TokenTree, symbol: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == symbol)
}
