//! Spelling elements so that the parser reads them back.

use zariski_traits::Ring;

/// Appends `text`, in brackets if one of `operators` joins its outermost parts.
pub(crate) fn write_operand(text: &str, operators: &str, out: &mut String) {
    let mut depth = 0;
    let loose = text.char_indices().any(|(at, c)| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0 && at > 0 && operators.contains(c)
    });
    out.extend(if loose { ["(", text, ")"] } else { ["", text, ""] });
}

/// nameⁿ as a factor, which is empty for n = 0.
pub(crate) fn power(name: &str, n: usize) -> String {
    match n {
        0 => String::new(),
        1 => name.to_owned(),
        _ => format!("{name}^{n}"),
    }
}

/// Appends Σ `coefficients[i]`·`monomial(i)`, the last term first.
pub(crate) fn write_sum<R: Ring>(
    ring: &R,
    coefficients: &[R::Elem],
    monomial: impl Fn(usize) -> String,
    out: &mut String,
) {
    let start = out.len();
    for (i, c) in coefficients.iter().enumerate().rev().filter(|(_, c)| !ring.is_zero(c)) {
        let term = term(ring.show(c), &monomial(i));
        if out.len() > start && !term.starts_with('-') {
            out.push('+');
        }
        out.push_str(&term);
    }
    if out.len() == start {
        out.push('0');
    }
}

fn term(coefficient: String, monomial: &str) -> String {
    match coefficient.as_str() {
        _ if monomial.is_empty() => coefficient,
        "1" => monomial.to_owned(),
        "-1" => format!("-{monomial}"),
        text => {
            let mut term = String::new();
            write_operand(text, "+-", &mut term);
            term + "*" + monomial
        }
    }
}
