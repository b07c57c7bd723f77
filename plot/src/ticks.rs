//! Round values along an axis, with exact labels.

use std::ops::Range;

use zariski_integers::Rational;
use zariski_traits::Integer;

/// From so many zeros on, a label has an exponent.
const MOST_ZEROS: i64 = 6;

/// The multiples in `range` of the least step 1, 2 or 5 times 10ᵉ that cuts it in at most `parts`.
pub(crate) fn ticks(range: &Range<Rational>, parts: usize) -> Vec<(Rational, String)> {
    let least = (&range.end - &range.start) / Rational::from(parts);
    let bits = least.numerator().bits() as f64 - least.denominator().bits() as f64;
    let mut steps = ((bits * 2_f64.log10()) as i64 - 2..).flat_map(|e| [1, 2, 5].map(|m| (m, e)));
    let (m, e) = steps.find(|&(m, e)| scaled(m.into(), e) >= least).unwrap_or((1, 0));
    let step = scaled(m.into(), e);
    let multiples = std::iter::successors(Some((&range.start / step).ceil() * m), |k| Some(k + m));
    let ticks = multiples.map(|k| (scaled(k.clone(), e), label(&k, e)));
    ticks.take_while(|(value, _)| *value <= range.end).collect()
}

/// k·10ᵉ.
fn scaled(k: Integer, e: i64) -> Rational {
    let power = Rational::from(10).pow(e.unsigned_abs() as usize);
    if e < 0 { Rational::from(k) / power } else { Rational::from(k) * power }
}

fn label(k: &Integer, e: i64) -> String {
    let (sign, digits) = (if k.is_negative() { "−" } else { "" }, k.abs().to_string());
    let places = e.unsigned_abs() as usize;
    if k.is_zero() {
        digits
    } else if e >= MOST_ZEROS || e + digits.len() as i64 <= -MOST_ZEROS {
        format!("{sign}{digits}e{e}")
    } else if e >= 0 {
        format!("{sign}{digits}{}", "0".repeat(places))
    } else {
        let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, fraction) = digits.split_at(digits.len() - places);
        format!("{sign}{whole}.{fraction}")
    }
}
