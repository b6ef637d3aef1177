//! The paper's own method: Proposition 2, the recursion at v = V = 1/(1 − q). It reads no counts.
//!
//! Let k_g[n₁, …, n_ρ] be a Taylor coefficient, at v₁ = … = v_ρ = V, of the ρ-rooted series
//! K_g = H_g/(xu), divided by w^ρ, where w = A′(V) = −√Δ. Taylor coefficients need no binomials, and
//! the powers of w leave only w² = Δ, so no square root is taken. For (g, ρ) ≠ (0, 1),
//!
//! ```text
//! k_g[n, N] / V = − Σ_{l<n} ε[n+1−l] k_g[l, N] + (1 − V) S(n+1) − S(n)
//!                 + (u/Δ) Σ_j ( n_j f_g[n+n_j+2, N−n_j] + V (n_j+1) f_g[n+n_j+3, N−n_j] )
//! S(m) = Σ_{a+b=m} ( x Σ′ k_i[a, X] k_{g−i}[b, N−X] + k_{g−1}[a, b, N] / u )
//! ```
//!
//! Here ε expands A(v)/(wv), f expands v(1 − v) k in its first variable, and Σ′ runs over i and the
//! sublists X of N, but for the two terms that have the planar one-rooted series as a factor.
//! The work nearly triples with each genus.

use std::collections::HashMap;

use super::field::Field;
use super::limits::MODULAR_RECURSION_GENUS;
use super::point::Point;

/// H_g(x, y, u) at a regular point, without the empty hypermap.
pub(super) fn rooted_series_at<F: Field>(genus: usize, point: &Point<F>) -> F {
    if genus == 0 {
        return planar_series_at(point);
    }
    // H_g = x (V − 1) Δ S(0)
    let mut recursion = Recursion::new(genus, point);
    let [split, _] = recursion.splits(genus, &[], 0);
    recursion.x * (recursion.v - F::integer(1)) * point.delta() * split
}

/// The quadratic method: V is a root of (vu + (1−v)(1 + (x−y)v))² − 4xv(1−v)² − 4v²(1−v)(H₀ + xu).
fn planar_series_at<F: Field>(point: &Point<F>) -> F {
    let [x, y, u] = point.marks();
    let v = point.double_root();
    let m = F::integer(1) - v.clone();
    let linear = v.clone() * u.clone() + m.clone() * (F::integer(1) + (x.clone() - y) * v.clone());
    let four_vm = F::integer(4) * v.clone() * m.clone();
    (linear.power(2) - four_vm.clone() * x.clone() * m) / (four_vm * v) - x * u
}

/// The Taylor coefficients at V of A(v)/(w (v − V)) = √(1 + c₁(v − V) + c₂(v − V)²).
fn square_root_series<F: Field>(point: &Point<F>, length: usize) -> Vec<F> {
    let [p, q, r] = point.parts();
    let two = || F::integer(2);
    let gap = (p.clone() - r.clone()).power(2);
    let middle = p.clone() + r.clone() - two() * p * r;
    let scale = (F::integer(1) - q).power(2) / point.delta();
    let radicand = [
        two() * (gap.clone() * point.double_root() - middle) * scale.clone(),
        gap * scale,
    ];
    let half = F::integer(1) / two();
    let mut root = vec![F::integer(1)];
    for n in 1..length {
        let known = F::total((1..n).map(|i| root[i].clone() * root[n - i].clone()));
        let wanted = radicand.get(n - 1).cloned().unwrap_or(F::integer(0));
        root.push((wanted - known) * half.clone());
    }
    root
}

/// Orders of derivatives, in increasing order. They stay below 4g + 4.
type Orders = Vec<u8>;
const _: () = assert!(4 * MODULAR_RECURSION_GENUS.max + 4 <= u8::MAX as usize);

struct Recursion<F> {
    x: F,
    v: F,
    over_u: F,
    u_over_delta: F,
    /// The Taylor coefficients of v(1 − v) at V.
    l: [F; 3],
    epsilon: Vec<F>,
    /// f₀[s], which from s = 3 on is −A[s]/(2xw s!). The earlier ones are only multiplied by 0.
    planar_f: Vec<F>,
    /// For each genus, the place in `rows` of each list N.
    places: Vec<HashMap<Orders, usize>>,
    /// A row holds k_g[0, N], k_g[1, N], … as far as they have been needed.
    rows: Vec<Vec<F>>,
}

impl<F: Field> Recursion<F> {
    fn new(genus: usize, point: &Point<F>) -> Self {
        let one = || F::integer(1);
        let [x, _, u] = point.marks();
        let v = point.double_root();
        let over_v = one() / v.clone();
        let planar_scale = F::integer(-1) / (x.clone() + x.clone());
        let mut epsilon = vec![F::integer(0)];
        let mut planar_f = vec![F::integer(0)];
        for (s, a) in square_root_series(point, 4 * genus + 4).iter().enumerate() {
            epsilon.push((a.clone() - epsilon[s].clone()) * over_v.clone());
            planar_f.push(a.clone() * planar_scale.clone());
        }
        Self {
            over_u: one() / u.clone(),
            u_over_delta: u / point.delta(),
            l: [
                v.clone() * (one() - v.clone()),
                one() - v.clone() - v.clone(),
                F::integer(-1),
            ],
            x,
            v,
            epsilon,
            planar_f,
            places: vec![HashMap::new(); genus + 1],
            rows: Vec::new(),
        }
    }

    /// The place of the row of (g, N), which is empty if it is new.
    fn place_of_row(&mut self, genus: usize, others: &[u8]) -> usize {
        if let Some(&place) = self.places[genus].get(others) {
            return place;
        }
        let place = self.rows.len();
        self.places[genus].insert(others.to_vec(), place);
        self.rows.push(Vec::new());
        place
    }

    /// The place of the row of (g, N), filled up to k_g[last, N].
    fn row(&mut self, genus: usize, others: &[u8], last: usize) -> usize {
        let place = self.place_of_row(genus, others);
        for n in self.rows[place].len()..=last {
            let value = match others {
                // k is symmetric, and a step is cheapest on the smallest order.
                [least, rest @ ..] if usize::from(*least) < n => {
                    self.k(genus, usize::from(*least), &inserted(rest, n))
                }
                _ => self.step(genus, others, place, n),
            };
            self.rows[place].push(value);
        }
        place
    }

    fn k(&mut self, genus: usize, n: usize, others: &[u8]) -> F {
        let place = self.row(genus, others, n);
        self.rows[place][n].clone()
    }

    /// f_g[s, N], for s ≥ 2.
    fn f(&mut self, genus: usize, s: usize, others: &[u8]) -> F {
        if genus == 0 && others.is_empty() {
            return self.planar_f[s].clone();
        }
        let place = self.row(genus, others, s);
        convolution(&self.l, &self.rows[place], s)
    }

    fn step(&mut self, genus: usize, others: &[u8], place: usize, n: usize) -> F {
        let earlier = convolution(&self.rows[place][..n], &self.epsilon, n + 1);
        let [upper, lower] = self.splits(genus, others, n + 1);
        let mut merges = F::integer(0);
        for (j, &order) in others.iter().enumerate() {
            let rest = [&others[..j], &others[j + 1..]].concat();
            let s = n + usize::from(order) + 2;
            let order = i64::from(order);
            merges = merges
                + F::integer(order) * self.f(genus, s, &rest)
                + F::integer(order + 1) * self.f(genus, s + 1, &rest) * self.v.clone();
        }
        let splits = (F::integer(1) - self.v.clone()) * upper - lower;
        self.v.clone() * (splits + self.u_over_delta.clone() * merges - earlier)
    }

    /// S(m), and S(m − 1) if m ≥ 1.
    fn splits(&mut self, genus: usize, others: &[u8], m: usize) -> [F; 2] {
        let sizes = [m, m.saturating_sub(1)];
        let mut apart = sizes.map(|_| F::integer(0));
        for_each_split(others, &mut |left, right, ways| {
            // Exchanging the two factors changes nothing, so each unordered pair is taken once.
            for i in 0..=genus / 2 {
                let first = (i, left);
                let second = (genus - i, right);
                if first > second || (i == 0 && left.is_empty()) {
                    continue;
                }
                let ways = F::integer(if first == second { ways } else { 2 * ways });
                let a = self.row(i, left, m);
                let b = self.row(genus - i, right, m);
                for (sum, size) in apart.iter_mut().zip(sizes) {
                    let products = convolution(&self.rows[a], &self.rows[b], size);
                    *sum = sum.clone() + ways.clone() * products;
                }
            }
        });
        [0, 1].map(|which| {
            let joined = self.joined(genus, others, sizes[which]);
            self.x.clone() * apart[which].clone() + self.over_u.clone() * joined
        })
    }

    /// Σ_{a+b=m} k_{g−1}[a, b, N].
    fn joined(&mut self, genus: usize, others: &[u8], m: usize) -> F {
        let Some(lower) = genus.checked_sub(1) else {
            return F::integer(0);
        };
        F::total((0..=m).map(|a| {
            let b = m - a;
            self.k(lower, a.min(b), &inserted(others, a.max(b)))
        }))
    }
}

/// The coefficient of degree n in the product of two series, of which the first may be cut short.
fn convolution<F: Field>(first: &[F], second: &[F], n: usize) -> F {
    let pairs = first.iter().zip(second[..=n].iter().rev());
    F::total(pairs.map(|(a, b)| a.clone() * b.clone()))
}

/// A sorted list with one more order.
fn inserted(orders: &[u8], order: usize) -> Orders {
    let place = orders.partition_point(|&other| usize::from(other) < order);
    let (below, above) = orders.split_at(place);
    [below, &[order as u8], above].concat()
}

type Visit<'a> = &'a mut dyn FnMut(&[u8], &[u8], i64);

/// Visits each split of a sorted list in two, with the number of splits by position that give it.
fn for_each_split(orders: &[u8], visit: Visit) {
    fn extend(rest: &[u8], left: &mut Orders, right: &mut Orders, mut ways: i64, visit: Visit) {
        let Some(&order) = rest.first() else {
            return visit(left, right, ways);
        };
        let copies = rest.partition_point(|&it| it == order);
        let left_length = left.len();
        let right_length = right.len();
        for taken in 0..=copies {
            left.extend(&rest[..taken]);
            right.extend(&rest[taken..copies]);
            extend(&rest[copies..], left, right, ways, visit);
            left.truncate(left_length);
            right.truncate(right_length);
            ways = ways * (copies - taken) as i64 / (taken + 1) as i64;
        }
    }
    extend(orders, &mut Vec::new(), &mut Vec::new(), 1, visit);
}

#[cfg(test)]
mod tests {
    use super::super::field::{Rational, Residue};
    use super::*;

    #[test]
    fn the_test_point_gives_the_known_values() {
        let values =
            [0, 1, 2, 3].map(|g| rooted_series_at::<Rational>(g, &Point::eighths()).to_string());
        assert_eq!(
            values,
            ["3/1024", "315/16", "2607122700", "2754563453517536640"]
        );
    }

    #[test]
    fn intermediate_values_are_the_known_derivatives() {
        let mut recursion = Recursion::<Rational>::new(1, &Point::eighths());
        let w = Rational::integer(-1) / Rational::integer(8);
        assert_eq!((recursion.k(0, 0, &[0]) * w.power(2)).to_string(), "315/2");
        assert_eq!((recursion.k(1, 0, &[]) * w).to_string(), "228480");
    }

    #[test]
    fn residues_agree_with_fractions() {
        let exact = rooted_series_at::<Rational>(4, &Point::eighths());
        assert_eq!(
            rooted_series_at::<Residue>(4, &Point::eighths()),
            Residue::big_integer(exact.numer()) / Residue::big_integer(exact.denom())
        );
    }

    /// The recursion treats q apart from p and r, yet the series is symmetric.
    #[test]
    fn the_value_is_symmetric_in_p_q_and_r() {
        let at = |values: [i64; 3]| {
            let [p, q, r] = values.map(Residue::integer);
            rooted_series_at(7, &Point { p, q, r })
        };
        assert_eq!(at([5, 11, 23]), at([11, 23, 5]));
    }
}
