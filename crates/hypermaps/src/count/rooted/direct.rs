//! The recurrence of Kazarian and Zograf, term by term: the reference for the multi-modular counter.
//!
//! Let Z(g,d) be the polynomial whose coefficient of xᶠ yᵉ uᵛ counts the rooted hypermaps of genus g with
//! d darts, S₁ = x + y + u and S₂ = 2(xy + xu + yu) − (x² + y² + u²). Then Z(0,1) = xyu, and
//!
//! ```text
//! (d+1) Z(g,d) = (2d−1) S₁ Z(g,d−1) + (d−2) S₂ Z(g,d−2) + (d−1)²(d−2) Z(g−1,d−2)
//!              + Σ_{i=0..g} Σ_{j+k=d−2} (4+6j) k Z(i,j) Z(g−i,k)
//! ```
//!
//! All grids to N darts cost about N⁸ products of big integers, and all totals about N⁴.

use num_bigint::BigUint;

use crate::count::Grid;
use crate::count::layer::Layer;
use crate::{Cell, Family, Progress};

/// Extends the rooted grids, indexed by genus and then by darts, to a genus and a number of darts.
pub(in crate::count) fn extend_grids(
    known: &mut Vec<Vec<Grid>>,
    max_genus: usize,
    max_darts: usize,
    progress: Progress,
) {
    known.resize_with(known.len().max(max_genus + 1), Vec::new);
    for darts in 0..=max_darts {
        for genus in 0..=max_genus {
            if known[genus].len() == darts {
                let grid = Layer::new(Family::Hypermaps, genus, darts).map(|layer| {
                    let counts = layer
                        .stored_cells()
                        .map(|cell| count(known, genus, darts, cell));
                    Grid::new(layer, counts.collect())
                });
                known[genus].push(grid.unwrap_or_default());
            }
        }
        progress(((darts + 1) as f64 / (max_darts + 1) as f64).powi(6));
    }
}

fn count(known: &[Vec<Grid>], g: usize, d: usize, cell: Cell) -> BigUint {
    if d == 1 {
        return 1u8.into();
    }
    let shifted = |grid: &Grid, shifts: [[usize; 3]; 3]| -> BigUint {
        let cells = shifts.into_iter().filter_map(|shift| less(cell, shift));
        cells.map(|cell| grid.count(cell)).sum()
    };
    let mut sum = shifted(&known[g][d - 1], [[1, 0, 0], [0, 1, 0], [0, 0, 1]]) * (2 * d - 1)
        + shifted(&known[g][d - 2], [[1, 1, 0], [1, 0, 1], [0, 1, 1]]) * (2 * (d - 2));
    if g > 0 {
        sum += known[g - 1][d - 2].count(cell) * ((d - 1) * (d - 1) * (d - 2));
    }
    for j in 1..(d - 2) {
        let k = d - 2 - j;
        let mut products = BigUint::ZERO;
        for i in 0..=g {
            for (part, count) in known[i][j].cells() {
                if let Some(rest) = less(cell, [part.vertices, part.hyperedges, part.faces]) {
                    products += count * known[g - i][k].count(rest);
                }
            }
        }
        sum += products * ((4 + 6 * j) * k);
    }
    (sum - shifted(&known[g][d - 2], [[2, 0, 0], [0, 2, 0], [0, 0, 2]]) * (d - 2)) / (d + 1)
}

/// `cell` with `shift` taken from its three numbers, if they all stay positive.
fn less(cell: Cell, [v, e, f]: [usize; 3]) -> Option<Cell> {
    (cell.vertices > v && cell.hyperedges > e && cell.faces > f).then(|| Cell {
        vertices: cell.vertices - v,
        hyperedges: cell.hyperedges - e,
        faces: cell.faces - f,
    })
}

/// The rooted totals, indexed by genus and then by darts: the case x = y = u = 1, where S₁ = S₂ = 3.
pub(in crate::count) fn totals(max_genus: usize, max_darts: usize) -> Vec<Vec<BigUint>> {
    let mut known = vec![vec![BigUint::ZERO; max_darts + 1]; max_genus + 1];
    for g in 0..=max_genus {
        for d in 2 * g + 1..=max_darts {
            known[g][d] = total(&known, g, d);
        }
    }
    known
}

fn total(known: &[Vec<BigUint>], g: usize, d: usize) -> BigUint {
    if d == 1 {
        return 1u8.into();
    }
    let mut sum = &known[g][d - 1] * (3 * (2 * d - 1)) + &known[g][d - 2] * (3 * (d - 2));
    if g > 0 {
        sum += &known[g - 1][d - 2] * ((d - 1) * (d - 1)) * (d - 2);
    }
    for j in 1..(d - 2) {
        let k = d - 2 - j;
        let products: BigUint = (0..=g).map(|i| &known[i][j] * &known[g - i][k]).sum();
        sum += products * ((4 + 6 * j) * k);
    }
    sum / (d + 1)
}
