//! Conjugate gradients for a weighted graph Laplacian, preconditioned by symmetric over-relaxation.
//!
//! Scaled to a unit diagonal the matrix is I − N − Nᵀ, where N is above the diagonal. The preconditioner makes that
//! (I − ωNᵀ)⁻¹ ω(I − N − Nᵀ) (I − ωN)⁻¹, which two sweeps apply (Eisenstat's trick).

use itertools::izip;

/// A system is solved to this share of its right-hand side.
const TOLERANCE: f64 = 1e-3;
/// Nearer to 2 suits the long collars of large nodes, and nearer to 1 the rest.
const OMEGA: f64 = 1.7;

/// A symmetric matrix, which has minus the weight of each edge at the two ends of that edge.
pub(super) struct Laplacian<'a> {
    pub(super) diagonal: &'a [f64],
    /// Sorted, and each with its lesser end first.
    pub(super) edges: &'a [[u32; 2]],
    pub(super) weights: &'a [f64],
}

/// An entry of ωN.
struct Entry {
    row: u32,
    column: u32,
    value: f64,
}

impl Laplacian<'_> {
    /// The solution that is 0 at the `fixed` points, whose equations are left out.
    pub(super) fn solve(&self, right_side: &[f64], fixed: &[usize]) -> Vec<f64> {
        let mut scales: Vec<f64> = self
            .diagonal
            .iter()
            .map(|entry| 1.0 / entry.sqrt())
            .collect();
        for &point in fixed {
            scales[point] = 0.0;
        }
        let mut entries = Vec::with_capacity(self.edges.len());
        for (&[row, column], weight) in self.edges.iter().zip(self.weights) {
            let value = OMEGA * weight * scales[row as usize] * scales[column as usize];
            entries.push(Entry { row, column, value });
        }
        let scaled_side = izip!(right_side, &scales).map(|(entry, scale)| OMEGA * entry * scale);
        let mut solution = conjugate_gradients(&entries, scaled_side.collect());
        for (entry, scale) in izip!(&mut solution, scales) {
            *entry *= scale;
        }
        solution
    }
}

fn conjugate_gradients(entries: &[Entry], right_side: Vec<f64>) -> Vec<f64> {
    let size = right_side.len();
    let mut residual = right_side;
    sweep_forwards(entries, &mut residual);
    let mut direction = residual.clone();
    let mut solution = vec![0.0; size];
    // The matrix takes the direction to the sum of these two.
    let mut backward = vec![0.0; size];
    let mut forward = vec![0.0; size];
    let mut residual_squared = squared_norm(&residual);
    let goal = residual_squared * TOLERANCE * TOLERANCE;
    for _ in 0..size {
        backward.copy_from_slice(&direction);
        sweep_backwards(entries, &mut backward);
        for (forward, direction, backward) in izip!(&mut forward, &direction, &backward) {
            *forward = direction - (2.0 - OMEGA) * backward;
        }
        sweep_forwards(entries, &mut forward);
        let curvature: f64 = izip!(&direction, &forward, &backward)
            .map(|(direction, forward, backward)| direction * (forward + backward))
            .sum();
        let alpha = residual_squared / curvature;
        let previous = residual_squared;
        residual_squared = 0.0;
        for (solution, residual, forward, backward) in
            izip!(&mut solution, &mut residual, &forward, &backward)
        {
            *solution += alpha * backward;
            *residual -= alpha * (forward + backward);
            residual_squared += *residual * *residual;
        }
        if residual_squared <= goal || residual_squared.is_nan() {
            break;
        }
        let beta = residual_squared / previous;
        for (direction, residual) in izip!(&mut direction, &residual) {
            *direction = residual + beta * *direction;
        }
    }
    solution
}

/// Applies (I − ωNᵀ)⁻¹.
fn sweep_forwards(entries: &[Entry], x: &mut [f64]) {
    for entry in entries {
        x[entry.column as usize] += entry.value * x[entry.row as usize];
    }
}

/// Applies (I − ωN)⁻¹.
fn sweep_backwards(entries: &[Entry], x: &mut [f64]) {
    for entry in entries.iter().rev() {
        x[entry.row as usize] += entry.value * x[entry.column as usize];
    }
}

pub(super) fn squared_norm(vector: &[f64]) -> f64 {
    vector.iter().map(|entry| entry * entry).sum()
}
