//! Which elements of a finite group are R and L of its regular hypermap.

use std::rc::Rc;

use itertools::Itertools;

use crate::Permutation;
use crate::notation::darts::{DartNames, NamedPair};
use crate::notation::limits::DARTS;
use crate::notation::report::{Choice, Flaw, Report};
use crate::notation::syntax::vocabulary::role_of;

/// A word, and how it multiplies the elements from the right.
type Element = (String, Permutation);

fn times((a, first): &Element, (b, second): &Element) -> Element {
    (format!("{a}{b}"), second.after(first))
}

/// The group acts regularly, so one dart tells.
fn is_involution((_, action): &Element) -> bool {
    action.apply(action.apply(0)) == 0
}

/// From two or three generators. The darts are the elements that the two rotations generate.
pub(super) fn regular_pair(generators: &[Element], report: &mut Report) -> Result<NamedPair, Flaw> {
    let names = generators.iter().map(|it| &it.0).join("");
    let order = generators[0].1.darts();
    let ([x, y], has_reflections) = match generators {
        [a, b, c] => {
            let is_triple = [[a, b], [b, a]]
                .iter()
                .any(|[a, b]| times(&times(a, b), c).1.apply(0) == 0);
            let inverts =
                is_involution(c) && is_involution(&times(a, c)) && is_involution(&times(b, c));
            if names == "RST" && inverts
                || !is_triple && inverts && !generators.iter().all(is_involution)
            {
                ([a.clone(), b.clone()], true)
            } else if is_triple {
                ([a.clone(), b.clone()], false)
            } else if generators.iter().all(is_involution) {
                ([times(b, c), times(c, a)], true)
            } else {
                return Err(Flaw::new(
                    "These three generators are not three rotations whose product is 1, nor two rotations and a \
                     reflection, nor three reflections. Give a presentation on two rotations.",
                ));
            }
        }
        _ => ([generators[0].clone(), generators[1].clone()], false),
    };
    // In Conder's lists R turns a face and S a vertex, so that RS turns an edge.
    let product = times(&x, &y);
    let is_from_census = ["RS", "RST", "XY"].contains(&&*names);
    let by_name = match (role_of(&x.0), role_of(&y.0)) {
        (Some(1), Some(0)) => Some([y.clone(), x.clone()]),
        (Some(0), Some(1)) => None,
        _ if is_involution(&product)
            && (is_from_census || !is_involution(&x) && !is_involution(&y)) =>
        {
            Some([y.clone(), product])
        }
        _ => None,
    };
    let by_name = by_name.filter(|_| report.whether(Choice::BY_NAME, Choice::IN_ORDER, true));
    let [(r_word, r), (l_word, l)] = by_name.unwrap_or([x, y]);

    let mut darts = vec![0];
    let mut numbers = vec![None; order];
    numbers[0] = Some(0);
    let mut images = [Vec::new(), Vec::new()];
    while let Some(&element) = darts.get(images[0].len()) {
        for (images, image) in images.iter_mut().zip([r.apply(element), l.apply(element)]) {
            images.push(*numbers[image].get_or_insert_with(|| {
                darts.push(image);
                darts.len() - 1
            }));
        }
    }
    if has_reflections && darts.len() == order {
        return Err(Flaw::new(
            "This regular map is non-orientable: its rotations generate its reflections too. \
             A hypermap needs an orientable surface.",
        ));
    }
    DARTS.check(darts.len())?;
    report.summarise(format!(
        "This is a presentation of a group of order {order}, found by coset enumeration. The darts are {}. \
         R multiplies them from the right by the text's {r_word}, and L by its {l_word}.",
        if has_reflections { "the half of its elements that keep the orientation" } else { "its elements" }
    ));
    let names = (1..=darts.len())
        .map(|dart| Rc::from(dart.to_string()))
        .collect_vec();
    let [r, l] = images.map(Permutation::from_valid_images);
    Ok(NamedPair::new(DartNames::new(names.iter())?, r, l))
}
