//! Finds the metric of constant curvature, and lays each edge of the subdivision out in it.

mod check;
mod exact;
mod layout;
mod mesh;
mod packing;
mod sphere;
mod ssor;

use glam::DVec3;
use hypermaps::{Hypermap, Progress, Result};

use crate::complex::to_space;
use crate::curve::Curve;
use crate::isometry::Geometry;
use crate::limits;
use crate::metric::{Knot, Metric};
use crate::subdivision::Subdivision;
use mesh::FineMesh;

/// The metric of a hypermap. One that fails its check is withheld.
pub fn uniformise(hypermap: &Hypermap, progress: Progress) -> Result<Metric> {
    limits::check(hypermap)?;
    let geometry = Geometry::of_genus(hypermap.genus());
    let subdivision = Subdivision::new(hypermap);
    let edges = match exact::edges(&subdivision, geometry) {
        Some(edges) => edges,
        None => packed_edges(&subdivision, geometry, progress)?,
    };
    let mut metric = Metric {
        geometry,
        subdivision,
        curves: Vec::new(),
        transitions: edges
            .iter()
            .map(|knots| knots[knots.len() - 1].frame)
            .collect(),
    };
    let points = if geometry == Geometry::Spherical {
        sphere::points(&metric, &edges)
    } else {
        edges.iter().map(|knots| points_in_plane(knots)).collect()
    };
    metric.curves = points.iter().map(|points| Curve::through(points)).collect();
    check::check(&metric)?;
    progress(1.0);
    Ok(metric)
}

fn packed_edges(
    subdivision: &Subdivision,
    geometry: Geometry,
    progress: Progress,
) -> Result<Vec<Vec<Knot>>> {
    // The sphere is packed in the plane, with one small triangle as the outside.
    let plane = match geometry {
        Geometry::Spherical | Geometry::Flat => Geometry::Flat,
        Geometry::Hyperbolic => Geometry::Hyperbolic,
    };
    let mesh = FineMesh::new(subdivision, geometry);
    let packing = packing::pack(&mesh, plane, progress)?;
    Ok(layout::edges(&mesh, &packing, plane))
}

fn points_in_plane(knots: &[Knot]) -> Vec<DVec3> {
    knots
        .iter()
        .map(|knot| to_space(knot.frame.origin()))
        .collect()
}

#[cfg(test)]
mod tests {
    use hypermaps::analysis::Example;

    use super::*;
    use crate::complex::abs;

    const ONE_OF_EACH: [Example; 3] =
        [Example::FanoTree, Example::FanoPlane, Example::BolzaSurface];

    fn solved(example: Example) -> Metric {
        uniformise(&example.hypermap(), &mut |_| {}).unwrap()
    }

    #[test]
    fn the_packing_agrees_with_the_triangle_group() {
        let exact = solved(Example::BolzaSurface);
        let packed = packed_edges(&exact.subdivision, exact.geometry, &mut |_| {}).unwrap();
        for (knots, transition) in packed.iter().zip(&exact.transitions) {
            let finish = knots.last().unwrap().frame;
            let ratio = abs(finish.origin()) / abs(transition.origin());
            assert!((ratio - 1.0).abs() < 0.01, "{ratio}");
        }
    }

    #[test]
    fn a_mirrored_surface_fails_its_check() {
        for mut metric in ONE_OF_EACH.map(solved) {
            for curve in &mut metric.curves {
                let flipped: Vec<DVec3> =
                    curve.points(1).iter().map(|at| at.with_y(-at.y)).collect();
                *curve = Curve::through(&flipped);
            }
            for transition in &mut metric.transitions {
                *transition = metric
                    .geometry
                    .isometry(transition.a.conj(), transition.b.conj());
            }
            assert!(check::check(&metric).is_err());
        }
    }

    #[test]
    fn a_dart_that_strays_over_a_neighbour_fails_the_check() {
        for mut metric in ONE_OF_EACH.map(solved) {
            let mut knots = metric.curves[0].points(2);
            let middle = knots.len() / 2;
            // Edge 1 leaves the same vertex, so this is beyond it.
            knots[middle] = 2.0 * metric.curves[1].at(0.3) - knots[middle];
            metric.curves[0] = Curve::through(&knots);
            assert!(check::check(&metric).is_err());
        }
    }
}
