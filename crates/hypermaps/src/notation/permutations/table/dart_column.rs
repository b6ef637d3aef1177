//! The column that says which dart each line is about, and the one that only numbers the lines.

use itertools::Itertools;

use super::column::{TableColumn, names_numbering};
use crate::notation::permutations::form::Form;
use crate::notation::permutations::written::Standing;
use crate::notation::report::{Choice, PassedOver, Report};
use crate::notation::syntax::label::{all_distinct, same_labels};
use crate::notation::syntax::vocabulary::{is_one_of, names_darts, role_name};
use crate::notation::syntax::words::INVERSE_HEADINGS;
use crate::notation::syntax::{Label, is_number};

/// Takes those two columns out of the table, and makes the others the images of its darts.
///
/// `arguments` holds the x of a heading `R(x)`.
pub(super) fn apply_dart_column(
    columns: &mut Vec<TableColumn>,
    arguments: &[&str],
    report: &mut Report,
) {
    let place = headed_dart(columns)
        .or_else(|| headed_by_synonym(columns, arguments))
        .or_else(|| beside_roles(columns, report))
        .or_else(|| unheaded_index(columns))
        .or_else(|| first_of_three(columns, report));
    let darts = place.map(|place| columns.remove(place));
    drop_numberings(columns, darts.as_ref(), report);
    if darts.is_none() {
        record_counting_column(columns, report);
    }
    if let Some(darts) = darts {
        for column in columns {
            put_under(&darts, column);
        }
        report.set_aside.extend(darts.list.parts);
    }
}

/// The columns that are named as R, L or the faces, and could be permutations.
fn with_roles(columns: &[TableColumn]) -> Vec<&TableColumn> {
    let named = columns.iter().filter(|it| it.list.role().is_some());
    let is_permutation = |it: &&TableColumn| it.list.form.row().is_some_and(all_distinct);
    named.filter(is_permutation).collect()
}

/// `dart,R,L` or `R,L,Darts`.
fn headed_dart(columns: &[TableColumn]) -> Option<usize> {
    let is_dart = |name: &str| role_name(name).starts_with("dart");
    let is_many = |it: &TableColumn| {
        it.list
            .form
            .row()
            .is_none_or(|row| row.len() == 1 || !row.iter().all_equal())
    };
    let mut places = columns
        .iter()
        .positions(|it| it.name().is_some_and(is_dart) && is_many(it));
    places.next()
}

/// `i,x,y`, `edge,black,white` or `x,R(x),L(x)`. Away from the front it must hold the darts that R holds.
///
/// Of `index,d,R,L`, the word that could number any table gives way.
fn headed_by_synonym(columns: &[TableColumn], arguments: &[&str]) -> Option<usize> {
    let first = columns.iter().position(|it| it.name().is_some())?;
    let last = columns.iter().rfind(|it| !it.is_text)?;
    let roles = with_roles(columns);
    let is_darts = |place: &usize| {
        let column = &columns[*place];
        let name = column.name().unwrap_or_default();
        let is_in_place = if *place == first {
            !names_numbering(name) || column.has_darts_of(last) || !last.list.is_sound()
        } else {
            column.list.role().is_none() && roles.len() > 1 && column.has_darts_of(roles[0])
        };
        (names_darts(name) || arguments.contains(&name))
            && column.list.form.row().is_some_and(all_distinct)
            && is_in_place
    };
    let places = (0..columns.len())
        .filter(is_darts)
        .filter(|_| columns.len() > 2);
    places.min_by_key(|&place| columns[place].name().is_some_and(names_numbering))
}

/// `x,R,L` under any heading, if it stands before R and L and holds their darts.
///
/// It could also be the faces, or the `prev` of `prev,next,twin`, so what follows from R and L is doubted.
fn beside_roles(columns: &[TableColumn], report: &mut Report) -> Option<usize> {
    let [r, l, ..] = with_roles(columns)[..] else {
        return None;
    };
    let before = columns.iter().take_while(|it| it.list.role().is_none());
    let is_darts = |it: &TableColumn| it.name().is_some() && it.has_darts_of(r);
    let place = before.positions(is_darts).last()?;
    let column = &columns[place];
    let name = column.name()?;
    if column.counts_lines() {
        return Some(place);
    }
    let is_inverse = column.is_inverse_of(r) || column.is_inverse_of(l);
    let is_previous = is_inverse && is_one_of(name, INVERSE_HEADINGS);
    if !report.whether(Choice::DART_COLUMN, Choice::NO_DART_COLUMN, !is_previous) {
        return None;
    }
    // In a table of few lines, nearly any column follows from the others.
    let is_telling = column.list.form.labels().count() > 4 && r.list.is_sound();
    if is_telling
        && (is_inverse || column.is_product_of(r, l))
        && !report.asks_for(Choice::DART_COLUMN)
    {
        report.passes_over(column.top(), PassedOver::DependentDarts);
    } else {
        report.note(format!("“{name}” was taken to list the darts."));
    }
    Some(place)
}

/// The index of R or pandas in `,R,L`, or the keys of lines `2: 3 1`, if they are the darts of another column.
fn unheaded_index(columns: &[TableColumn]) -> Option<usize> {
    let [index, rest @ ..] = columns else {
        return None;
    };
    let is_apart = index.has_colons || rest.iter().all(|it| it.name().is_some());
    let is_index = index.name().is_none() && rest.len() > 1 && is_apart;
    (is_index && rest.iter().any(|it| it.has_darts_of(index))).then_some(0)
}

/// Three columns with no known heading are a triple, unless the first is asked for as the darts.
///
/// One that holds 1, 2, 3, ... is the identity only if that makes a true triple.
fn first_of_three(columns: &mut [TableColumn], report: &mut Report) -> Option<usize> {
    let mut lists = columns.iter_mut().filter(|it| !it.is_text);
    let [first, second, third] = lists.by_ref().collect_array()?;
    if first.counts_lines() {
        let is_index = first.name().is_none_or(is_numbering_word) && second.name().is_some();
        if !is_index {
            first.list.standing = Standing::MaybeIdentity;
        }
        return None;
    }
    let could_be_darts = first.list.role().is_none()
        && first.has_darts_of(second)
        && !third.is_product_of(first, second);
    let is_asked_for = could_be_darts && report.allows(Choice::DART_COLUMN);
    columns
        .iter()
        .position(|it| !it.is_text)
        .filter(|_| is_asked_for)
}

/// `,dart,R,L` or `No.,dart,R,L`. Sorting a table shuffles such numbers, which matters only if they could be darts.
fn drop_numberings(
    columns: &mut Vec<TableColumn>,
    darts: Option<&TableColumn>,
    report: &mut Report,
) {
    let has_headings = darts.is_some() || columns.iter().any(|it| it.name().is_some());
    let has_named_darts = darts.and_then(TableColumn::name).is_some_and(names_darts);
    let is_numbering = |column: &TableColumn| {
        let is_shuffled = has_named_darts && column.list.is_sound();
        let is_marked = match column.name() {
            Some(name) => is_numbering_word(name),
            None => has_headings,
        };
        is_marked && (column.counts_lines() || is_shuffled)
    };
    while columns.len() > 2
        && is_numbering(&columns[0])
        && (darts.is_some() || columns[0].list.standing == Standing::Sure)
    {
        report.set_aside.extend(columns.remove(0).list.parts);
    }
}

/// A digit alone is pandas' name for a column, and heads no numbering.
fn is_numbering_word(heading: &str) -> bool {
    names_numbering(heading) && !is_number(heading) && heading != "x"
}

/// Two columns of which the first is 1, 2, 3, ... are likelier one permutation, or edges, than R and L.
fn record_counting_column(columns: &[TableColumn], report: &mut Report) {
    if let [first, _] = columns
        && first.list.is_scattered
        && first.list.role().is_none()
        && first.counts_lines()
    {
        report.passes_over(first.top(), PassedOver::CountingColumn);
    }
}

/// Makes a list the images of the given darts, unless those only label the places 1, 2, ...
fn put_under(darts: &TableColumn, column: &mut TableColumn) {
    let form = &column.list.form;
    let word = darts.list.form.row().zip(form.row()).and_then(stray_word);
    column.list.form = match (&*darts.list.form, &**form, word) {
        (Form::Flawed(_), ..) => darts.list.form.clone(),
        (.., Some(word)) => {
            let message = format!(
                "“{}” is no dart of this table, whose darts are numbers. Give the cell a dart, or remove its line.",
                word.name
            );
            Form::Flawed(word.span.flaw(message)).into()
        }
        (Form::Images(darts), Form::Images(images), _)
            if !form.is_sound() || darts.iter().any(|dart| dart.number().is_some()) =>
        {
            Form::TwoLines(darts.clone(), images.clone()).into()
        }
        _ => return,
    };
}

/// A `Total` or an `NA` that stands in one of two columns of numbers.
fn stray_word<'a>((darts, images): (&'a [Label], &'a [Label])) -> Option<&'a Label> {
    let is_word = |label: &&Label| label.name.starts_with(char::is_alphabetic);
    let word = darts
        .iter()
        .chain(images)
        .filter(is_word)
        .exactly_one()
        .ok();
    word.filter(|_| darts.len() > 1 && !same_labels(darts, images))
}
