//! Symbolic preprocessing: from pairs to the structure of a matrix.

mod lists;
mod lookup;
mod matrix;
mod pools;
mod preprocess;
mod seeds;

pub(super) use self::matrix::{BUNDLE, bundle, effort};
pub(crate) use self::matrix::{Matrix, Row};
pub(super) use self::preprocess::{preprocess, preprocess_with};
pub(super) use self::seeds::{FreeMonomials, Preprocessed, Reach, Seeds, Sizes};
