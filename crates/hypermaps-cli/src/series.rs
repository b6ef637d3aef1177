//! `hypermaps series`.

use std::io::Write;

use hypermaps::series::{
    ClosedForm, MultirootedSeries, Parameter, RationalPoint, SeriesFormat, limits,
};

use crate::failure::Failure;
use crate::progress;

/// Derive the generating function of the rooted hypermaps of one genus.
///
/// The closed form is derived from the counts. Its proof and its checks are listed on stderr.
#[derive(clap::Args)]
#[command(after_help = help())]
pub(crate) struct Arguments {
    /// The genus.
    #[arg(long, value_name = "G")]
    genus: usize,
    /// t or tau for the series by darts; pqr for that by vertices, hyperedges and faces.
    #[arg(long, default_value_t)]
    parameter: Parameter,
    /// json, latex, sage, mathematica, maple or pari.
    #[arg(long, default_value = "json")]
    format: SeriesFormat,
    /// Print instead the exact value at this point, by the paper's recursion at v = V.
    #[arg(long, value_name = "P,Q,R", allow_hyphen_values = true)]
    #[arg(conflicts_with_all = ["parameter", "format", "roots", "order"])]
    at: Option<RationalPoint>,
    /// Print instead, as JSON, the series with this many roots, and test the functional equations on it.
    #[arg(
        long,
        value_name = "K",
        requires = "order",
        conflicts_with = "parameter"
    )]
    roots: Option<usize>,
    /// The last power of z in the series of --roots.
    #[arg(long, value_name = "N", requires = "roots")]
    order: Option<usize>,
}

fn help() -> String {
    format!(
        "\
Examples:
  hypermaps series --genus 25 --parameter t --format json
  hypermaps series --genus 3 --parameter pqr --format pari | gp -q
  hypermaps series --genus 3 --at 1/8,1/4,3/8
  hypermaps series --genus 1 --roots 2 --order 6

Limits: genus {} by darts, {} in pqr and {} with --at; {} roots and order {}.",
        limits::GENUS_BY_DARTS.max,
        limits::GENUS_IN_PQR.max,
        limits::EXACT_RECURSION_GENUS.max,
        limits::MULTIROOTED_ROOTS.max,
        limits::MULTIROOTED_ORDER.max,
    )
}

pub(crate) fn run(arguments: Arguments, out: &mut dyn Write) -> Result<(), Failure> {
    let Arguments { genus, format, .. } = arguments;
    if let Some(point) = arguments.at {
        let (numerator, denominator) = point.value(genus)?;
        if denominator == 1.into() {
            writeln!(out, "{numerator}")?;
        } else {
            writeln!(out, "{numerator}/{denominator}")?;
        }
    } else if let Some(roots) = arguments.roots
        && let Some(order) = arguments.order
    {
        if format != SeriesFormat::Json {
            return Err(Failure::Refused(
                "A multirooted series is written as JSON only. Leave out --format.".into(),
            ));
        }
        let series =
            MultirootedSeries::compute(genus, roots, order, &mut progress::bar("Expanding"))?;
        serde_json::to_writer(&mut *out, &series)?;
        writeln!(out)?;
    } else {
        let form = ClosedForm::derive(genus, arguments.parameter, &mut progress::bar("Deriving"))?;
        progress::note(ClosedForm::PROOF);
        for check in form.checks() {
            progress::note(&format!("checked: {check}"));
        }
        if let Some(omitted) = form.omitted_check() {
            progress::note(&format!("note: {omitted}"));
        }
        out.write_all(form.export(format).as_bytes())?;
    }
    Ok(())
}
