//! Which face each part of the surface lies in. Triangles of the mesh are cut along the darts, the
//! pieces near a dart take the face on their side of it, and the rest take their neighbours'.

use glam::DVec3;

use super::mesh::Mesh;
use super::pretzel::{Pretzel, Spot};
use super::rotation::Rotation;
use super::segments::{Segment, Segments};
use super::verify::leaving;
use crate::cells::Cells;
use crate::geometry::least_by;

/// No dart touches a triangle whose middle is this far from all of them.
const UNTOUCHED: f64 = 0.24;

/// The surface as triangles that each lie in one face. Those that were cut do not share their corners.
#[derive(Clone, Debug)]
pub(super) struct Patchwork {
    pub(super) mesh: Mesh,
    pub(super) faces: Vec<usize>,
}

struct Painter<'a> {
    cells: &'a Cells,
    rotation: Rotation,
    darts: &'a [Vec<Spot>],
    segments: Segments,
}

impl Patchwork {
    /// The bare surface, as one face.
    pub(super) fn plain(mesh: Mesh) -> Self {
        Self {
            faces: vec![0; mesh.triangles.len()],
            mesh,
        }
    }

    pub(super) fn new(pretzel: &Pretzel, mesh: &Mesh, cells: &Cells, darts: &[Vec<Spot>]) -> Self {
        let painter = Painter {
            cells,
            rotation: Rotation::new(cells),
            darts,
            segments: Segments::new(pretzel, darts),
        };
        let mut patchwork = Self::plain(Mesh {
            points: mesh.points.clone(),
            triangles: Vec::new(),
        });
        let mut untouched = Vec::new();
        for &triangle in &mesh.triangles {
            let corners = triangle.map(|corner| mesh.points[corner]);
            let centre = middle(&corners);
            let near = painter.segments.around(centre);
            if nearest(&near, centre).is_none_or(|found| found.distance > UNTOUCHED) {
                untouched.push(triangle);
                continue;
            }
            let mut pieces = vec![corners.to_vec()];
            for segment in near
                .iter()
                .filter(|segment| segment.ends[0].at.distance(centre) < UNTOUCHED)
            {
                for index in 0..pieces.len() {
                    if let Some([left, right]) = cut(&pieces[index], segment) {
                        pieces[index] = left;
                        pieces.push(right);
                    }
                }
            }
            for piece in &pieces {
                let at = middle(piece);
                let face = nearest(&near, at).map_or(0, |found| painter.face(found, at));
                if pieces.len() == 1 {
                    patchwork.add(triangle, face);
                    continue;
                }
                let first = patchwork.mesh.points.len();
                patchwork.mesh.points.extend(piece);
                for corner in first + 2..first + piece.len() {
                    patchwork.add([first, corner - 1, corner], face);
                }
            }
        }
        let faces = painter.flood(mesh, &untouched);
        for triangle in untouched {
            patchwork.add(triangle, faces[triangle[0]]);
        }
        patchwork
    }

    fn add(&mut self, triangle: [usize; 3], face: usize) {
        self.mesh.triangles.push(triangle);
        self.faces.push(face);
    }
}

/// The point of a segment that is nearest to some place.
#[derive(Clone, Copy)]
struct Foot<'a> {
    segment: &'a Segment,
    fraction: f64,
    distance: f64,
}

fn nearest<'a>(segments: &[&'a Segment], at: DVec3) -> Option<Foot<'a>> {
    let foot = |&segment: &&'a Segment| {
        let [a, b] = segment.ends.map(|end| end.at);
        let fraction = ((at - a).dot(b - a) / a.distance_squared(b)).clamp(0.0, 1.0);
        Foot {
            segment,
            fraction,
            distance: at.distance(a.lerp(b, fraction)),
        }
    };
    segments
        .iter()
        .map(foot)
        .min_by(|a, b| a.distance.total_cmp(&b.distance))
}

impl Painter<'_> {
    /// The face of a place, from the nearest point of any dart.
    fn face(
        &self,
        Foot {
            segment, fraction, ..
        }: Foot,
        at: DVec3,
    ) -> usize {
        let Segment {
            dart,
            index,
            ends: [a, b],
        } = *segment;
        let end = match fraction {
            0.0 if index == 0 => 2 * dart,
            1.0 if index + 2 == self.darts[dart].len() => 2 * dart + 1,
            _ => {
                let is_left = (b.at - a.at).cross(at - a.at).dot(a.normal) > 0.0;
                return self.cells.flanks(dart)[usize::from(is_left)];
            }
        };
        // That point is a node, and the place is on the left of the last dart before it.
        let angle = |end: &usize| {
            let (node, heading) = leaving(self.darts, *end);
            node.sweep(heading, at - node.at)
        };
        let end = least_by(self.rotation.after(end), angle).unwrap_or(end);
        self.cells.flanks(end / 2)[1 - end % 2]
    }

    /// The face of each corner of the untouched triangles: that of the corner nearest to a dart in
    /// their connected piece.
    fn flood(&self, mesh: &Mesh, untouched: &[[usize; 3]]) -> Vec<usize> {
        let mut parents: Vec<usize> = (0..mesh.points.len()).collect();
        let root = |parents: &mut [usize], mut point: usize| {
            while parents[point] != point {
                parents[point] = parents[parents[point]];
                point = parents[point];
            }
            point
        };
        for triangle in untouched {
            let roots = triangle.map(|corner| root(&mut parents, corner));
            roots
                .into_iter()
                .for_each(|other| parents[other] = roots[0]);
        }
        let mut best = vec![(f64::INFINITY, 0); mesh.points.len()];
        for (point, spot) in mesh.points.iter().enumerate() {
            let piece = root(&mut parents, point);
            if best[piece].0 > UNTOUCHED
                && let Some(foot) = nearest(&self.segments.around(spot.at), spot.at)
                && foot.distance < best[piece].0
            {
                best[piece] = (foot.distance, self.face(foot, spot.at));
            }
        }
        (0..mesh.points.len())
            .map(|point| best[root(&mut parents, point)].1)
            .collect()
    }
}

fn middle(corners: &[Spot]) -> DVec3 {
    corners.iter().map(|corner| corner.at).sum::<DVec3>() / corners.len() as f64
}

/// The two parts of a convex polygon on either side of a segment's line, if the segment enters it.
fn cut(polygon: &[Spot], segment: &Segment) -> Option<[Vec<Spot>; 2]> {
    let [a, b] = segment.ends;
    let along = b.at - a.at;
    let left = a.normal.cross(b.at - a.at);
    let offset = |corner: &Spot| (corner.at - a.at).dot(left);
    // All the pieces at a node touch the line of each dart there, and cutting them all would double them.
    let touch = 1e-4 * left.length();
    if polygon.iter().all(|corner| offset(corner) > -touch)
        || polygon.iter().all(|corner| offset(corner) < touch)
    {
        return None;
    }
    let mut parts = [Vec::new(), Vec::new()];
    let mut least = f64::INFINITY;
    let mut most = f64::NEG_INFINITY;
    for (from, to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        parts[usize::from(offset(from) > 0.0)].push(*from);
        if (offset(from) > 0.0) != (offset(to) > 0.0) {
            let share = offset(from) / (offset(from) - offset(to));
            let crossing = from.lerp(*to, share);
            let fraction = (crossing.at - a.at).dot(along) / along.length_squared();
            (least, most) = (least.min(fraction), most.max(fraction));
            parts.iter_mut().for_each(|part| part.push(crossing));
        }
    }
    (least < 1.0 && most > 0.0).then_some(parts)
}
