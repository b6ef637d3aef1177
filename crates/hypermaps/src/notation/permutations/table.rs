//! Permutations as the rows or columns of a table, in a text that has no darts in brackets.

use std::borrow::Cow;

use super::bare_rows::bare_rows;
use super::columns::{MOST_COLUMNS, columns, names_darts};
use super::form::Form;
use super::rows::RowReader;
use super::written::{Standing, Written};
use crate::notation::report::Report;
use crate::notation::syntax::TokenKind::{Arrow, Equals, Line, NewRow};
use crate::notation::syntax::label::{all_distinct, is_heading, same_labels};
use crate::notation::syntax::vocabulary::looks_like_name;
use crate::notation::syntax::{Bracket, Text, Token, callee};

/// The lists of the text's table. There are none where brackets or arrows hold darts.
pub(super) fn lists(text: &Text, rows: &RowReader, report: &mut Report) -> Vec<Written> {
    let tokens = without_array(text.tokens);
    if (0..tokens.len()).any(|at| holds_darts(&tokens, at)) {
        return Vec::new();
    }
    let lists = bare_rows(text, &tokens, rows);
    let is_table = |lists: &[Written]| {
        let row = |list: &Written| list.form.row().unwrap_or_default().to_vec();
        lists.len() > 1
            && (lists.iter().all(Written::is_sound)
                || lists
                    .iter()
                    .all(|it| it.name.is_some() && same_labels(&row(&lists[0]), &row(it))))
    };
    // A square table may hold permutations both ways, and then its headings decide.
    let is_headed = |columns: &[Written]| {
        let is_known =
            |it: &Written| it.role().is_some() || it.name.as_deref().is_some_and(names_darts);
        lists.iter().all(|it| it.name.is_none())
            && (columns.iter().all(is_known)
                || columns.iter().all(|it| it.name.is_some() && it.is_sound()))
    };
    let columns = columns(text, &tokens).filter(|it| !is_table(&lists) || is_headed(it));
    let mut lists = columns.unwrap_or(lists);
    // The x of `R(x)` heads the darts too.
    let arguments: Vec<&str> = tokens
        .iter()
        .filter_map(|it| it.lone()?.word())
        .take(8)
        .collect();
    let is_darts = |list: &Written| {
        list.name.as_deref().is_some_and(|name| {
            name.to_lowercase().starts_with("dart")
                || lists.len() > 2 && (names_darts(name) || arguments.contains(&name))
        }) && list.form.row().is_some_and(all_distinct)
    };
    // Only a table's own numbering of its lines may stand before the darts.
    let place = lists
        .iter()
        .position(|it| it.name.is_some())
        .filter(|&it| is_darts(&lists[it]));
    let place = place.or_else(|| {
        lists
            .iter()
            .position(|it| it.name.as_deref() == Some("dart"))
    });
    if let Some(place) = place.filter(|_| lists.len() <= MOST_COLUMNS) {
        let darts = lists.remove(place);
        lists.retain(|list| {
            let is_numbering = list.name.is_none()
                && list.span < darts.span
                && list.form.row().is_some_and(is_heading);
            report
                .set_aside
                .extend(list.parts.iter().filter(|_| is_numbering));
            !is_numbering
        });
        lists.iter_mut().for_each(|list| put_under(&darts, list));
        report.set_aside.extend(darts.parts);
    } else if let [heading, _, _] = &mut lists[..]
        && heading.form.row().is_some_and(is_heading)
    {
        heading.standing = Standing::MaybeIdentity;
    }
    lists
}

/// Makes a list the images of the given darts, unless those only label the places 1, 2, ...
fn put_under(darts: &Written, list: &mut Written) {
    list.form = match (&*darts.form, &*list.form) {
        (Form::Flawed(_), _) => darts.form.clone(),
        (Form::Images(darts), Form::Images(images))
            if !list.form.is_sound() || darts.iter().any(|dart| dart.number().is_some()) =>
        {
            Form::TwoLines(darts.clone(), images.clone()).into()
        }
        _ => return,
    };
}

/// The tokens, with a LaTeX array of three rows or more laid out as lines.
fn without_array(tokens: &[Token]) -> Cow<'_, [Token]> {
    fn array(token: &Token) -> Option<&[Token]> {
        match token.group()? {
            (Bracket::Matrix, inside) => {
                let rows = inside.split(|it| it.is(&NewRow));
                (rows
                    .filter(|row| row.iter().any(|it| !it.is(&Line)))
                    .count()
                    > 2)
                .then_some(inside)
            }
            (_, inside) => match inside
                .iter()
                .filter(|it| !it.is_break())
                .take(2)
                .collect::<Vec<_>>()[..]
            {
                [only] => array(only),
                _ => None,
            },
        }
    }
    let Some((place, inside)) = tokens
        .iter()
        .enumerate()
        .find_map(|(at, it)| Some((at, array(it)?)))
    else {
        return Cow::Borrowed(tokens);
    };
    let rows = inside.iter().filter(|token| !token.is(&Line));
    tokens[..place]
        .iter()
        .chain(rows)
        .chain(&tokens[place + 1..])
        .cloned()
        .collect()
}

/// Whether a token is more than the `(x)` of a heading, a remark, pandas' `[6 rows x 3 columns]`, or the `[1]` that numbers a line.
fn holds_darts(tokens: &[Token], at: usize) -> bool {
    let token = &tokens[at];
    let Some((_, inside)) = token.group() else {
        return token.is(&Arrow) && tokens[..at].last().is_some_and(Token::is_number)
            || token.is(&Equals)
                && tokens[..at].last().and_then(Token::word).is_some_and(|it| {
                    it.starts_with(|c: char| c.is_ascii_digit()) && it.contains('^')
                });
    };
    let function = callee(tokens, at);
    let numbers_line = tokens[..at].last().is_none_or(Token::is_break)
        && tokens.get(at + 1).is_some_and(Token::is_number);
    match inside {
        [_, rows, ..] if rows.word() == Some("rows") => false,
        [only] if only.is_number() => !numbers_line && function.is_none_or(looks_like_name),
        [only] if only.text().is_some() => {
            tokens.get(at + 1).is_some_and(|it| it.is(&Equals))
                && tokens.get(at + 2).is_some_and(|it| !it.is_number())
        }
        [first, ..]
            if first
                .word()
                .is_some_and(|it| it.len() > 2 && it.starts_with(char::is_alphabetic)) =>
        {
            inside.iter().any(|it| it.group().is_some())
        }
        _ => function.is_none_or(looks_like_name) || inside.iter().any(|it| it.group().is_some()),
    }
}
