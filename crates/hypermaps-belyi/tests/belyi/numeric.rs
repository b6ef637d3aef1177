//! Numerical Belyi functions, against those that are known in closed form, and against their own identities.

use hypermaps::{Hypermap, Random};
use hypermaps_belyi::float::{Complex, bits_for_digits};
use hypermaps_belyi::numeric::{Factored, NodeKind, Sphere, Torus};
use hypermaps_conformal::Modulus;
use num_complex::Complex64;

use crate::shapes::{grown, path, ring, star, tube};

const BITS: usize = 200;

fn function(hypermap: &Hypermap, bits: usize) -> Factored {
    let mut sphere = Sphere::new(hypermap).unwrap();
    sphere.refine(bits, &mut |_| ()).unwrap();
    sphere.function()
}

fn torus(hypermap: &Hypermap, bits: usize) -> Torus {
    let mut torus = Torus::new(hypermap).unwrap();
    torus.refine(bits, &mut |_| ()).unwrap();
    torus
}

#[track_caller]
fn assert_close(a: &Complex, b: &Complex, bits: usize) {
    let error = (a - b).log2_abs() - b.log2_abs().max(0.0);
    assert!(error < -(bits as f64), "the error is 2^{error}");
}

fn general_point(bits: usize) -> Complex {
    Complex::from_f64(Complex64::new(0.93, 0.21), 2 * bits)
}

#[test]
fn a_star_has_a_power_of_x() {
    for darts in [1, 2, 7, 100] {
        let x = general_point(BITS);
        let [beta, _] = function(&star(darts), BITS).values(&x);
        assert_close(&beta, &x.pow(darts), BITS);
    }
}

#[test]
fn a_path_has_the_extrema_of_chebyshevs_polynomial_to_1000_digits() {
    let darts = 12;
    let bits = bits_for_digits(1000);
    let function = function(&path(darts), bits);
    let mut places: Vec<&Complex> = function.finite().map(|(_, place)| place).collect();
    places.sort_by(|a, b| a.to_f64().re.total_cmp(&b.to_f64().re));
    let turn = (Complex::pi(bits + 64) * Complex::I / Complex::from(darts as i64)).exp();
    for (k, place) in places.iter().enumerate() {
        let share = (*place - places[0]) / (places[darts] - places[0]);
        let cosine = Complex::ONE - share.times_power_of_two(1);
        assert_close(&cosine, &turn.pow(k).re(), bits);
    }
}

#[test]
fn the_two_products_differ_by_1_whichever_node_is_at_infinity() {
    let hypermap = grown(&star(1), 14, 100, &mut Random::new(3));
    let function = function(&hypermap, BITS);
    let x = general_point(BITS);
    for node in 0..function.nodes.len() {
        let moved = function
            .with_at_infinity(node)
            .in_coordinate(&Complex::I, &x);
        assert_eq!(moved.at_infinity(), node);
        let [beta, less_one] = moved.values(&x);
        assert_close(&(less_one + Complex::ONE), &beta, BITS - 10);
    }
}

#[test]
fn every_difference_is_right_even_down_a_thin_tube() {
    let hypermap = tube(14);
    let rough = function(&hypermap, 60);
    let fine = function(&hypermap, 300);
    let mut closest = 0.0f64;
    let pairs: Vec<_> = rough.finite().zip(fine.finite()).collect();
    for (index, ((_, rough_a), (_, fine_a))) in pairs.iter().enumerate() {
        for ((_, rough_b), (_, fine_b)) in &pairs[..index] {
            let difference = *fine_a - *fine_b;
            closest = closest.min(difference.log2_abs());
            assert_close(&((*rough_a - *rough_b) / difference), &Complex::ONE, 60);
        }
    }
    assert!(closest < -60.0, "doubles could not tell these nodes apart");
}

#[test]
fn progress_rises_to_the_end() {
    let mut shares = Vec::new();
    let mut sphere = Sphere::new(&path(5)).unwrap();
    sphere
        .refine(2000, &mut |share| shares.push(share))
        .unwrap();
    assert!(shares.len() > 2 && shares.is_sorted());
    assert_eq!(shares.last(), Some(&1.0));
    assert!(sphere.bits() >= 2000);
}

#[test]
fn rings_of_hexagons_have_the_classical_moduli() {
    let j = |hexagons| torus(&ring(hexagons), BITS).curve(0).j();
    assert!(j(1).is_zero());
    assert_close(&j(2), &Complex::from(54_000), BITS);
    assert_close(&j(3), &Complex::from(-12_288_000), BITS);
    let height = Complex::from(75).with_precision(BITS + 20).sqrt();
    assert_close(&torus(&ring(10), BITS).tau(), &(height * Complex::I), BITS);
}

#[test]
fn tau_is_that_of_the_true_shape_and_the_nodes_lie_on_the_curve() {
    let mut random = Random::new(5);
    for darts in [4, 5, 7, 12, 20] {
        let hypermap = grown(&ring(1), darts, 100, &mut random);
        let torus = torus(&hypermap, BITS);
        let expected = Modulus::of(&hypermap).unwrap().unwrap().tau;
        assert!((torus.tau().to_f64() - Complex64::new(expected.re, expected.im)).norm() < 1e-6);
        let origin = random.below(darts);
        let curve = torus.curve(origin);
        let samples = torus.samples(origin, 2).into_iter().map(|(point, _)| point);
        for point in curve.points.iter().flatten().cloned().chain(samples) {
            let cubic = point.x.pow(3) + &curve.a4 * &point.x + &curve.a6;
            assert_close(&point.y.square(), &cubic, BITS);
        }
    }
}

/// With its face as the origin, the hexagonal torus of three darts has β = (1 + y/y₀)/2, for the y₀ of its hyperedge.
#[test]
fn the_samples_and_the_leading_term_are_those_of_the_function() {
    let torus = torus(&ring(1), BITS);
    assert_eq!(torus.nodes()[2].kind, NodeKind::Face);
    let curve = torus.curve(2);
    let height = &curve.points[1].as_ref().unwrap().y;
    for (point, beta) in torus.samples(2, 3) {
        assert_close(
            &beta.times_power_of_two(1),
            &(Complex::ONE + point.y / height),
            BITS,
        );
    }
    let unit = general_point(BITS);
    let rescaled = curve.rescaled(&unit);
    let height = &rescaled.points[1].as_ref().unwrap().y;
    for leading in &rescaled.leading {
        assert_close(&(leading * height * Complex::from(-2)), &Complex::ONE, BITS);
    }
}
