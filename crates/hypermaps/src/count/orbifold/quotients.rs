//! Rooted hypermaps on one orbifold: a rooted hypermap with the branch points placed on its cells.

use num_bigint::BigUint;
use num_traits::Zero;

use super::arithmetic::multinomial;
use super::signature::Signature;
use crate::Cell;
use crate::count::Grid;

/// The rooted quotients with this signature of all hypermaps with `darts` darts. `rooted` is the rooted
/// total of the signature's genus with darts / period darts.
pub(crate) fn quotients_in_total(signature: &Signature, darts: usize, rooted: &BigUint) -> BigUint {
    let cells = Cell::sum_for(signature.genus, darts / signature.period).unwrap_or(0);
    multinomial(cells, signature.branches.iter().map(|branch| branch.count)) * rooted
}

/// The rooted quotients with this signature of the hypermaps in one cell. `rooted` is the rooted grid of
/// the signature's genus with darts / period darts.
pub(crate) fn quotients_in_cell(signature: &Signature, cell: Cell, rooted: &Grid) -> BigUint {
    let all: Vec<_> = signature
        .branches
        .iter()
        .map(|branch| branch.count)
        .collect();
    let mut sum = BigUint::ZERO;
    let with_vertices: Placement = &mut |vertices, on_vertices, left| {
        let vertex_ways = multinomial(vertices, on_vertices.iter().copied());
        let with_hyperedges: Placement = &mut |hyperedges, on_hyperedges, on_faces| {
            let Some(faces) = signature.orbits(cell.faces, on_faces) else {
                return;
            };
            let count = rooted.count(Cell::new(vertices, hyperedges, faces));
            if !count.is_zero() {
                sum += multinomial(hyperedges, on_hyperedges.iter().copied())
                    * multinomial(faces, on_faces.iter().copied())
                    * &vertex_ways
                    * count;
            }
        };
        place(signature, cell.hyperedges, left, with_hyperedges);
    };
    place(signature, cell.vertices, &all, with_vertices);
    sum
}

/// Told the number of orbits, the branch points placed on them, and those left over.
type Placement<'a> = &'a mut dyn FnMut(usize, &[usize], &[usize]);

/// Visits each choice among the `available` branch points that fits the orbits of `cells` cells.
fn place(signature: &Signature, cells: usize, available: &[usize], visit: Placement) {
    let mut placed = vec![0; available.len()];
    let mut left = available.to_vec();
    loop {
        if let Some(orbits) = signature.orbits(cells, &placed) {
            visit(orbits, &placed, &left);
        }
        // Step like an odometer.
        let Some(digit) = left.iter().position(|&count| count > 0) else {
            return;
        };
        placed[..digit].fill(0);
        left[..digit].copy_from_slice(&available[..digit]);
        placed[digit] += 1;
        left[digit] -= 1;
    }
}
