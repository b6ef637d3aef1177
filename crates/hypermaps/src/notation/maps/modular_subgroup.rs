//! A subgroup of the modular group SL(2, Z), given by how two generators permute its cosets.
//!
//! Sage has four generators: S2, S3, and the parabolic L and R, which are not the hypermap's. With the left
//! factor first, L = (S2·S3)⁻¹ and R = S3·S2, and S2² = S3³ is the matrix −1. GAP's S and T are S2 and L.

use itertools::Itertools;

use crate::Permutation;
use crate::notation::darts::{DartNames, NamedPair};
use crate::notation::permutations::{Form, Written, claim, find, mark};
use crate::notation::report::{Flaw, Purpose, Report, Span};
use crate::notation::syntax::TokenKind::{Comma, Equals};
use crate::notation::syntax::vocabulary::{each, is_one_of, variable_name};
use crate::notation::syntax::words::{GAP_SUBGROUPS, MODULAR_WORDS, SAGE_OPTIONS, SAGE_SUBGROUPS};
use crate::notation::syntax::{Text, Token, each_call, span_of};
use crate::notation::writing::{Fit, Proposal, Writing};

pub(crate) const MODULAR_SUBGROUP: Writing = Writing {
    key: "modular-subgroup",
    title: "a subgroup of the modular group",
    example: "S2 = (1,2), S3 = (1,2,3)",
    read,
};

const NAMES: [&str; 4] = ["S2", "S3", "L", "R"];
/// The order of `ArithmeticSubgroup_Permutation(L, R, S2, S3)`.
const SAGE_ARGUMENTS: &[&str] = &["L", "R", "S2", "S3"];
/// The order of `ModularSubgroup(S, T)`.
const GAP_ARGUMENTS: &[&str] = &["S2", "L"];

/// What the text gives for each of [`NAMES`].
type Generators = [Option<Written>; 4];

/// A call that makes a subgroup.
struct Constructor<'a> {
    parameters: &'static [&'static str],
    arguments: &'a [Token],
}

fn read(text: &Text, report: &mut Report) -> Option<Proposal> {
    let has = |part: &'static str| text.has_word(|word| word.starts_with(part));
    let has_name = |name: &'static str| text.has_word(|word| variable_name(word) == name);
    let constructors = constructors(text);
    let is_named = !constructors.is_empty()
        || has("arithmeticsubgroup")
        || has("arithmetic") && has("subgroup")
        || has_name("s2") && has_name("s3") && each(MODULAR_WORDS).any(has)
        || report.key.writing.is_some();
    // `S2 = ..., S3 = ...` needs no other word, if those keep the relations of the modular group.
    let has_generators = has_name("s2") && has_name("s3") && !has_name("s1");
    let findings = (is_named || has_generators).then(|| find(text, report))?;
    for words in [SAGE_SUBGROUPS, SAGE_OPTIONS, GAP_SUBGROUPS] {
        report.knows(words);
    }
    let members = findings.members().sorted_by_key(|it| it.span).collect_vec();
    let calls = constructors.iter().map(|it| it.generators(text, &members));
    let mut all = calls.filter(is_enough).collect_vec();
    if all.is_empty() {
        all.push(Some(by_name(&members)).filter(is_enough)?);
    }
    let pair = report.pick(all.len(), all.len() - 1).and_then(|place| {
        let others = all.iter().flatten().flatten();
        report.set_aside.extend(others.flat_map(|it| &it.parts));
        let mut given = all.swap_remove(place);
        if place == all.len() {
            add_printed(text, &mut given, &members);
        }
        let written = given.iter().flatten().cloned().collect_vec();
        claim(text, &findings, &written, &[], report);
        for generator in &written {
            mark(text, generator, Purpose::Both, &findings, report);
        }
        pair(given.each_ref().map(Option::as_ref), report)
    });
    Fit::of(is_named, pair.is_ok()).proposes(pair)
}

/// Sage answers the last call with all four generators, which are then checked too.
fn add_printed(text: &Text, given: &mut Generators, members: &[&Written]) {
    for (generator, named) in given.iter_mut().zip(by_name(members)) {
        if generator.is_none() {
            *generator = named.filter(|it| text.is_output(it.span));
        }
    }
}

fn is_enough(given: &Generators) -> bool {
    given.iter().flatten().count() > 1
}

fn constructors<'a>(text: &'a Text) -> Vec<Constructor<'a>> {
    let mut all = Vec::new();
    each_call(text.tokens, &mut |function, arguments, _| {
        for (names, parameters) in [
            (SAGE_SUBGROUPS, SAGE_ARGUMENTS),
            (GAP_SUBGROUPS, GAP_ARGUMENTS),
        ] {
            if is_one_of(function, names) {
                all.push(Constructor {
                    parameters,
                    arguments,
                });
            }
        }
    });
    all
}

impl Constructor<'_> {
    /// Each argument is the generator that its keyword names, or else the one that its place does.
    fn generators(&self, text: &Text, members: &[&Written]) -> Generators {
        let mut given = Generators::default();
        for (place, argument) in self.arguments.split(|it| it.is(&Comma)).enumerate() {
            let start = argument.iter().take_while(|it| it.is_break()).count();
            let name = match &argument[start..] {
                [] => continue,
                [keyword, sign, ..] if sign.is(&Equals) => keyword.text(),
                _ => self.parameters.get(place).copied(),
            };
            if let Some(generator) = NAMES
                .iter()
                .position(|it| name.is_some_and(|name| name.eq_ignore_ascii_case(it)))
            {
                given[generator] = written_in(text, span_of(argument), members);
            }
        }
        given
    }
}

/// The permutation of an argument, among `members` in the order of the text. `S3=""` is the identity.
fn written_in(text: &Text, argument: Span, members: &[&Written]) -> Option<Written> {
    let after = text.raw[argument.end..].trim_start();
    if after.starts_with("\"\"") || after.starts_with("''") {
        return Some(Written::new(Form::IDENTITY, argument));
    }
    let place = members.partition_point(|it| it.span.start < argument.start);
    let member = *members.get(place)?;
    (argument.contains(member.span) && !member.is_omitted()).then(|| member.clone())
}

/// The last value of each name, as in what Sage prints.
fn by_name(members: &[&Written]) -> Generators {
    NAMES.map(|name| {
        let is_called =
            |it: &&Written| it.name.as_deref().map(variable_name).as_deref() == Some(name);
        members.iter().copied().rfind(is_called).cloned()
    })
}

fn pair(given: [Option<&Written>; 4], report: &mut Report) -> Result<NamedPair, Flaw> {
    let [s2, s3, l, r] = given.map(|it| it.map_or(Ok(Vec::new()), |it| it.form.moves()));
    let (cosets, all) = DartNames::shared([&s2?, &s3?, &l?, &r?])?;
    let (s2, s3) = elliptic_generators(given.map(|it| it.is_some()), &all);
    let minus_one = s2.after(&s2);
    let is_action = minus_one == s3.after(&s3).after(&s3) && minus_one == minus_one.inverse();
    if !is_action {
        return Err(Flaw {
            message: "These permutations break the relations S2² = S3³ and S2⁴ = 1 of the modular group, so they \
                      give no subgroup. Check them for a misprint, and check which generator each one is."
                .into(),
            span: given.iter().flatten().map(|it| it.span).min(),
        });
    }
    let implied = [
        s2.clone(),
        s3.clone(),
        s3.after(&s2).inverse(),
        s2.after(&s3),
    ];
    for (place, name) in NAMES.iter().enumerate() {
        if let Some(member) = given[place].filter(|_| all[place] != implied[place]) {
            let message = format!(
                "{name} does not agree with the others, and was not used. Check it for a misprint."
            );
            report.warn(member.span, message);
        }
    }
    report.summarise(
        "This is a subgroup of the modular group, read as its dessin: the darts are the cosets, R is S2 and L is S3. \
         Sage's own L and R, and GAP's T, are products of those.",
    );
    if minus_one == Permutation::identity(s2.darts()) {
        return Ok(NamedPair::new(cosets, s2, s3));
    }
    report.note(
        "The subgroup lacks the matrix −1, which moves no point of the half-plane. So each coset was \
         taken together with its negative, and these pairs were numbered in order.",
    );
    quotient([s2, s3], &minus_one)
}

/// S2 and S3, from the first two generators that are given.
fn elliptic_generators(
    is_given: [bool; 4],
    [s2, s3, l, r]: &[Permutation; 4],
) -> (Permutation, Permutation) {
    match is_given {
        [true, true, ..] => (s2.clone(), s3.clone()),
        [true, _, true, _] => (s2.clone(), s2.after(l).inverse()),
        [true, ..] => (s2.clone(), s2.inverse().after(r)),
        [_, true, true, _] => (l.after(s3).inverse(), s3.clone()),
        [_, true, ..] => (r.after(&s3.inverse()), s3.clone()),
        _ => {
            let s3 = r.inverse().after(l);
            (l.after(&s3).inverse(), s3)
        }
    }
}

/// The action on the orbits of −1, which commutes with both generators.
fn quotient(generators: [Permutation; 2], minus_one: &Permutation) -> Result<NamedPair, Flaw> {
    let orbits = minus_one.cycles();
    let mut darts = vec![0; minus_one.darts()];
    for (dart, orbit) in orbits.iter().enumerate() {
        for &coset in orbit {
            darts[coset] = dart;
        }
    }
    let [r, l] = generators.map(|generator| {
        let images = orbits.iter().map(|orbit| darts[generator.apply(orbit[0])]);
        Permutation::from_valid_images(images.collect())
    });
    let names = (1..=orbits.len()).map(|dart| dart.to_string());
    NamedPair::sorted(&names.collect_vec(), &r, &l)
}
