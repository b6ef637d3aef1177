//! A subgroup of the modular group as Sage gives it: how S2, S3, L and R permute its cosets.
//!
//! That L and R are parabolic, and are not the hypermap's. With the left factor first, S3 = L·R⁻¹ and S2 = S3·L.

use crate::notation::darts::{DartNames, NamedPair};
use crate::notation::permutations::{Written, claim, find, mark};
use crate::notation::report::{Flaw, Purpose, Report};
use crate::notation::syntax::Text;
use crate::notation::writing::{Fit, Proposal, Writing};

pub(crate) const MODULAR_SUBGROUP: Writing = Writing {
    key: "modular-subgroup",
    title: "a subgroup of the modular group",
    example: "S2 = (1,2), S3 = (1,2,3)",
    read,
};

fn read(text: &Text, report: &mut Report) -> Option<Proposal> {
    let has = |part: &'static str| text.has_word(|word| word.starts_with(part));
    let is_named =
        has("arithmeticsubgroup") || has("s3") && has("s2") && (has("arithmetic") || has("coset"));
    let findings = (is_named || report.key.writing.is_some()).then(|| find(text, report))?;
    let named = |name: &str| {
        findings
            .members()
            .filter(|it| it.name.as_deref() == Some(name))
            .last()
    };
    let [s2, s3, l, r] = ["S2", "S3", "L", "R"].map(named);
    let given: Vec<Written> = [s2, s3, l, r].into_iter().flatten().cloned().collect();
    if given.len() < 2 {
        return None;
    }
    claim(text, &findings, &given, &[], report);
    given
        .iter()
        .for_each(|it| mark(text, it, Purpose::Both, &findings, report));
    Fit::Named.proposes(pair([s2, s3, l, r], report))
}

fn pair(given: [Option<&Written>; 4], report: &mut Report) -> Result<NamedPair, Flaw> {
    let [s2, s3, l, r] = given.map(|it| it.map_or(Ok(Vec::new()), |it| it.form.moves()));
    let (cosets, all) = DartNames::shared([&s2?, &s3?, &l?, &r?])?;
    let [s2, s3, l, r] = &all;
    let (s2, s3) = match given.map(|it| it.is_some()) {
        [true, true, ..] => (s2.clone(), s3.clone()),
        [_, _, true, true] => (l.after(&r.inverse().after(l)), r.inverse().after(l)),
        _ => {
            return Err(Flaw::new(
                "A subgroup of the modular group needs S2 and S3, or L and R. Give one of those pairs.",
            ));
        }
    };
    let l = s2.after(&s3.inverse());
    let implied = [s2.clone(), s3.clone(), l.clone(), l.after(&s3.inverse())];
    for ((member, written), implied) in given.iter().zip(&all).zip(&implied) {
        if let Some(member) = member.filter(|_| written != implied) {
            let name = member.name.as_deref().unwrap_or_default();
            report.warn(member.span, format!("{name} does not agree with the others, and was not used. Check it for a misprint."));
        }
    }
    report.summarise(
        "This is a subgroup of the modular group, read as its dessin: the darts are the cosets, R is S2 and L is S3. \
         Sage's own L and R are products of those.",
    );
    Ok(NamedPair::new(cosets, s2, s3))
}
