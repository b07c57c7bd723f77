use std::marker::PhantomData;

use num_rational::Ratio;
use zariski_traits::{
    Error, Field, Integer, RationalField, Result, Ring, field_is_euclidean, kind,
};

use super::convert::{from_integer, to_integer};
use super::{NumInteger, checked_arithmetic, fitting, or_raise};

/// Q, with elements of num-rational's type `Ratio<T>`, in lowest terms.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct NumRationals<T>(PhantomData<T>);

impl<T: NumInteger> NumRationals<T> {
    /// The field.
    pub const fn new() -> Self {
        Self(PhantomData)
    }
}

impl<T: NumInteger> Ring for NumRationals<T> {
    type Elem = Ratio<T>;
    type Kind = kind::Rationals;

    checked_arithmetic!();
}

impl<T: NumInteger> Field for NumRationals<T> {
    fn inv(&self, a: &Ratio<T>) -> Result<Ratio<T>> {
        if self.is_zero(a) {
            return Err(Error::DivisionByZero);
        }
        let times_sign = |n: &T| fitting(n.checked_mul(&a.numer().signum()));
        Ok(Ratio::new_raw(times_sign(a.denom())?, times_sign(a.numer())?))
    }
}

field_is_euclidean!([T: NumInteger] NumRationals<T>);

impl<T: NumInteger> RationalField for NumRationals<T> {
    fn to_ratio(&self, a: &Ratio<T>) -> (Integer, Integer) {
        (to_integer(a.numer()), to_integer(a.denom()))
    }
}
