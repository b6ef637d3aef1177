//! A random hypermap or map, written in each form, reads back.

use hypermaps::notation::{MapLists, write_map};
use hypermaps::{Hypermap, Permutation};
use itertools::Itertools;
use proptest::prelude::*;

use super::random::{config, hypermaps};
use super::*;

/// Edge k has the darts 2k and 2k + 1.
fn maps() -> impl Strategy<Value = Hypermap> {
    let rotations =
        (2..12usize).prop_flat_map(|edges| Just(Vec::from_iter(0..2 * edges)).prop_shuffle());
    rotations.prop_filter_map("connected", |r| {
        let l = Permutation::from_images((0..r.len()).map(|dart| dart ^ 1).collect());
        Hypermap::new(Permutation::from_images(r).unwrap(), l.unwrap()).ok()
    })
}

/// Each vertex's neighbours: a path, some more edges, and any cyclic orders.
fn rotation_systems() -> impl Strategy<Value = Vec<Vec<usize>>> {
    (5..9usize, any::<u64>()).prop_flat_map(|(count, bits)| {
        let is_edge =
            move |u: usize, v: usize| u < v && (u + 1 == v || bits >> (8 * u + v) & 1 == 1);
        let neighbours = |u| {
            (0..count)
                .filter(|&v| is_edge(u, v) || is_edge(v, u))
                .collect_vec()
        };
        (0..count)
            .map(|u| Just(neighbours(u)).prop_shuffle())
            .collect_vec()
    })
}

fn from_rotations(rows: &[Vec<usize>]) -> Hypermap {
    let arcs = (0..rows.len())
        .flat_map(|u| rows[u].iter().map(move |&v| (u, v)))
        .collect_vec();
    let dart = |arc| arcs.iter().position(|&it| it == arc).unwrap();
    let next = |u: usize, v| {
        *rows[u]
            .iter()
            .cycle()
            .skip_while(|&&it| it != v)
            .nth(1)
            .unwrap()
    };
    let permutation = |image: &dyn Fn(usize, usize) -> (usize, usize)| {
        Permutation::from_images(arcs.iter().map(|&(u, v)| dart(image(u, v))).collect()).unwrap()
    };
    Hypermap::new(
        permutation(&|u, v| (u, next(u, v))),
        permutation(&|u, v| (v, u)),
    )
    .unwrap()
}

/// Each face with its inside on the left.
fn faces(map: &Hypermap) -> Vec<Vec<usize>> {
    map.r().inverse().after(map.l()).cycles()
}

fn reads_back(map: &Hypermap, texts: &[String]) {
    for text in texts {
        let reading = reading(text);
        assert!(reading.hypermap.isomorphism_to(map).is_some(), "{text}");
        assert_eq!(reading.warnings, [""; 0], "{text}");
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn tables_functions_and_expressions_read_back(hypermap in hypermaps(12)) {
        prop_assume!(hypermap.darts() > 2);
        let r = hypermap.r(); let l = hypermap.l();
        let each = |write: &dyn Fn(usize, usize, usize) -> String| {
            (0..r.darts()).rev().map(|it| write(it + 1, r.apply(it) + 1, l.apply(it) + 1)).join("")
        };
        let texts = [
            each(&|d, r, l| format!("α({d}) = {l}, σ({d}) = {r}\n")),
            "d\tL(d)\tR(d)".to_string() + &each(&|d, r, l| format!("\n{d}\t{l}\t{r}")),
            format!("i{}\nR(i){}\nL(i){}", each(&|d, _, _| format!(" {d}")), each(&|_, r, _| format!(" {r}")), each(&|_, _, l| format!(" {l}"))),
        ];
        for text in &texts {
            all_are_clean(&hypermap.to_string(), &[text]);
        }
        let product = format!("a := {}; b := {}; R := a^-1; L := a*b;", r.inverse(), l.after(r));
        all_are_clean(&hypermap.to_string(), &[&product]);
        let with_faces = format!("F = {}, L = {l}", hypermap.face_permutation());
        prop_assert_eq!(read_as(&with_faces, "l-then-r").unwrap().hypermap, hypermap);
    }

    #[test]
    fn any_map_reads_back_from_labels_and_words(map in maps()) {
        let rows = |cycles: &[Vec<usize>], name: &dyn Fn(usize) -> String, between| {
            cycles.iter().map(|cycle| cycle.iter().map(|&it| name(it)).join(between)).collect_vec()
        };
        let vertices = map.r().cycles(); let faces = faces(&map);
        let letter = |dart: usize| char::from([b'a', b'A'][dart % 2] + dart as u8 / 2).to_string();
        let signed = |sign: &'static str| move |dart: usize| format!("{}{}", ["", sign][dart % 2], dart / 2 + 1);
        reads_back(&map, &[
            write_map(&map, &[], MapLists::RotationSystem).unwrap(),
            format!("Fatgraph([Vertex([{}])])", rows(&vertices, &|it| (it / 2).to_string(), ", ").join("]), Vertex([")),
            format!("({})", rows(&vertices, &signed("-"), ",").join(")(")),
            format!("faces = '({})'", rows(&faces, &signed("~"), ",").join(")(")),
            rows(&faces, &letter, "").join(", "),
            rows(&faces, &|it| format!("x{}{}", it / 2, ["", "^-1"][it % 2]), " ").join("\n"),
        ]);
    }

    #[test]
    fn a_simple_map_reads_back_from_its_vertices_and_faces(rows in rotation_systems()) {
        let map = from_rotations(&rows);
        let tails = (0..rows.len()).flat_map(|u| vec![u; rows[u].len()]).collect_vec();
        let corners = faces(&map).into_iter().map(|face| face.iter().map(|&it| tails[it]).collect_vec()).collect_vec();
        let lines = |lists: &[Vec<usize>], first: usize, start: &dyn Fn(usize) -> String| {
            let line = |(at, list): (usize, &Vec<usize>)| format!("{} {}\n", start(at), list.iter().map(|it| it + first).join(" "));
            lists.iter().enumerate().map(line).join("")
        };
        let letters = |row: &Vec<usize>| String::from_iter(row.iter().map(|&it| char::from(b'a' + it as u8)));
        let code = rows.iter().flat_map(|row| row.iter().map(|&it| it as u8 + 1).chain([0])).collect_vec();
        let named = reading(&format!("{} {}", rows.len(), rows.iter().map(letters).join(",")));
        let exports = [MapLists::RotationSystem, MapLists::FaceList].map(|it| write_map(&named.hypermap, &named.names, it).unwrap());
        for export in &exports {
            prop_assert_eq!(&reading(export).names, &named.names);
        }
        reads_back(&map, &exports);
        reads_back(&map, &[
            format!("{rows:?}"),
            lines(&rows, 1, &|at| format!("{}:", at + 1)),
            decode(&[&b">>planar_code<<"[..], &[rows.len() as u8], &code].concat()).unwrap(),
            format!("faces = {corners:?}"),
            format!("OFF\n{} {} 0\n{}", rows.len(), corners.len(), "0 0 0\n".repeat(rows.len())) + &lines(&corners, 0, &|at| corners[at].len().to_string()),
            "v 0 0 0\n".repeat(rows.len()) + &lines(&corners, 1, &|_| "f".into()),
        ]);
    }

    /// The vertices of an origami are the cycles of its commutator.
    #[test]
    fn an_origami_has_the_cone_points_of_its_commutator(squares in hypermaps(12)) {
        let h = squares.r(); let v = squares.l();
        let commutator = h.inverse().after(&v.inverse()).after(h).after(v);
        let tiling = reading(&format!("Origami('{h}', '{v}')")).hypermap;
        prop_assert_eq!(tiling.r().cycle_type(), commutator.cycle_type().iter().map(|it| 4 * it).collect_vec());
    }
}
