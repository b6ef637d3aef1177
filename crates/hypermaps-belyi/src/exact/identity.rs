//! The proof, in exact arithmetic, that a form is a Belyi function.
//!
//! By the Riemann–Hurwitz formula, a function of degree n on a surface of genus g has at least n + 2 − 2g points
//! over 0, 1 and ∞, and just so many only if it branches nowhere else. The hypermap has that many nodes. So it is
//! enough to prove that the function has degree n, and no other points over those values than the form names.

use itertools::Itertools;

use super::form::{CurveForm, Fibre, Form};
use super::fraction::{Element, Fraction, Ring};
use crate::algebra::{Field, Polynomial, are_coprime, is_squarefree};
use crate::numeric::NodeKind;

/// Whether the proof succeeds.
pub(super) fn is_belyi(field: &Field, form: &Form<Element>) -> bool {
    let ring = Ring::new(field);
    let groups = form.groups.iter();
    let groups = groups.map(|group| (group.fibre, ring.polynomial(&group.polynomial)));
    let proof = Proof {
        groups: groups.collect(),
        scales: form.scales.each_ref().map(|scale| ring.constant(scale)),
        ring,
    };
    if !proof.has_full_degree() {
        return false;
    }
    match &form.curve {
        None => proof.holds_on_line(),
        Some(curve) => proof.holds_on_curve(curve, form.marked.orders()),
    }
}

struct Proof<'a> {
    ring: Ring<'a>,
    groups: Vec<(Fibre, Fraction)>,
    scales: [Fraction; 2],
}

impl Proof<'_> {
    /// The product of powers of the groups' polynomials.
    fn product(&self, exponent: impl Fn(Fibre) -> usize) -> Fraction {
        let groups = self.groups.iter();
        self.ring
            .product(groups.map(|(fibre, it)| (it, exponent(*fibre))))
    }

    /// A, B and C: the products of (x − x₀)^degree over the finite vertices, hyperedges and faces.
    fn products(&self) -> [Fraction; 3] {
        NodeKind::ALL.map(|kind| self.product(|fibre| fibre.degree(kind)))
    }

    /// No scale is 0, and no two roots of the groups coincide, so nothing cancels.
    fn has_full_degree(&self) -> bool {
        let groups = self.groups.iter();
        let polynomials: Vec<&[Polynomial]> = groups.map(|(_, it)| &it.numerator[..]).collect_vec();
        let has_scales = !self.scales.iter().any(|scale| self.ring.is_zero(scale));
        has_scales && is_squarefree(self.ring.field, &polynomials)
    }

    /// With β = sA/C and β − 1 = tB/C, the identity is sA − tB = C.
    fn holds_on_line(&self) -> bool {
        let ring = &self.ring;
        let [a, b, c] = self.products();
        let [s, t] = &self.scales;
        let zeros = ring.product([(&a, 1), (s, 1)]);
        let ones = ring.product([(&b, 1), (t, 1)]);
        ring.is_zero(&ring.sum(&[(1, &zeros), (-1, &ones), (-1, &c)]))
    }

    /// The norm of a function is its value at (x, y) times that at (x, −y). Two identities show that β has the norm
    /// ±s²A/C and β − 1 the norm ±t²B/C. That places every zero, one and pole over a root of a group.
    fn holds_on_curve(&self, curve: &CurveForm<Element>, orders: [isize; 2]) -> bool {
        let ring = &self.ring;
        let [zero, one] = [0, 1].map(|it| Element::whole(Polynomial::constant(it)));
        let cubic = ring.polynomial(&[curve.a6.clone(), curve.a4.clone(), zero, one]);
        let u = ring.polynomial(&curve.u);
        let v = ring.polynomial(&curve.v);
        // The norm of x/y is about −1/x at ∞.
        let [first_sign, second_sign] = orders.map(|order| if order % 2 == 0 { 1 } else { -1 });

        let u_squared = ring.product([(&u, 2)]);
        let vy_squared = ring.product([(&v, 2), (&cubic, 1)]);
        let wanted = self.product(Fibre::remaining_order);
        let norm_error = ring.sum(&[(1, &u_squared), (-1, &vy_squared), (-first_sign, &wanted)]);

        // N(β − 1) = N(β) − (β + its conjugate) + 1, all times C.
        let [a, b, c] = self.products();
        let [s, t] = &self.scales;
        let with_c = |fibre: Fibre| fibre.exponent() + fibre.degree(NodeKind::Face) as isize;
        let powers = self.product(|fibre| with_c(fibre) as usize);
        let zeros = ring.product([(&a, 1), (s, 2)]);
        let ones = ring.product([(&b, 1), (t, 2)]);
        let half_trace = ring.product([(&powers, 1), (&u, 1), (s, 1)]);
        let terms = [
            (first_sign, &zeros),
            (-2, &half_trace),
            (1, &c),
            (-second_sign, &ones),
        ];

        ring.is_zero(&norm_error)
            && ring.is_zero(&ring.sum(&terms))
            && self.is_smooth(curve)
            && self.has_no_further_nodes(&cubic, &v)
    }

    fn is_smooth(&self, curve: &CurveForm<Element>) -> bool {
        !self.ring.is_zero(&discriminant(&self.ring, curve))
    }

    /// Where the form names one node over a value of x, either y = 0, or v ≠ 0 and β differs at the two points.
    fn has_no_further_nodes(&self, cubic: &Fraction, v: &Fraction) -> bool {
        let last_term = v.numerator.iter().rposition(|it| !it.is_zero());
        let v = last_term.map(|degree| &v.numerator[..=degree]);
        self.groups.iter().all(|(fibre, polynomial)| match fibre {
            Fibre::Pair(..) => true,
            Fibre::Branch(_) => self.ring.divides(polynomial, cubic),
            Fibre::Single(_) | Fibre::Line(_) => {
                v.is_some_and(|v| are_coprime(self.ring.field, &polynomial.numerator, v))
            }
        })
    }
}

/// 4a₄³ + 27a₆².
pub(super) fn discriminant(ring: &Ring, curve: &CurveForm<Element>) -> Fraction {
    let cube = ring.product([(&ring.constant(&curve.a4), 3)]);
    let square = ring.product([(&ring.constant(&curve.a6), 2)]);
    ring.sum(&[(4, &cube), (27, &square)])
}
