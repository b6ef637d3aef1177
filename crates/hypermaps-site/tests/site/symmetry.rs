use hypermaps_site::teach::{Census, Quotient};

#[test]
fn a_class_has_darts_over_automorphisms_rootings() {
    let census = Census::of(3).unwrap();
    let sizes: Vec<_> = census.classes.iter().map(|c| c.rootings.len()).collect();
    assert_eq!(sizes, [3, 3, 3, 1, 1, 1, 1]);
    for class in Census::of(6).unwrap().classes {
        assert_eq!(class.rootings.len() * class.automorphisms, 6);
    }
    assert!(Census::of(7).is_err());
}

#[test]
fn quotients_satisfy_riemann_and_hurwitz() {
    for class in Census::of(6).unwrap().classes {
        let cover = &class.rootings[0];
        let quotient = Quotient::of(cover).unwrap();
        let period = quotient.orbits[0].len();
        assert_eq!(period > 1, class.automorphisms > 1);
        let points = [quotient.vertices, quotient.hyperedges, quotient.faces].concat();
        let branching: usize = points.iter().map(|p| period - period / p.index).sum();
        assert_eq!(
            2 * cover.genus() + 2 * period,
            2 + 2 * period * quotient.hypermap.genus() + branching
        );
    }
}
