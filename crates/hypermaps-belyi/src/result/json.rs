//! The JSON of a result.

use hypermaps::Hypermap;
use serde::{Serialize, Serializer};

use super::types::{Belyi, Conjugate, Decimal, Exact, Numerical, Place};

/// Every field is always there. The images of R and L count from 1.
#[derive(Serialize)]
struct Json<'a> {
    #[serde(rename = "R")]
    r: Vec<usize>,
    #[serde(rename = "L")]
    l: Vec<usize>,
    genus: usize,
    digits: usize,
    vertices: &'a [Place],
    hyperedges: &'a [Place],
    faces: &'a [Place],
    tau: &'a Option<Decimal>,
    numerical: &'a Option<Numerical>,
    exact: &'a Option<Exact>,
    orbit: &'a Option<Vec<Hypermap>>,
    conjugates: Option<&'a [Conjugate]>,
    field_of_moduli: Option<&'a str>,
    most_conjugates: &'a Option<String>,
    notes: &'a [String],
}

impl Serialize for Belyi {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let from_one = |images: &[usize]| images.iter().map(|image| image + 1).collect();
        let exact = self.exact.as_ref();
        let json = Json {
            r: from_one(self.hypermap.r().images()),
            l: from_one(self.hypermap.l().images()),
            genus: self.hypermap.genus(),
            digits: self.digits,
            vertices: &self.vertices,
            hyperedges: &self.hyperedges,
            faces: &self.faces,
            tau: &self.tau,
            numerical: &self.numerical,
            exact: &self.exact,
            orbit: &self.orbit,
            conjugates: exact.map(|exact| &exact.conjugates[..]),
            field_of_moduli: exact.map(|exact| &exact.field_of_moduli[..]),
            most_conjugates: &self.most_conjugates,
            notes: &self.notes,
        };
        json.serialize(out)
    }
}
