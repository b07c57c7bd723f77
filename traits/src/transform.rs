use std::any::Any;
use std::sync::Arc;

/// A polynomial as a [`Transform`] stores it. Only the transform that made it can read it.
pub type Spectrum = Arc<dyn Any + Send + Sync>;

/// Products of dense polynomials modulo xⁿ − 1, in two steps.
///
/// A factor that occurs in many products is then transformed once, and a sum of products is
/// transformed back once. Division, gcds and modular composition gain a factor of two or three.
pub trait Transform<E>: Send + Sync {
    /// n, which is `usize::MAX` if products never wrap.
    fn length(&self) -> usize;

    /// The spectrum of a polynomial with at most n coefficients.
    fn forward(&self, a: &[E]) -> Spectrum;

    /// Overwrites `out` with the coefficients of Σ a·b mod xⁿ − 1, starting from that of x^`skip`.
    ///
    /// There is at least one pair, and `skip + out.len()` is at most n.
    fn sum_of_products(&self, pairs: &[(&Spectrum, &Spectrum)], skip: usize, out: &mut [E]);
}
