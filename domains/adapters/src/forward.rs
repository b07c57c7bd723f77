//! The kernels of a ring that keeps a [`Descent`](zariski_finite::gf::Descent).

/// Implements the long kernels of a `Ring` by its field `descent`. Short operands would not repay
/// the conversion, and stay with the ring's own arithmetic.
macro_rules! kernels_by_descent {
    () => {
        fn inner_product(&self, a: &[Self::Elem], b: &[Self::Elem]) -> Self::Elem {
            if a.len().min(b.len()) < 64 {
                self.dot(a.iter().zip(b))
            } else {
                self.descent.inner_product(a, b)
            }
        }

        fn convolve(&self, a: &[Self::Elem], b: &[Self::Elem], out: &mut [Self::Elem]) {
            if a.len().min(b.len()) < 8 {
                zariski_traits::schoolbook(self, a, b, out);
            } else {
                self.descent.convolve(a, b, out);
            }
        }

        fn transform(
            &self,
            length: usize,
            summands: usize,
        ) -> Option<std::sync::Arc<dyn zariski_traits::Transform<Self::Elem>>> {
            self.descent.transform(length, summands)
        }

        fn mat_mul(
            &self,
            a: &[Self::Elem],
            b: &[Self::Elem],
            out: &mut [Self::Elem],
            inner: usize,
        ) {
            self.descent.mat_mul(a, b, out, inner);
        }

        fn row_block(&self) -> impl zariski_traits::RowBlock<Self::Elem> {
            self.descent.row_block()
        }
    };
}
pub(crate) use kernels_by_descent;
