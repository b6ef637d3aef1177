//! The third permutation of a triple, and the order of its product.

use std::rc::Rc;

use super::form::Form;
use super::written::Written;
use crate::Permutation;
use crate::notation::darts::{DartNames, Moves, NamedPair};
use crate::notation::report::{Choice, Flaw, Report, Span};
use crate::notation::syntax::Label;
use crate::notation::syntax::vocabulary::role_name;

/// R and L. A third permutation fills in one that is omitted, or is checked.
pub(super) fn named_pair(members: &[Written], report: &mut Report) -> Result<NamedPair, Flaw> {
    if let Some(second) = members
        .iter()
        .filter(|it| it.is_omitted())
        .nth(members.len() - 2)
    {
        let message = "Too many permutations are left out. A hypermap needs two.";
        return Err(second.span.flaw(message));
    }
    let first = u64::from(!members.iter().any(|it| it.form.names_zero()));
    let moves = members.iter().map(|it| it.form.moves_from(first));
    let moves: Vec<Moves> = moves.collect::<Result<_, _>>()?;
    let omitted = members.iter().position(Written::is_omitted);
    let (darts, [a, b]) = DartNames::shared(match omitted {
        Some(0) => [&moves[1], &moves[2]],
        Some(1) => [&moves[0], &moves[2]],
        _ => [&moves[0], &moves[1]],
    })?;
    match (omitted, members) {
        (Some(2), _) => {
            report.note("The third permutation is left out, and R and L do not need it.")
        }
        (Some(omitted), _) => {
            let [r, l] = complete(omitted, [a, b], members, &darts.names, report);
            return Ok(NamedPair::new(darts, r, l));
        }
        (None, [_, _, third]) => match darts
            .permutation(&moves[2])
            .and_then(|it| relation(&a, &b, &it))
        {
            Some(relation) => report.note(relation),
            None => report.warn(third.span, NO_RELATION),
        },
        (None, _) => {}
    }
    Ok(NamedPair::new(darts, a, b))
}

/// How the third permutation follows from R and L, if it does.
pub(super) fn relation(
    r: &Permutation,
    l: &Permutation,
    third: &Permutation,
) -> Option<&'static str> {
    let r_first = l.after(r);
    let l_first = r.after(l);
    let inverse = third.inverse();
    Some(match (r_first == inverse, l_first == inverse) {
        (true, true) => {
            "The product of the three is the identity in both orders, Sage's and the LMFDB's."
        }
        (true, false) => {
            "The product of the three is the identity with the first applied first, which is Sage's order."
        }
        (false, true) => {
            "The product of the three is the identity with the third applied first, which is the LMFDB's order."
        }
        _ if l_first == *third => {
            "The product of the three is the identity in neither order: the third is “L, then R” itself, whose cycles are the faces."
        }
        _ if r_first == *third => {
            "The product of the three is the identity in neither order: the third is “R, then L” itself."
        }
        _ if l.inverse().after(r) == *third => {
            "The product of the three is the identity in neither order: the third is “R, then L⁻¹”, which is Cori's α⁻¹σ."
        }
        _ => return None,
    })
}

const NO_RELATION: &str = "The product of the three is the identity in neither order, \
    Sage's or the LMFDB's. The third permutation was not used: check it for a misprint.";

/// R and L, where the one at `omitted` is left for the product to decide.
fn complete(
    omitted: usize,
    [given, third]: [Permutation; 2],
    members: &[Written],
    names: &[Rc<str>],
    report: &mut Report,
) -> [Permutation; 2] {
    // Sage has third ∘ L ∘ R = 1, the LMFDB has R ∘ L ∘ third = 1, and either may be rotated.
    let pair = |choice| {
        let missing = match (choice, omitted) {
            (Choice::L_THEN_R, 0) => third.after(&given.inverse()),
            (Choice::L_THEN_R, _) => given.inverse().after(&third),
            (Choice::CORI, 0) => given.after(&third),
            (Choice::CORI, _) => given.after(&third.inverse()),
            (Choice::SAGE, 0) | (Choice::LMFDB, 1) => third.after(&given).inverse(),
            _ => given.after(&third).inverse(),
        };
        let mut pair = [given.clone(), given.clone()];
        pair[omitted] = missing;
        pair
    };
    let mut choices = vec![Choice::SAGE, Choice::LMFDB];
    // With no `None` in the text, the third is known by its name alone, and conventions differ more.
    if members[omitted].span == members[2].span {
        let name = members[2].name.as_deref().map(role_name);
        let is_ours = matches!(name.as_deref(), Some("f" | "rl"));
        choices.insert(if is_ours { 0 } else { 2 }, Choice::L_THEN_R);
        choices.push(Choice::CORI);
        choices
            .sort_by_cached_key(|&choice| unlikeliness(&pair(choice)[1], names, members[2].span));
    }
    let taken = report.decide(choices[0], &choices[1..]);
    report.note(format!(
        "{} is left out, and was filled in so that {}.",
        ["R", "L"][omitted],
        match taken {
            Choice::SAGE => "the product is the identity with the first applied first, which is Sage's order",
            Choice::LMFDB => "the product is the identity with the third applied first, which is the LMFDB's order",
            Choice::CORI => "the faces are the cycles of Cori's α⁻¹σ, which is “R, then L⁻¹”",
            _ => "the faces are the cycles of “L, then R”",
        }
    ));
    pair(taken)
}

/// The likeliest L has the edges (1,-1)(2,-2)..., and the next likeliest makes any ordinary map.
fn unlikeliness(l: &Permutation, names: &[Rc<str>], span: Span) -> u8 {
    let edge = |dart: usize| Label::new(&names[dart], span).unsigned().0.to_string();
    let edges = l.cycles();
    if edges.iter().any(|it| it.len() != 2) {
        return 2;
    }
    u8::from(edges.iter().any(|it| edge(it[0]) != edge(it[1])))
}

/// Of vertices, hyperedges and faces, any two will do. Puts two such in their places in a triple.
pub(super) fn place_faces(members: &mut Vec<Written>, report: &mut Report) {
    let [first, second] = &members[..] else {
        return;
    };
    let (faces, other, role) = match (first.role(), second.role()) {
        (Some(2), Some(role @ (0 | 1))) => (first, second, role),
        (Some(role @ (0 | 1)), Some(2)) => (second, first, role),
        _ => return,
    };
    // In `s1, s2` the names only count. The β2 of a combinatorial map pairs its darts.
    let is_combinatorial_map = other
        .name
        .as_deref()
        .is_some_and(|it| it.starts_with(['β', 'b']))
        && other.form.is_pairing();
    if only_count(first, second) && !is_combinatorial_map
        || only_count(second, first) && role == 1 && !is_combinatorial_map
    {
        return;
    }
    if report.whether(Choice::BY_NAME, Choice::IN_ORDER, true) {
        let mut triple = vec![other.clone(), other.clone(), faces.clone()];
        triple[1 - role] = Written::new(Form::Omitted, faces.span);
        *members = triple;
    } else {
        members.sort_by_key(|member| member.span);
    }
}

/// Whether two names only count the permutations, as `f, g` and `s1, s2` do.
pub(super) fn only_count(first: &Written, second: &Written) -> bool {
    let [first, second] =
        [first, second].map(|it| role_name(it.name.as_deref().unwrap_or_default()));
    first == "f" && second == "g" || first.ends_with('1') && second.ends_with('2')
}
