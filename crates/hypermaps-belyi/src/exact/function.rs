//! The exact Belyi function of one orbit of models: recognised, made short, and then proved.

use itertools::Itertools;

use super::equation::{Constant, Curve, Equation, Factor, Product};
use super::form::{CurveForm, Form};
use super::fraction::{Element, Ring};
use super::identity::{discriminant, is_belyi};
use super::primitive::Conjugates;
use super::recognition::exact_form;
use crate::algebra::tidy::{self, Change};
use crate::algebra::{Field, Polynomial, Shortened, shorten};
use crate::float::Complex;

/// j = 6912 a₄³/(4a₄³ + 27a₆²).
pub(super) const J_FACTOR: i64 = 6912;

/// A function that is proved to be a Belyi function.
pub(super) struct Function {
    pub(super) field: Field,
    /// The value of a in each model.
    pub(super) roots: Vec<Complex>,
    form: Form<Element>,
    /// From the coordinate of the models to that of the form, if the field has a short polynomial.
    pub(super) change: Option<Change>,
}

impl Function {
    /// There is none if the bits are too few, or if the models are not a whole orbit.
    pub(super) fn new(orbit: &Conjugates, bits: usize) -> Option<Self> {
        let form = exact_form(orbit, bits)?;
        let function = match shorten(&orbit.polynomial, &orbit.roots) {
            Some(shortened) => Self::tidied(&converted(&form, &shortened), shortened)?,
            None => Self {
                field: Field::new(&orbit.polynomial),
                roots: orbit.roots.clone(),
                form,
                change: None,
            },
        };
        is_belyi(&function.field, &function.form).then_some(function)
    }

    fn tidied(form: &Form<Polynomial>, shortened: Shortened) -> Option<Self> {
        let field = &shortened.field;
        let change = good_change(form, &shortened);
        let inverse = field.inverse(&change.scale)?;
        let mut moved = form.map(|weight, coefficient| {
            let base = if weight < 0 { &inverse } else { &change.scale };
            field.mul(
                coefficient,
                &field.pow(base, weight.unsigned_abs() / change.order),
            )
        });
        if form.curve.is_none() {
            for (new, old) in moved.groups.iter_mut().zip(&form.groups) {
                new.polynomial = change.apply(field, &old.polynomial);
            }
        }
        Some(Self {
            field: shortened.field,
            roots: shortened.roots,
            form: moved.map(|_, coefficient| Element::whole(coefficient.clone())),
            change: Some(change),
        })
    }

    /// The function as a product. Its factors name the nodes of the first model.
    pub(super) fn equation(&self) -> Equation<Polynomial> {
        let ring = Ring::new(&self.field);
        let factors = self.form.factors().into_iter();
        let (factors, slopes): (Vec<_>, Vec<_>) = factors.map(|it| cleared(&ring, it)).unzip();
        let product = |scale: &Element, exponents: Vec<isize>| {
            let pairs = exponents.iter().zip(&slopes);
            let slopes = pairs.map(|(exponent, slopes)| exponent * slopes).sum();
            Product::new(constant(&ring, scale, slopes), &exponents)
        };
        let [first_scale, second_scale] = &self.form.scales;
        let second_exponents = self.form.beta_minus_one_exponents();
        Equation {
            beta: product(first_scale, self.form.beta_exponents()),
            beta_minus_one: second_exponents.map(|it| product(second_scale, it)),
            curve: self.form.curve.as_ref().map(|curve| Curve {
                a4: constant(&ring, &curve.a4, 0),
                a6: constant(&ring, &curve.a6, 0),
                j: self.j_invariant(&ring, curve),
            }),
            factors,
        }
    }

    fn j_invariant(&self, ring: &Ring, curve: &CurveForm<Element>) -> Constant<Polynomial> {
        let a4 = &curve.a4.numerator;
        let discriminant = discriminant(ring, curve);
        let denominator = discriminant.numerator[0].clone();
        if a4.is_zero() {
            return vec![(Polynomial::zero(), 1)];
        }
        if curve.a6.numerator.is_zero() {
            return vec![(Polynomial::constant(J_FACTOR / 4), 1)];
        }
        let has_short_polynomial = self.change.is_some();
        if has_short_polynomial {
            let inverse = self
                .field
                .inverse(&denominator)
                .expect("the curve is smooth");
            let numerator = self.field.pow(a4, 3).scaled(&J_FACTOR.into());
            return vec![(self.field.mul(&numerator, &inverse), 1)];
        }
        let slopes = 3 * isize::from(curve.a4.is_over_slope) - discriminant.slopes as isize;
        let mut j = constant(
            ring,
            &Element::whole(Polynomial::constant(J_FACTOR)),
            slopes,
        );
        j.extend([(a4.clone(), 3), (denominator, -1)]);
        j
    }
}

/// The coefficients as polynomials in the short generator.
fn converted(form: &Form<Element>, shortened: &Shortened) -> Form<Polynomial> {
    let elements = form.coefficients().into_iter().map(|(_, it)| it);
    let quotients = elements.filter(|it| it.is_over_slope);
    let numerators = quotients.map(|it| it.numerator.clone()).collect_vec();
    let mut quotients = shortened.convert(&numerators).into_iter();
    form.map(|_, element| {
        if element.is_over_slope {
            return quotients.next().expect("each has been converted");
        }
        element.numerator.clone()
    })
}

fn good_change(form: &Form<Polynomial>, shortened: &Shortened) -> Change {
    let Some(curve) = &form.curve else {
        let factors = form.groups.iter().map(|it| it.polynomial.clone());
        return tidy::sphere(shortened, &factors.collect_vec());
    };
    // The curve's two coefficients are the last, and are wanted first.
    let mut coefficients = form.free_coefficients();
    coefficients.truncate(coefficients.len() - 2);
    let all = [(4, &curve.a4), (6, &curve.a6)]
        .into_iter()
        .chain(coefficients);
    let owned = all.map(|(weight, it)| (weight as usize, it.clone()));
    tidy::scale(shortened, &owned.collect_vec())
}

/// A factor with polynomials in a as its coefficients, and the power of the slope that it was multiplied by.
fn cleared(ring: &Ring, factor: Factor<Element>) -> (Factor<Polynomial>, isize) {
    let mut fraction = ring.polynomial(&[&factor.u[..], &factor.v].concat());
    let v = fraction.numerator.split_off(factor.u.len());
    let factor = Factor {
        u: fraction.numerator,
        v,
        nodes: factor.nodes,
    };
    (factor, fraction.slopes as isize)
}

/// An element over a further power of the slope.
fn constant(ring: &Ring, element: &Element, slopes: isize) -> Constant<Polynomial> {
    let slopes = slopes + isize::from(element.is_over_slope);
    let mut constant = vec![(element.numerator.clone(), 1)];
    if slopes != 0 {
        constant.push((ring.slope.clone(), -slopes));
    }
    constant
}

#[cfg(test)]
mod tests {
    use hypermaps::notation;

    use super::super::form::{Fibre, Group};
    use super::super::model::{Model, working_bits};
    use super::super::placement::Solution;
    use super::super::primitive::orbits;
    use super::*;

    const BITS: usize = 256;

    /// The function of a hypermap over ℚ, with its first vertex at ∞.
    fn rational_function(text: &str) -> Function {
        let hypermap = notation::read(text).unwrap().hypermap;
        let mut solution = Solution::new(&hypermap).unwrap();
        solution.refine(working_bits(BITS), &mut |_| {}).unwrap();
        let model = Model::new(&hypermap, solution.placement(0), BITS).unwrap();
        Function::new(&orbits(&[&model], BITS).unwrap()[0], BITS).unwrap()
    }

    #[test]
    fn the_proof_fails_if_any_coefficient_is_changed() {
        for text in [
            "(1,2,3)(4,5), (3,4)",
            "(1,2,3,4), (1,2,3)",
            "(1,2,3,4), (1,3)(2,4)",
        ] {
            let Function { field, form, .. } = rational_function(text);
            assert!(is_belyi(&field, &form));
            let coefficients = form.map(|_, it| it.numerator.clone());
            for changed in 0..form.coefficients().len() {
                let mut values = coefficients
                    .coefficients()
                    .into_iter()
                    .map(|(_, it)| it.clone())
                    .collect_vec();
                values[changed] = &values[changed] + &Polynomial::constant(5);
                let wrong =
                    form.with_coefficients(values.into_iter().map(Element::whole).collect());
                assert!(!is_belyi(&field, &wrong), "{text}: {changed}");
            }
        }
    }

    /// x² − x(x − 1) = x holds, but x cancels, and what is left has degree 1.
    #[test]
    fn the_proof_fails_if_nodes_coincide() {
        let Function {
            field, mut form, ..
        } = rational_function("(1), (1)");
        let face = form.groups.pop().unwrap();
        let hyperedge = form.groups.pop().unwrap();
        let vertex = Group {
            fibre: Fibre::Line(form.marked),
            ..face.clone()
        };
        let constant = |value: i64| Element::whole(Polynomial::constant(value));
        let with_root = |group: &Group<Element>, root: i64| Group {
            polynomial: vec![constant(-root), constant(1)],
            ..group.clone()
        };
        form.scales = [constant(1), constant(1)];
        form.groups = vec![
            with_root(&vertex, 0),
            with_root(&vertex, 0),
            with_root(&face, 0),
        ];
        form.groups
            .extend([with_root(&hyperedge, 0), with_root(&hyperedge, 1)]);
        assert!(!is_belyi(&field, &form));
    }
}
