//! Each numerical function traces back to its own hypermap, and so not to the mirror image of a chiral one.

use hypermaps::{Duality, Hypermap, Random, Result};
use hypermaps_belyi::trace::{Evaluator, confirm};
use hypermaps_belyi::{numeric, trace};

use crate::shapes::{grown, path, ring, star, tube};

fn evaluator(hypermap: &Hypermap) -> Result<Box<dyn Evaluator>> {
    Ok(if hypermap.genus() == 0 {
        Box::new(trace::Sphere::of(
            &numeric::Sphere::new(hypermap)?.function(),
        )?)
    } else {
        Box::new(trace::Torus::of(&numeric::Torus::new(hypermap)?)?)
    })
}

/// Whether the mirror image was refused.
fn check(hypermap: &Hypermap) -> bool {
    let evaluator = evaluator(hypermap).unwrap_or_else(|error| panic!("{hypermap:?}: {error}"));
    assert_eq!(confirm(&*evaluator, hypermap), Ok(()), "{hypermap:?}");
    let is_refused = confirm(&*evaluator, &hypermap.mirror()).is_err();
    assert_eq!(is_refused, !hypermap.is_reflexible(), "{hypermap:?}");
    is_refused
}

#[test]
fn random_hypermaps_of_genus_0_and_1() {
    let mut random = Random::new(7);
    for start in [star(1), ring(1)] {
        let mut chiral = 0;
        for darts in 4..=24 {
            let reach = [2, 3, 100][darts % 3];
            chiral += usize::from(check(&grown(&start, darts, reach, &mut random)));
        }
        assert!(chiral > 10);
    }
}

#[test]
fn the_extreme_shapes() {
    let thin_torus = grown(&ring(1), 30, 2, &mut Random::new(1));
    for hypermap in [
        star(1),
        star(100),
        path(100),
        tube(33),
        ring(1),
        ring(10),
        thin_torus,
    ] {
        check(&hypermap);
    }
    for duality in Duality::ALL {
        check(&star(12).dual(duality));
        check(&tube(8).dual(duality));
    }
}
