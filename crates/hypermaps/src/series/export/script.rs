//! Scripts that define a form as `H` and its expansion through zⁿ as `counts(n)`.
//!
//! By darts, the parameter is written so that no leading term cancels. In p, q and r, the three
//! marks are scaled by z, and each round of p = zx/(1 − q − r) and its two companions gains one order.
//! The high powers in P cannot reach the first terms, and would take minutes, so `low` is P without them.

use super::expression::{collected, fraction, polynomial_letter};
use crate::series::factor::{DELTA, Factor};
use crate::series::{ClosedForm, Parameter};

const ELEMENTARY: &str = "p+q+r, p*q+p*r+q*r, p*q*r";
const NEXT_PQR: &str = "z*x/(1-q-r), z*u/(1-p-r), z*y/(1-p-q)";

/// What every script is made of.
struct Parts {
    letter: char,
    polynomial_variables: String,
    polynomial: String,
    /// The variables of H.
    variables: &'static str,
    formula: String,
    /// The formula with `low` for the value of its polynomial.
    truncated: String,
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
            Parameter::Pqr => ("p, q, r", ELEMENTARY, None),
        };
        let letter = polynomial_letter(form.parameter);
        let [above, below] = fraction(form, |factor| match factor {
            Factor::Z => "(tau*(1-2*tau))".into(),
            Factor::Delta => format!("({DELTA})"),
            _ => factor.text().into(),
        });
        let around = |polynomial: &str| {
            let above = format!("{}*{polynomial}", above.join("*"));
            match below.as_slice() {
                [] => above,
                [factor] => format!("{above} / {factor}"),
                _ => format!("{above} / ({})", below.join("*")),
            }
        };
        Self {
            letter,
            polynomial_variables: form.polynomial.variables.join(", "),
            polynomial: collected(&form.polynomial),
            variables,
            formula: around(&format!("{letter}{open}{arguments}{close}")),
            truncated: around("low"),
            solution,
            twice_genus: 2 * form.genus,
            shift: 2 * form.genus as i64 - 2,
            order: form.last_shown_darts(),
        }
    }
}

pub(super) fn pari(form: &ClosedForm) -> String {
    let parts = Parts::new(form, ['(', ')']);
    let Parts {
        letter,
        polynomial_variables,
        polynomial,
        variables,
        formula,
        truncated,
        solution,
        twice_genus,
        shift,
        order,
    } = parts;
    let expansion = match solution {
        Some(solution) => {
            format!("counts(n) = my(z = 'z + O('z^(n+1))); H({solution}) + O('z^(n+1));")
        }
        None => format!(
            "z = varhigher(\"z\");
counts(n) = {{
    my(m = max(n - {twice_genus}, 1), x = 'x, y = 'y, u = 'u, p = O(z), q = O(z), r = O(z), e, low);
    for(i = 1, m, [p, q, r] = [{NEXT_PQR}]);
    e = [Mod(truncate(s), z^m) | s <- [{ELEMENTARY}]];
    low = lift(P(e[1], e[2], e[3]));
    z^({shift})*{truncated}
}};"
        ),
    };
    format!(
        "{letter}({polynomial_variables}) = {{
{polynomial}
}};
H({variables}) = {formula};
{expansion}
print(counts({order}));
"
    )
}

pub(super) fn sage(form: &ClosedForm) -> String {
    let parts = Parts::new(form, ['(', ')']);
    let Parts {
        letter,
        polynomial_variables,
        polynomial,
        variables,
        formula,
        truncated,
        solution,
        twice_genus,
        shift,
        order,
    } = parts;
    let expansion = match solution {
        Some(solution) => format!(
            "z = PowerSeriesRing(QQ, 'z', default_prec=n+1).gen()
    return H({solution}).add_bigoh(n+1)"
        ),
        None => format!(
            "x, y, u = PolynomialRing(QQ, 'x,y,u').gens()
    z = PowerSeriesRing(x.parent(), 'z').gen()
    p = q = r = z.add_bigoh(1)
    m = max(n - {twice_genus}, 1)
    for i in range(m):
        p, q, r = {NEXT_PQR}
    R = PolynomialRing(ZZ, 'e1,e2,e3')
    low = R({{k: c for k, c in R(P(*R.gens())).dict().items() if sum(k) < m}})
    low = low({ELEMENTARY})
    return ({truncated}).shift({shift})"
        ),
    };
    format!(
        "def {letter}({polynomial_variables}):
    return (
{polynomial}
    )

def H({variables}):
    return {formula}

def counts(n):
    {expansion}

print(counts({order}))
"
    )
}

pub(super) fn mathematica(form: &ClosedForm) -> String {
    let parts = Parts::new(form, ['[', ']']);
    let Parts {
        letter,
        polynomial_variables,
        polynomial,
        variables,
        formula,
        truncated,
        solution,
        twice_genus,
        shift,
        order,
    } = parts;
    let expansion = match solution {
        Some(solution) => format!(
            "Series[H[{}], {{z, 0, n}}]",
            solution.replace("sqrt(1-8*z)", "Sqrt[1-8*z]")
        ),
        None => format!(
            "Module[{{m = Max[n - {twice_genus}, 1], p = 0, q = 0, r = 0, e1, e2, e3, low}},
    Do[{{p, q, r}} = Expand[Normal[Series[#, {{z, 0, i}}]]]& /@ {{{NEXT_PQR}}}, {{i, m}}];
    low = P[e1, e2, e3] /. (_^k_ /; k >= m) -> 0;
    low = low /. Thread[{{e1, e2, e3}} -> {{{ELEMENTARY}}}];
    low = Normal[Series[{truncated}, {{z, 0, m + 2}}]];
    Collect[z^({shift})*low, z, Expand] + O[z]^(n+1)]"
        ),
    };
    let patterns = |variables: &str| variables.replace(',', "_,") + "_";
    let polynomial_patterns = patterns(&polynomial_variables);
    let variable_patterns = patterns(variables);
    format!(
        "{letter}[{polynomial_patterns}] := (
{polynomial}
);
H[{variable_patterns}] := {formula};
counts[n_] := {expansion};
Print[counts[{order}]];
"
    )
}

pub(super) fn maple(form: &ClosedForm) -> String {
    let parts = Parts::new(form, ['(', ')']);
    let Parts {
        letter,
        polynomial_variables,
        polynomial,
        variables,
        formula,
        truncated,
        solution,
        twice_genus,
        shift,
        order,
    } = parts;
    let expansion = match solution {
        Some(solution) => format!("n -> series(H({solution}), z, n+1)"),
        None => format!(
            "proc(n) local m, p, q, r, i, e1, e2, e3, low;
    m, p, q, r := max(n - {twice_genus}, 1), 0, 0, 0;
    for i to m do
        p, q, r := op(map(convert, map(series, [{NEXT_PQR}], z, i+1), polynom))
    end do;
    low := unapply(mtaylor(P(e1, e2, e3), [e1, e2, e3], m), e1, e2, e3)({ELEMENTARY});
    map(expand, series(z^({shift})*{truncated}, z, n+1))
end proc"
        ),
    };
    format!(
        "{letter} := ({polynomial_variables}) -> (
{polynomial}
):
H := ({variables}) -> {formula}:
counts := {expansion}:
counts({order});
"
    )
}
