//! Scripts that define a form as `H` and its expansion through zⁿ as `counts(n)`.
//!
//! By darts, the parameter is written so that no leading term cancels. In p, q and r, the three
//! marks are scaled by z, and each round of p = zx/(1 − q − r) and its two companions gains one order.

use super::expression::{collected, fraction, polynomial_letter};
use crate::series::factor::{DELTA, Factor};
use crate::series::{ClosedForm, Parameter};

const NEXT_PQR: &str = "z*x/(1-q-r), z*u/(1-p-r), z*y/(1-p-q)";

/// What every script is made of.
struct Parts {
    letter: char,
    polynomial_variables: String,
    polynomial: String,
    /// The variables of H.
    variables: &'static str,
    formula: String,
    /// The parameter as a function of z, for a form by darts.
    solution: Option<&'static str>,
    twice_genus: usize,
    /// The power of z that turns H(zx, zy, zu) into a series by darts.
    shift: i64,
    order: usize,
}

impl Parts {
    fn new(form: &ClosedForm, [open, close]: [char; 2]) -> Self {
        let (variables, arguments, solution) = match form.parameter {
            Parameter::T => ("t", "t", Some("2*z/(1-4*z+sqrt(1-8*z))")),
            Parameter::Tau => ("tau", "tau", Some("2*z/(1+sqrt(1-8*z))")),
            Parameter::Pqr => ("p, q, r", "p+q+r, p*q+p*r+q*r, p*q*r", None),
        };
        let letter = polynomial_letter(form.parameter);
        let [mut above, below] = fraction(form, |factor| match factor {
            Factor::Z => "(tau*(1-2*tau))".into(),
            Factor::Delta => format!("({DELTA})"),
            _ => factor.text().into(),
        });
        above.push(format!("{letter}{open}{arguments}{close}"));
        let mut formula = above.join("*");
        if !below.is_empty() {
            formula += &format!(" / ({})", below.join("*"));
        }
        Self {
            letter,
            polynomial_variables: form.polynomial.variables.join(", "),
            polynomial: collected(&form.polynomial),
            variables,
            formula,
            solution,
            twice_genus: 2 * form.genus,
            shift: 2 * form.genus as i64 - 2,
            order: form.last_shown_darts(),
        }
    }
}

pub(super) fn pari(form: &ClosedForm) -> String {
    let it = Parts::new(form, ['(', ')']);
    let expansion = match it.solution {
        Some(solution) => {
            format!("counts(n) = my(z = 'z + O('z^(n+1))); H({solution}) + O('z^(n+1));")
        }
        None => format!(
            "z = varhigher(\"z\");
counts(n) = {{
    my(x = 'x, y = 'y, u = 'u, p = O(z), q = O(z), r = O(z));
    for(i = 1, n - {}, [p, q, r] = [{NEXT_PQR}]);
    z^({})*H(p, q, r)
}};",
            it.twice_genus, it.shift
        ),
    };
    format!(
        "{}({}) = {{\n{}\n}};\nH({}) = {};\n{expansion}\nprint(counts({}));\n",
        it.letter, it.polynomial_variables, it.polynomial, it.variables, it.formula, it.order
    )
}

pub(super) fn sage(form: &ClosedForm) -> String {
    let it = Parts::new(form, ['(', ')']);
    let expansion = match it.solution {
        Some(solution) => format!(
            "z = PowerSeriesRing(QQ, 'z', default_prec=n+1).gen()
    return H({solution}).add_bigoh(n+1)"
        ),
        None => format!(
            "x, y, u = PolynomialRing(QQ, 'x,y,u').gens()
    z = PowerSeriesRing(x.parent(), 'z').gen()
    p = q = r = z.add_bigoh(1)
    for i in range(n - {0}):
        p, q, r = {NEXT_PQR}
    R = PolynomialRing(ZZ, 'e1,e2,e3')
    low = R({{k: c for k, c in R(P(*R.gens())).dict().items() if sum(k) <= n - {0}}})
    return H(p, q, r, low).shift({1})",
            it.twice_genus, it.shift
        ),
    };
    // Sage is slow at the high powers in P, which cannot reach the first terms, so `counts` drops them.
    let replaceable = if it.solution.is_none() { ", P=P" } else { "" };
    format!(
        "def {}({}):\n    return (\n{}\n    )\n\ndef H({}{replaceable}):\n    return {}\n\n\
         def counts(n):\n    {expansion}\n\nprint(counts({}))\n",
        it.letter, it.polynomial_variables, it.polynomial, it.variables, it.formula, it.order
    )
}

pub(super) fn mathematica(form: &ClosedForm) -> String {
    let it = Parts::new(form, ['[', ']']);
    let expansion = match it.solution {
        Some(solution) => format!(
            "Series[H[{}], {{z, 0, n}}]",
            solution.replace("sqrt(1-8*z)", "Sqrt[1-8*z]")
        ),
        None => format!(
            "Module[{{p = 0, q = 0, r = 0}},
    Do[{{p, q, r}} = Expand[Normal[Series[#, {{z, 0, i}}]]]& /@ {{{NEXT_PQR}}}, {{i, n - {0}}}];
    Collect[z^({1})*Normal[Series[H[p, q, r], {{z, 0, n - ({1})}}]], z, Expand] + O[z]^(n+1)]",
            it.twice_genus, it.shift
        ),
    };
    let patterns = |variables: &str| variables.replace(',', "_,") + "_";
    format!(
        "{}[{}] := (\n{}\n);\nH[{}] := {};\ncounts[n_] := {expansion};\nPrint[counts[{}]];\n",
        it.letter,
        patterns(&it.polynomial_variables),
        it.polynomial,
        patterns(it.variables),
        it.formula,
        it.order
    )
}

pub(super) fn maple(form: &ClosedForm) -> String {
    let it = Parts::new(form, ['(', ')']);
    let expansion = match it.solution {
        Some(solution) => format!("n -> series(H({solution}), z, n+1)"),
        None => format!(
            "proc(n) local p, q, r, i;
    p, q, r := 0, 0, 0;
    for i to n - {} do
        p, q, r := op(map(convert, map(series, [{NEXT_PQR}], z, i+1), polynom))
    end do;
    map(expand, series(z^({})*H(p, q, r), z, n+1))
end proc",
            it.twice_genus, it.shift
        ),
    };
    format!(
        "{} := ({}) -> (\n{}\n):\nH := ({}) -> {}:\ncounts := {expansion}:\ncounts({});\n",
        it.letter, it.polynomial_variables, it.polynomial, it.variables, it.formula, it.order
    )
}
