//! The lattice of periods of a flat torus.

use num_complex::Complex64 as Complex;

/// The integer combinations of 1 and τ that are the shortest basis (a, b) of their lattice, by Gauss's reduction.
/// Then b/a lies above the real axis, with −½ < Re ≤ ½ and |b/a| ≥ 1, and with Re ≥ 0 if |b/a| = 1.
pub fn reduction(tau: Complex) -> [[f64; 2]; 2] {
    /// A ratio this near to the border of that domain counts as on it.
    const BORDER: f64 = 1e-9;
    /// Each round shortens the basis by a good factor, so only a ratio that is no number takes them all.
    const ROUNDS: usize = 200;
    let mut a = [1.0, 0.0];
    let mut b = [0.0, tau.im.signum()];
    for _ in 0..ROUNDS {
        let ratio = (b[0] + b[1] * tau) / (a[0] + a[1] * tau);
        let shift = (ratio.re - 0.5 - BORDER).ceil();
        b = [b[0] - shift * a[0], b[1] - shift * a[1]];
        let ratio = ratio - shift;
        let excess = ratio.norm_sqr() - 1.0;
        if excess > BORDER || (excess > -BORDER && ratio.re > -BORDER) {
            break;
        }
        std::mem::swap(&mut a, &mut b);
        b = b.map(|entry| -entry);
    }
    [a, b]
}

/// That shortest basis, of the lattice of any two periods.
pub fn reduced([a, b]: [Complex; 2]) -> [Complex; 2] {
    reduction(b / a).map(|[m, n]| m * a + n * b)
}
