//! The theta function of the torus ℂ*/q^ℤ, whose coordinate is w = e^(2πiz), with q = e^(2πiτ).
//!
//! θ(x) = Σ (−1)ⁿ q^(n(n−1)/2) xⁿ has simple zeros at the powers of q, and θ(qx) = −θ(x)/x. It is wanted at every
//! quotient of a point by a node, so the powers of each are found once, and a term is then one product.

use dashu_int::IBig;

use crate::float::Complex;

/// The least precision of a term.
const LEAST_BITS: usize = 32;

/// θ at quotients w/u, where |w| and |u| lie between |q|^½ and |q|^−½.
pub(super) struct Theta {
    /// (−1)ⁿ q^(n(n−1)/2), in the order of `exponent`. The later ones are small, and so have fewer bits.
    coefficients: Vec<Complex>,
}

/// The numbers that one point or one node gives to each term.
pub(super) struct Powers(Vec<Complex>);

/// The exponent n of a term: 0, 1, −1, 2, −2 and so on.
fn exponent(term: usize) -> i64 {
    let size = term.div_ceil(2) as i64;
    if term % 2 == 1 { size } else { -size }
}

impl Theta {
    pub(super) fn new(q: &Complex, precision: usize) -> Self {
        let decay = (-q.log2_abs()).max(1.0);
        let mut coefficients = Vec::new();
        let mut power = Complex::ONE.with_precision(precision);
        let mut coefficient = power.clone();
        // The terms 1 − n and n have opposite coefficients, and are at most |q|^(n(n−3)/2).
        for n in 1usize.. {
            let lost = (decay * (n * n.saturating_sub(3) / 2) as f64) as usize;
            if lost > precision {
                break;
            }
            let bits = (precision - lost).max(LEAST_BITS);
            coefficients.push(coefficient.with_precision(bits));
            coefficients.push(-coefficient.with_precision(bits));
            power = power.with_precision(bits) * q.with_precision(bits);
            coefficient = -coefficient.with_precision(bits) * &power;
        }
        Self { coefficients }
    }

    fn powers(&self, base: &Complex) -> Vec<Complex> {
        let base = base.with_precision(self.coefficients[0].precision());
        let steps = [base.inverse(), base];
        let mut latest = [Complex::ONE; 2];
        let mut powers = vec![Complex::ONE];
        for (term, coefficient) in self.coefficients.iter().enumerate().skip(1) {
            let bits = coefficient.precision();
            let side = term % 2;
            latest[side] = latest[side].with_precision(bits) * steps[side].with_precision(bits);
            powers.push(latest[side].clone());
        }
        powers
    }

    pub(super) fn of_point(&self, w: &Complex) -> Powers {
        let terms = self.powers(w).into_iter().zip(&self.coefficients);
        Powers(
            terms
                .map(|(power, coefficient)| power * coefficient)
                .collect(),
        )
    }

    pub(super) fn of_node(&self, u: &Complex) -> Powers {
        let precision = self.coefficients[0].precision();
        Powers(self.powers(&u.with_precision(precision).inverse()))
    }
}

/// θ(w/u), and its first derivatives by log w.
pub(super) fn derivatives<const COUNT: usize>(point: &Powers, node: &Powers) -> [Complex; COUNT] {
    let mut sums = [Complex::ZERO; COUNT];
    // The small terms come first, while the sums are short.
    for (term, (a, b)) in point.0.iter().zip(&node.0).enumerate().rev() {
        let mut value = a * b;
        sums[0] += &value;
        for sum in &mut sums[1..] {
            value *= Complex::from(exponent(term));
            *sum += &value;
        }
    }
    sums
}

/// The Eisenstein series E₂, E₄ and E₆.
pub(super) fn eisenstein(q: &Complex) -> [Complex; 3] {
    let precision = q.precision();
    let decay = (-q.log2_abs()).max(1.0);
    let mut sums = [Complex::ZERO; 3];
    let mut power = Complex::ONE;
    // A sum of the fifth powers of the divisors has at most 64 bits.
    for n in 1..=((precision + 64) as f64 / decay) as i64 {
        let bits = (precision + 64).saturating_sub((decay * n as f64) as usize);
        let bits = bits.clamp(LEAST_BITS, precision);
        power = power.with_precision(bits) * q.with_precision(bits);
        let divisors = (1..=n).filter(|divisor| n % divisor == 0);
        for (sum, weight) in sums.iter_mut().zip([1, 3, 5]) {
            let sigma: i128 = divisors
                .clone()
                .map(|divisor| i128::from(divisor).pow(weight))
                .sum();
            *sum += &power * Complex::from(IBig::from(sigma));
        }
    }
    let factors = [-24, 240, -504];
    [0, 1, 2].map(|k| Complex::ONE.with_precision(precision) + &sums[k] * Complex::from(factors[k]))
}
