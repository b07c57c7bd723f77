use zariski_finite::Zp;
use zariski_integers::Q;
use zariski_polys::{Order, Poly, PolyRing};
use zariski_traits::{Field, FiniteField, Result};

use super::{BlackBox, Vectors, over_finite_field, over_rationals};

/// Gives the vectors (b/a, c/a), (b/a), (a·b) and () of its input a, b, c.
struct Quotients;

impl<F: FiniteField> BlackBox<F> for Quotients {
    type Course = ();

    fn learn(&self, _: &F, _: &[F::Elem]) -> Result<Option<()>> {
        Ok(Some(()))
    }

    fn probe(&self, (): &(), field: &F, values: &[F::Elem]) -> Result<Option<Vectors<F>>> {
        let over = |i: usize| field.div(&values[i], &values[0]);
        let product = field.mul(&values[0], &values[1]);
        Ok(Some(vec![vec![over(1)?, over(2)?], vec![over(1)?], vec![product], Vec::new()]))
    }
}

fn input<K: Field>(field: K) -> Result<Vec<Poly<K>>> {
    let ring = PolyRing::new(field, ["r", "s", "t", "unused", "v"], Order::Grevlex)?;
    ring.parse_list("(r + 1)*(s^9*v + 1234567890123456789*t + 1)*v, r^3*t^2 - s/7 + v, 0")
}

fn assert_planted<K: Field>(input: &[Poly<K>], vectors: &[Vec<Poly<K>>]) -> Result<()> {
    let (one, product) = (input[0].ring().constant(input[0].base().one()), &input[0] * &input[1]);
    let planted = [input, &input[..2], &[one.clone(), product], &[one]];
    assert_eq!(vectors.len(), planted.len());
    for (vector, planted) in vectors.iter().zip(planted) {
        let scale =
            input[0].base().div(&planted[0].coefficients()[0], &vector[0].coefficients()[0])?;
        assert_eq!(vector.iter().map(|f| f.scale(&scale)).collect::<Vec<_>>(), planted);
    }
    Ok(())
}

#[test]
fn planted_fractions_come_back_over_q_and_over_small_and_large_fields() -> Result<()> {
    let rational = input(Q)?;
    assert_planted(&rational, &over_rationals(&rational, 0, &Quotients)?.unwrap().vectors)?;
    for p in [2, 101, (1 << 31) - 1] {
        let input = input(Zp::new(p)?)?;
        assert_planted(&input, &over_finite_field(&input, 0, 8, &Quotients)?.unwrap().vectors)?;
    }
    Ok(())
}

/// Gives t^(2²⁹) − t, which vanishes on the field that points come from.
struct Frobenius;

impl<F: FiniteField> BlackBox<F> for Frobenius {
    type Course = bool;

    fn learn(&self, field: &F, values: &[F::Elem]) -> Result<Option<bool>> {
        Ok(Some(field.pow(&values[0], 1 << 29) == values[0]))
    }

    fn probe(&self, vanishes: &bool, _: &F, _: &[F::Elem]) -> Result<Option<Vectors<F>>> {
        Ok(Some(vec![Vec::new(); usize::from(!vanishes)]))
    }
}

#[test]
fn an_identity_of_one_finite_field_is_not_taken_for_one_of_functions() -> Result<()> {
    let t = PolyRing::new(Zp::new(2)?, ["t"], Order::Lex)?.vars();
    assert!(over_finite_field(&t, 0, 29, &Frobenius)?.is_none());
    Ok(())
}

#[test]
fn high_powers_of_a_parameter_cost_what_low_ones_do() -> Result<()> {
    let ring = PolyRing::new(Q, ["s", "t"], Order::Grevlex)?;
    let input = ring.parse_list("s^1000000 + t*s + 1, s^2000001*t^700 - s^1234567, t^1401 + 2")?;
    let found = over_rationals(&input, 0, &Quotients)?.unwrap();
    assert!(!found.is_reduced);
    assert_planted(&input, &found.vectors)
}

/// Tells whether a·b = c, for its input a, b, c.
struct Relation;

impl<F: FiniteField> BlackBox<F> for Relation {
    type Course = bool;

    fn learn(&self, field: &F, values: &[F::Elem]) -> Result<Option<bool>> {
        Ok(Some(field.mul(&values[0], &values[1]) == values[2]))
    }

    fn probe(&self, _: &bool, _: &F, _: &[F::Elem]) -> Result<Option<Vectors<F>>> {
        Ok(Some(Vec::new()))
    }
}

#[test]
fn a_relation_among_high_powers_is_not_lost() -> Result<()> {
    let input = PolyRing::new(Q, ["s"], Order::Lex)?.parse_list("s^300, s^500, s^800")?;
    assert!(over_rationals(&input, 0, &Relation)?.is_none_or(|found| found.course));
    let input = input[0].ring().parse_list("s^300 + 1, s^299, s^599 + s^299")?;
    assert!(over_rationals(&input, 0, &Relation)?.is_none_or(|found| found.course));
    Ok(())
}
