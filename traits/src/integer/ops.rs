//! The operators of [`Integer`], by value, by reference and with an `i64` on the right.

use std::cmp::Ordering;
use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign};
use std::ops::{Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign};

use super::{IBig, Integer};

macro_rules! operator {
    ($op:ident $method:ident, $assign:ident $assign_method:ident) => {
        operator!($op $method, $assign $assign_method, b: Integer => b.0);
        operator!($op $method, $assign $assign_method, b: &Integer => &b.0);
        operator!($op $method, $assign $assign_method, b: i64 => IBig::from(b));
    };
    ($op:ident $method:ident, $assign:ident $assign_method:ident, $b:ident: $rhs:ty => $inner:expr) => {
        impl $op<$rhs> for Integer {
            type Output = Integer;
            fn $method(self, $b: $rhs) -> Integer {
                Integer(self.0.$method($inner))
            }
        }

        impl $op<$rhs> for &Integer {
            type Output = Integer;
            fn $method(self, $b: $rhs) -> Integer {
                Integer((&self.0).$method($inner))
            }
        }

        impl $assign<$rhs> for Integer {
            fn $assign_method(&mut self, $b: $rhs) {
                self.0.$assign_method($inner);
            }
        }
    };
}
operator!(Add add, AddAssign add_assign);
operator!(Sub sub, SubAssign sub_assign);
operator!(Mul mul, MulAssign mul_assign);
operator!(Div div, DivAssign div_assign);
operator!(Rem rem, RemAssign rem_assign);
operator!(Shl shl, ShlAssign shl_assign, bits: usize => bits);
operator!(Shr shr, ShrAssign shr_assign, bits: usize => bits);

impl Neg for Integer {
    type Output = Integer;
    #[inline]
    fn neg(self) -> Integer {
        Integer(-self.0)
    }
}

impl Neg for &Integer {
    type Output = Integer;
    #[inline]
    fn neg(self) -> Integer {
        Integer(-&self.0)
    }
}

impl PartialEq<i64> for Integer {
    #[inline]
    fn eq(&self, other: &i64) -> bool {
        self.to_i64() == Some(*other)
    }
}

impl PartialOrd<i64> for Integer {
    #[inline]
    fn partial_cmp(&self, other: &i64) -> Option<Ordering> {
        Some(self.0.cmp(&IBig::from(*other)))
    }
}

impl<T> Sum<T> for Integer
where
    Integer: Add<T, Output = Integer>,
{
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}

impl<T> Product<T> for Integer
where
    Integer: Mul<T, Output = Integer>,
{
    fn product<I: Iterator<Item = T>>(factors: I) -> Self {
        factors.fold(Self::ONE, Mul::mul)
    }
}
