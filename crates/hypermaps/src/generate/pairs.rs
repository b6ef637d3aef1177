//! Sampling by rejection: draw pairs of permutations until one is a hypermap of the wanted kind.
//!
//! Each rooted hypermap is (darts − 1)! labelled pairs, so a uniform pair gives a uniform rooted hypermap.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::Selection;
use crate::count::Grid;
use crate::count::job::Wanted;
use crate::count::jobs::Multimodular;
use crate::count::layer::Layer;
use crate::count::limits::GRID_DARTS;
use crate::random::Random;
use crate::{Cell, Duality, Family, Hypermap, Kind, Permutation, Progress, Result};

/// A uniform rooted hypermap or map of any genus.
pub(super) fn of_any_genus(selection: &Selection, random: &mut Random) -> Hypermap {
    let darts = selection.darts();
    loop {
        let r = random.permutation(darts);
        let l = match selection.family {
            Family::Hypermaps => random.permutation(darts),
            Family::Maps => Permutation::from_valid_images((0..darts).map(|x| x ^ 1).collect()),
        };
        if let Ok(connected) = Hypermap::new(r, l) {
            return connected;
        }
    }
}

fn rooted_grid(genus: usize, darts: usize, progress: Progress) -> Result<Grid> {
    GRID_DARTS.check(darts)?;
    let Some(layer) = Layer::new(Family::Hypermaps, genus, darts) else {
        return Ok(Grid::default());
    };
    let counts = Multimodular::count(Wanted::grid(Kind::Rooted, layer), progress)?;
    Ok(Grid::new(layer, counts.to_numbers()))
}

/// Draws a cell by its exact count, then two permutations with the right numbers of cycles, until the
/// third has the right number too.
#[derive(Clone, Debug)]
pub(super) struct CellPairs {
    darts: usize,
    /// Each cell, with the number of rooted hypermaps in it and in those before it.
    ends: Vec<(Cell, BigUint)>,
    /// `stirling[n][k]` permutations of n darts have k cycles.
    stirling: Vec<Vec<BigUint>>,
}

impl CellPairs {
    /// Counts the cells of a selection of hypermaps, which must not be empty.
    pub(super) fn new(selection: &Selection, progress: Progress) -> Result<Self> {
        let darts = selection.size;
        let cells: Vec<Cell> = selection.cells().collect();
        let by_genus = cells.chunk_by(|a, b| a.genus(darts) == b.genus(darts));
        let mut ends = Vec::new();
        let mut end = BigUint::ZERO;
        for alike in by_genus.rev() {
            let genus = alike[0].genus(darts).unwrap_or(0);
            let grid = rooted_grid(genus, darts, progress)?;
            for &cell in alike {
                end += grid.count(cell);
                ends.push((cell, end.clone()));
            }
        }

        let mut stirling = vec![vec![BigUint::ZERO; darts + 1]; darts + 1];
        stirling[0][0] = 1_u8.into();
        for n in 1..=darts {
            for k in 1..=n {
                stirling[n][k] = &stirling[n - 1][k - 1] + &stirling[n - 1][k] * (n - 1);
            }
        }
        Ok(Self {
            darts,
            ends,
            stirling,
        })
    }

    /// The mean number of pairs that one rooted hypermap takes, rounded down.
    pub(super) fn expected_tries(&self) -> usize {
        let pairs: BigUint = self
            .ends
            .iter()
            .map(|&(cell, _)| {
                let (rotated, _) = self.best_rotation(cell);
                self.pairs(rotated)
            })
            .sum();
        let labellings = &self.stirling[self.darts][1];
        let tries = pairs / labellings / self.total();
        tries.to_usize().unwrap_or(usize::MAX)
    }

    pub(super) fn draw(&self, random: &mut Random, on_try: &mut dyn FnMut()) -> Hypermap {
        let rank = random.big_below(self.total());
        let place = self.ends.partition_point(|(_, end)| *end <= rank);
        let (drawn_cell, _) = self.ends[place];
        let (cell, back) = self.best_rotation(drawn_cell);
        loop {
            on_try();
            let r = self.permutation(cell.vertices, random);
            let l = self.permutation(cell.hyperedges, random);
            if r.after(&l).cycles().len() == cell.faces
                && let Ok(connected) = Hypermap::new(r, l)
            {
                return connected.dual(back);
            }
        }
    }

    fn total(&self) -> &BigUint {
        let (_, total) = self.ends.last().expect("the selection is not empty");
        total
    }

    fn pairs(&self, cell: Cell) -> BigUint {
        &self.stirling[self.darts][cell.vertices] * &self.stirling[self.darts][cell.hyperedges]
    }

    /// The rotation of a cell that has the fewest pairs to draw from, and the duality that leads back.
    fn best_rotation(&self, cell: Cell) -> (Cell, Duality) {
        let rotated = |cell: Cell| Cell::new(cell.faces, cell.vertices, cell.hyperedges);
        let rotations = [
            (cell, Duality::Identity),
            (rotated(cell), Duality::RotateBackward),
            (rotated(rotated(cell)), Duality::RotateForward),
        ];
        let best = rotations
            .into_iter()
            .min_by_key(|&(cell, _)| self.pairs(cell));
        best.expect("there are three")
    }

    /// A uniform permutation with this many cycles: each dart starts a cycle, or follows an earlier dart.
    fn permutation(&self, mut cycles: usize, random: &mut Random) -> Permutation {
        let mut rank = random.big_below(&self.stirling[self.darts][cycles]);
        let mut follows: Vec<usize> = (0..self.darts).collect();
        for dart in (1..self.darts).rev() {
            let starting = &self.stirling[dart][cycles - 1];
            if rank < *starting {
                cycles -= 1;
            } else {
                rank -= starting;
                follows[dart] = (&rank % dart as u32).to_usize().unwrap_or(0);
                rank /= dart as u32;
            }
        }
        let mut images: Vec<usize> = (0..self.darts).collect();
        for (dart, earlier) in follows.into_iter().enumerate() {
            images.swap(dart, earlier);
        }
        Permutation::from_valid_images(images)
    }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;

    #[test]
    fn pairs_in_a_cell_pass_a_chi_square_test_in_their_expected_tries() {
        let planar = Selection::new(Family::Hypermaps, Kind::Rooted, 5).of_genus(0);
        let pairs = CellPairs::new(&planar, &mut |_| {}).unwrap();
        let mut random = Random::new(2);
        let mut tries = 0;
        let classes = 288;
        let draws =
            (0..100 * classes).map(|_| pairs.draw(&mut random, &mut || tries += 1).rooted_at(0));
        let seen = draws.counts();
        assert_eq!(seen.len(), classes);
        assert!(seen.keys().all(|hypermap| hypermap.genus() == 0));
        // It has mean 287 and standard deviation 24.
        let chi_square: f64 = seen
            .values()
            .map(|&n| (n as f64 - 100.0).powi(2) / 100.0)
            .sum();
        assert!((chi_square - 287.0).abs() < 4.0 * 24.0, "{chi_square}");
        assert_eq!(tries / (100 * classes), pairs.expected_tries());
    }
}
