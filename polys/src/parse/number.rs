//! Decimals, exponents, and powers of constants.

use zariski_traits::{Error, Integer, Result, Ring, control};

use super::lexer::{Kind, Lexer, superscript_digit};

/// The most digits that a short text may ask for, through a scale or a power.
const MOST_DIGITS: u64 = 100_000_000;
/// The deepest nesting of brackets and exponents.
const MOST_DEPTH: usize = 256;

pub(super) fn check_depth(lexer: &Lexer, depth: usize) -> Result<()> {
    if depth > MOST_DEPTH {
        return Err(lexer.error(format!("the nesting is deeper than {MOST_DEPTH}")));
    }
    Ok(())
}

fn too_many_digits() -> Error {
    Error::limit("a coefficient would exceed 10^8 digits")
}

/// The numerator and denominator, in lowest terms, of the rational that a number token spells.
pub(super) fn decimal(text: &str) -> Result<(Integer, Integer)> {
    let (mantissa, scale) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let scale = scale.parse::<i64>().ok().filter(|scale| scale.unsigned_abs() <= MOST_DIGITS);
    let scale = scale.ok_or_else(too_many_digits)? - fraction.len() as i64;
    let digits: Integer = [whole, fraction].concat().parse()?;
    let power = Integer::from(10).pow(scale.unsigned_abs() as usize);
    if scale >= 0 {
        return Ok((if scale == 0 { digits } else { digits * power }, Integer::ONE));
    }
    let common = digits.gcd(&power);
    Ok((digits / &common, power / common))
}

/// The exponent that follows a base; 1 if there is none.
#[inline]
pub(super) fn optional_exponent(lexer: &mut Lexer, depth: usize) -> Result<Integer> {
    if lexer.kind() == Kind::Superscript {
        let digits = lexer.slice().chars().filter_map(superscript_digit);
        let exponent = digits.map(|digit| digit.to_string()).collect::<String>().parse();
        lexer.advance()?;
        return exponent;
    }
    if lexer.eat(Kind::Caret)? { exponent(lexer, depth + 1) } else { Ok(Integer::ONE) }
}

fn exponent(lexer: &mut Lexer, depth: usize) -> Result<Integer> {
    check_depth(lexer, depth)?;
    if lexer.eat(Kind::Minus)? {
        return Ok(-exponent(lexer, depth + 1)?);
    }
    lexer.eat(Kind::Plus)?;
    let start = lexer.token.span.start;
    let base = if lexer.eat(Kind::Open)? {
        let inner = exponent(lexer, depth + 1)?;
        lexer.expect(Kind::Close, "`)` after a whole-number exponent")?;
        inner
    } else {
        let text = lexer.slice();
        let value = text.parse::<u64>().map(Integer::from).or_else(|_| text.parse());
        let value = value.map_err(|_| lexer.unexpected("a whole number as the exponent"))?;
        lexer.advance()?;
        value
    };
    let power = optional_exponent(lexer, depth)?;
    match power.to_u64() {
        Some(1) => Ok(base),
        Some(n) if n.saturating_mul(base.bits() as u64) <= 1 << 16 => Ok(base.pow(n as usize)),
        Some(_) => Err(Error::limit("an exponent is too large")),
        None => {
            Err(Error::parse(start..lexer.consumed, "the exponent is not a small whole number"))
        }
    }
}

/// c^|n|. It watches the printed size of the partial powers, and refuses early if they keep
/// doubling towards the limit; in a finite ring they do not.
pub(super) fn bounded_power<R: Ring>(ring: &R, c: &R::Elem, n: &Integer) -> Result<R::Elem> {
    let n = n.abs();
    let (mut power, mut size, mut watching) = (ring.one(), 0, true);
    for bit in (0..n.bits()).rev() {
        control::checkpoint();
        power = ring.mul(&power, &power);
        if n.bit(bit) {
            power = ring.mul(&power, c);
        }
        if watching && bit > 0 {
            let before = std::mem::replace(&mut size, ring.show(&power).len());
            if size > 1 << 16 && 2 * size > 3 * before {
                let growth = (size as f64 / before.max(size / 2) as f64).powi(bit.min(999) as i32);
                if size as f64 * growth > MOST_DIGITS as f64 {
                    return Err(too_many_digits());
                }
                watching = false;
            }
        }
    }
    Ok(power)
}
