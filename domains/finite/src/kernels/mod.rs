//! The vectorised kernels of linear algebra and short products over word primes.

pub(crate) mod abreast;
pub(crate) mod panel;
pub(crate) mod rows;
#[cfg(test)]
mod tests;
