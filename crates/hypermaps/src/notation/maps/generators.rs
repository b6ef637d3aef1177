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
fn is_identity((_, action): &Element) -> bool {
    action.apply(0) == 0
}

fn is_involution((_, action): &Element) -> bool {
    action.apply(action.apply(0)) == 0
}

/// From two or three generators. The darts are the elements that the two rotations generate.
pub(super) fn regular_pair(generators: &[Element], report: &mut Report) -> Result<NamedPair, Flaw> {
    let names = generators.iter().map(|it| &it.0).join("");
    let order = generators[0].1.darts();
    let (in_order, has_reflections) = rotations(generators, &names)?;
    let by_name = by_convention(&in_order, &names)
        .filter(|_| report.whether(Choice::BY_NAME, Choice::IN_ORDER, true));
    let [(r_word, r), (l_word, l)] = by_name.unwrap_or(in_order);
    let images = on_orbit_of_identity([&r, &l]);
    let darts = images[0].len();
    if has_reflections && darts == order {
        return Err(Flaw::new(
            "This regular map is non-orientable: its rotations generate its reflections too. \
             A hypermap needs an orientable surface.",
        ));
    }
    DARTS.check(darts)?;
    report.summarise(format!(
        "This is a presentation of a group of order {order}, found by coset enumeration. The darts are {}. \
         R multiplies them from the right by the text's {r_word}, and L by its {l_word}.",
        if has_reflections { "the half of its elements that keep the orientation" } else { "its elements" }
    ));
    let names = (1..=darts)
        .map(|dart| Rc::from(dart.to_string()))
        .collect_vec();
    let [r, l] = images.map(Permutation::from_valid_images);
    Ok(NamedPair::new(DartNames::new(names.iter())?, r, l))
}

/// The two rotations, and whether the generators include a reflection.
fn rotations(generators: &[Element], names: &str) -> Result<([Element; 2], bool), Flaw> {
    let first_two = [generators[0].clone(), generators[1].clone()];
    let [a, b, c] = generators else {
        return Ok((first_two, false));
    };
    let is_triple = is_identity(&times(&times(a, b), c)) || is_identity(&times(&times(b, a), c));
    let are_involutions = generators.iter().all(is_involution);
    let c_inverts_both =
        is_involution(c) && is_involution(&times(a, c)) && is_involution(&times(b, c));
    if c_inverts_both && (names == "RST" || !is_triple && !are_involutions) {
        Ok((first_two, true))
    } else if is_triple {
        Ok((first_two, false))
    } else if are_involutions {
        Ok(([times(b, c), times(c, a)], true))
    } else {
        Err(Flaw::new(
            "These three generators are not three rotations whose product is 1, nor two rotations and a \
             reflection, nor three reflections. Give a presentation on two rotations.",
        ))
    }
}

/// R and L, unless they are x and y in order. In Conder's lists R turns a face and S a vertex, so that RS turns an edge.
fn by_convention([x, y]: &[Element; 2], names: &str) -> Option<[Element; 2]> {
    let product = times(x, y);
    let is_from_census = ["RS", "RST", "XY"].contains(&names);
    let has_involution = is_involution(x) || is_involution(y);
    let product_turns_edge = is_involution(&product) && (is_from_census || !has_involution);
    match (role_of(&x.0), role_of(&y.0)) {
        (Some(1), Some(0)) => Some([y.clone(), x.clone()]),
        (Some(0), Some(1)) => None,
        _ => product_turns_edge.then(|| [y.clone(), product]),
    }
}

/// The images under both rotations of the elements that they generate, numbered as they are met.
fn on_orbit_of_identity(rotations: [&Permutation; 2]) -> [Vec<usize>; 2] {
    let mut elements = vec![0];
    let mut numbers = vec![None; rotations[0].darts()];
    numbers[0] = Some(0);
    let mut images = [Vec::new(), Vec::new()];
    while let Some(&element) = elements.get(images[0].len()) {
        for (images, rotation) in images.iter_mut().zip(rotations) {
            let image = rotation.apply(element);
            if numbers[image].is_none() {
                numbers[image] = Some(elements.len());
                elements.push(image);
            }
            images.extend(numbers[image]);
        }
    }
    images
}
