//! The fast counter against the direct one.

use num_bigint::{BigInt, BigUint};

use super::closed_form::closed_form;
use super::counter::{modular_totals, parse};
use super::modular::{Layer, Plan, Shape};
use super::{Counter, Grid, elementary_coefficients, rooted, sensed};
use crate::Kind;

const KINDS: [Kind; 2] = [Kind::Rooted, Kind::Sensed];

#[test]
fn fast_equals_direct_cell_by_cell_to_40_darts() {
    let rooted = rooted::direct::grids(19, 40);
    let layers = Layer::all(0..=19, 1..=40);
    let mut counter = Counter::new();
    for kind in KINDS {
        let table = Plan::new(kind, Shape::Cells, layers.clone())
            .solve(&mut |_| {})
            .unwrap();
        for (layer, counts) in layers.iter().zip(table) {
            let Layer { genus, darts } = *layer;
            let direct = match kind {
                Kind::Rooted => rooted[genus][darts].clone(),
                _ => sensed::direct::grid(&rooted, genus, darts).unwrap(),
            };
            let counts = counts.iter().map(|count| parse(count)).collect();
            assert!(
                Grid::symmetric(layer.cell_sum(), counts) == direct,
                "{kind} {layer:?}"
            );
            // A grid on its own takes another route.
            let alone = counter.grid(kind, genus, darts, &mut |_| {}).unwrap();
            assert!(*alone == direct, "{kind} {layer:?} alone");
        }
    }
}

#[test]
fn fast_totals_equal_direct_ones() {
    let rooted = rooted::direct::totals(35, 72);
    for kind in KINDS {
        let together = modular_totals(kind, 0..=35, 72, &mut |_| {}).unwrap();
        for (genus, together) in together.into_iter().enumerate() {
            let direct: Vec<_> = match kind {
                Kind::Rooted => rooted[genus].clone(),
                _ => (0..=72)
                    .map(|darts| sensed::direct::total(&rooted, genus, darts).unwrap())
                    .collect(),
            };
            assert_eq!(together, direct, "{kind} {genus}");
            assert_eq!(
                Counter::new().totals(kind, genus, 72, &mut |_| {}).unwrap(),
                direct
            );
        }
    }
}

#[test]
fn closed_forms_continue_the_recurrence() {
    let mut counter = Counter::new();
    for kind in KINDS {
        let recurrence = modular_totals(kind, 0..=10, 160, &mut |_| {}).unwrap();
        for (genus, recurrence) in recurrence.into_iter().enumerate() {
            let closed = counter
                .low_genus_totals(kind, genus, 0..=160, &mut |_| {})
                .unwrap();
            assert_eq!(closed, recurrence, "{kind} {genus}");
        }
    }
    assert_eq!(
        closed_form(0, &mut |_| {}).unwrap().numerator,
        [1.into(), (-1).into()]
    );
    assert!(closed_form(usize::MAX, &mut |_| {}).is_err());
}

#[test]
fn elementary_coefficients_add_up_to_the_totals() {
    for genus in [0, 3] {
        let terms = elementary_coefficients(genus, 45, &mut |_| {}).unwrap();
        // At x = y = u = 1, e₁ = e₂ = 3 and e₃ = 1.
        let three = BigInt::from(3);
        let sum: BigInt = terms
            .iter()
            .map(|term| &term.coefficient * three.pow((term.e1 + term.e2) as u32))
            .sum();
        let total: BigUint = rooted::direct::totals(genus, 45)[genus].iter().sum();
        assert_eq!(sum, total.into());
    }
}
