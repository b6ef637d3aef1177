use glam::DVec3;
use hypermaps::analysis::Example;
use hypermaps::{Duality, Hypermap};
use hypermaps_draw::{Finish, Modulus};

use crate::exported::{Json, marks, parsed, shape};
use crate::families::{from_images, knot, random};

fn modulus(hypermap: &Hypermap) -> Modulus {
    Modulus::of(hypermap).unwrap().unwrap()
}

/// The map of a grid of squares, with opposite sides glued.
fn grid(columns: usize, rows: usize) -> Hypermap {
    let across = |dart: usize| {
        let direction = dart % 4;
        let column = dart / 4 % columns;
        let row = dart / 4 / columns;
        let (right, up) = match direction {
            0 => (1, 0),
            1 => (0, 1),
            2 => (columns - 1, 0),
            _ => (0, rows - 1),
        };
        let neighbour = (row + up) % rows * columns + (column + right) % columns;
        4 * neighbour + (direction + 2) % 4
    };
    let next_at_vertex = |dart: usize| dart / 4 * 4 + (dart + 1) % 4;
    let darts = 4 * columns * rows;
    let r = (0..darts).map(next_at_vertex).collect();
    let l = (0..darts).map(across).collect();
    from_images(r, l).unwrap()
}

#[test]
fn symmetric_tori_have_their_classical_invariants() {
    let cases = [
        (knot(3), "0.5 + 0.866025403784i", "0"),
        (Example::FanoPlane.hypermap(), "0.5 + 0.866025403784i", "0"),
        (grid(1, 1), "i", "1728"),
        (grid(11, 11), "i", "1728"),
        // j(2i) = 66³.
        (grid(1, 2), "2i", "287496"),
    ];
    for (hypermap, tau, j) in cases {
        let found = modulus(&hypermap);
        assert_eq!(found.tau.to_string(), tau);
        assert_eq!(found.j_invariant.to_string(), j);
    }
    assert_eq!(Modulus::of(&knot(5)), Ok(None));
    assert!(Modulus::of(&grid(6, 9)).is_err());
}

#[test]
fn a_huge_invariant_shows_no_digit_that_is_not_known() {
    let found = modulus(&grid(1, 40));
    assert_eq!(found.tau.to_string(), "40i");
    let text = found.j_invariant.to_string();
    let (digits, exponent) = text.split_once('e').unwrap();
    let exact = (80.0 * std::f64::consts::PI).exp();
    assert_eq!(
        format!("{exact:.*e}", digits.len() - 2),
        format!("{digits}e{exponent}")
    );
}

#[test]
fn duals_share_their_modulus_and_a_mirror_conjugates_it() {
    let hypermap = random(14, 1, 3);
    let own = modulus(&hypermap).tau;
    assert!(own.re.abs() > 0.01 && own.re.abs() < 0.49 && own.re.hypot(own.im) > 1.0);
    let [dual, mirror] = [hypermap.dual(Duality::SwapVerticesFaces), hypermap.mirror()]
        .map(|other| modulus(&other).tau);
    assert!((dual.re - own.re).hypot(dual.im - own.im) < 1e-10);
    assert!((mirror.re + own.re).hypot(mirror.im - own.im) < 1e-10);
}

/// The packing and the series share nothing but the triangles, and the picture turns counter-clockwise.
#[test]
fn tau_is_the_lattice_that_is_drawn() {
    for hypermap in [
        parsed(&[2, 3, 4, 5, 6, 1], &[3, 5, 1, 6, 4, 2]),
        random(14, 1, 3),
        random(14, 1, 3).mirror(),
    ] {
        let tau = modulus(&hypermap).tau;
        let shape = shape(&hypermap);
        let [_, [re, im]] = Json::of(&shape).periods.unwrap();
        assert!(
            (re - tau.re).hypot(im - tau.im) < 3e-3,
            "{re} {im} for {tau}"
        );

        let marks = marks(&shape, &shape.camera(), Finish::Page);
        let cell = &marks
            .iter()
            .find(|mark| mark.class == "side")
            .unwrap()
            .pieces[0];
        let one = cell[1] - cell[0];
        assert!((cell[3] - cell[0]).distance(DVec3::new(tau.re, tau.im, 0.0) * one.x) < 1.5);
        let nodes: Vec<_> = marks.iter().filter(|mark| mark.class == "node").collect();
        for (node, period) in itertools::iproduct!(&nodes, [one, cell[3] - cell[0]]) {
            let copy = node.pieces[0][0] + period;
            let is_drawn = nodes
                .iter()
                .any(|other| other.part == node.part && other.pieces[0][0].distance(copy) < 0.05);
            assert!(is_drawn || node.size < 4.0 || copy.abs().max_element() > 300.0);
        }
    }
}
