//! Points (p, q, r), and what the parametrisation makes of them.

use super::field::Field;

/// Values of the parameters p, q and r.
#[derive(Clone, Debug)]
pub(super) struct Point<F> {
    pub(super) p: F,
    pub(super) q: F,
    pub(super) r: F,
}

impl<F: Field> Point<F> {
    /// (1/8, 2/8, 3/8): a regular point at which the values are short.
    pub(super) fn eighths() -> Self {
        let [p, q, r] = [1, 2, 3].map(|n| F::integer(n) / F::integer(8));
        Self { p, q, r }
    }

    pub(super) fn parts(&self) -> [F; 3] {
        [self.p.clone(), self.q.clone(), self.r.clone()]
    }

    /// e₁ = p + q + r, e₂ = pq + pr + qr and e₃ = pqr.
    pub(super) fn elementary(&self) -> [F; 3] {
        let [p, q, r] = self.parts();
        let sum = p.clone() + q.clone();
        let product = p * q;
        [
            sum.clone() + r.clone(),
            product.clone() + sum * r.clone(),
            product * r,
        ]
    }

    /// Δ = (1 − p − q − r)² − 4pqr.
    pub(super) fn delta(&self) -> F {
        let [e1, _, e3] = self.elementary();
        (F::integer(1) - e1).power(2) - F::integer(4) * e3
    }

    /// x = p(1 − q − r), y = r(1 − p − q) and u = q(1 − p − r).
    pub(super) fn marks(&self) -> [F; 3] {
        let [p, q, r] = self.parts();
        let x = p.clone() * (F::integer(1) - q.clone() - r.clone());
        let y = r.clone() * (F::integer(1) - p.clone() - q.clone());
        let u = q * (F::integer(1) - p - r);
        [x, y, u]
    }

    /// Whether the recursion can run here: it divides by x, u, 1 − q and Δ.
    pub(super) fn is_regular(&self) -> bool {
        let [x, _, u] = self.marks();
        x * u * (F::integer(1) - self.q.clone()) * self.delta() != F::integer(0)
    }

    /// V = 1/(1 − q).
    pub(super) fn double_root(&self) -> F {
        F::integer(1) / (F::integer(1) - self.q.clone())
    }
}
