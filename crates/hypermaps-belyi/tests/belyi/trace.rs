//! From the nodes of a function back to its hypermap.

use std::f64::consts::{PI, TAU};

use hypermaps::{Error, Hypermap, Permutation, Result};
use hypermaps_belyi::trace::{Node, NodeKind, Sphere, hypermap_of};
use num_complex::Complex64 as Complex;

/// A node and its place, which is `None` at ∞.
type Placed = (NodeKind, usize, Option<Complex>);

fn traced(placed: &[Placed]) -> Result<Hypermap> {
    let nodes = placed
        .iter()
        .map(|&(kind, degree, _)| Node { kind, degree });
    let infinity = placed.iter().position(|(_, _, place)| place.is_none());
    let difference = |i: usize, j: usize| placed[i].2.unwrap() - placed[j].2.unwrap();
    hypermap_of(&Sphere::new(nodes.collect(), infinity, difference)?)
}

/// The nodes of xⁿ.
fn star(darts: usize) -> Vec<Placed> {
    let mut nodes = vec![
        (NodeKind::Vertex, darts, Some(Complex::ZERO)),
        (NodeKind::Face, darts, None),
    ];
    for k in 0..darts {
        let root = Complex::cis(TAU * k as f64 / darts as f64);
        nodes.push((NodeKind::Hyperedge, 1, Some(root)));
    }
    nodes
}

/// The nodes of (1 − Tₙ)/2, where Tₙ(cos θ) = cos nθ.
fn chebyshev(darts: usize) -> Vec<Placed> {
    let mut nodes = vec![(NodeKind::Face, darts, None)];
    for k in 0..=darts {
        let kind = [NodeKind::Vertex, NodeKind::Hyperedge][k % 2];
        let degree = if k == 0 || k == darts { 1 } else { 2 };
        let place = (PI * k as f64 / darts as f64).cos();
        nodes.push((kind, degree, Some(place.into())));
    }
    nodes
}

fn path(darts: usize) -> Hypermap {
    let swaps = |first: usize| {
        let pairs: Vec<[usize; 2]> = (first..darts - 1).step_by(2).map(|k| [k, k + 1]).collect();
        Permutation::from_cycles(darts, &pairs).unwrap()
    };
    Hypermap::new(swaps(1), swaps(0)).unwrap()
}

#[test]
fn a_power_is_a_star() {
    for darts in [1, 2, 3, 7, 100] {
        let hypermap = traced(&star(darts)).unwrap();
        assert_eq!(hypermap.r().cycle_type(), [darts]);
        assert_eq!(*hypermap.l(), Permutation::identity(darts));
    }
}

#[test]
fn chebyshevs_polynomial_is_a_path() {
    for darts in [2, 5, 12, 100] {
        let hypermap = traced(&chebyshev(darts)).unwrap();
        assert_eq!(hypermap.canonical(), path(darts).canonical());
    }
}

#[test]
fn any_node_or_none_may_be_at_infinity() {
    let nodes = chebyshev(7);
    let poles = [nodes[1].2, nodes[4].2, Some(Complex::new(0.3, 0.0))];
    for pole in poles.map(Option::unwrap) {
        let moved = |&(kind, degree, place): &Placed| match place {
            None => (kind, degree, Some(Complex::ZERO)),
            Some(place) => (kind, degree, (place != pole).then(|| (place - pole).inv())),
        };
        let moved: Vec<Placed> = nodes.iter().map(moved).collect();
        assert_eq!(traced(&moved).unwrap().canonical(), path(7).canonical());
    }
}

#[test]
fn nodes_of_no_belyi_function_are_refused() {
    let mut moved = chebyshev(6);
    moved[3].2 = moved[3].2.map(|place| place + 0.001);
    assert!(matches!(traced(&moved), Err(Error::CheckFailed(_))));

    let mut merged = star(4);
    merged[3].2 = merged[2].2;
    assert!(matches!(traced(&merged), Err(Error::CheckFailed(_))));
}
