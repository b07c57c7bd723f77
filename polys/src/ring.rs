use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use zariski_traits::{Error, Result, Ring, TermOrder, control};

use crate::Order;
use crate::packed::Layout;

/// The matrix of an order grows with the square of this.
const MOST_VARIABLES: usize = 10_000;

/// Polynomials over `R` in named variables, under a term order. It is cheap to clone.
///
/// It is a [`Ring`] itself, which gives `zero`, `one` and `int`.
///
/// ```
/// # use zariski_integers::Z;
/// # use zariski_polys::{Order, PolyRing};
/// let ring = PolyRing::new(Z, ["x", "y"], Order::Lex)?;
/// let f = ring.parse("y^2 + x")?;
/// assert_eq!(f.to_string(), "x + y^2");
/// assert_eq!(f.to_ring(&ring.with_order(Order::Grevlex)?)?.to_string(), "y^2 + x");
/// # zariski_traits::Result::<()>::Ok(())
/// ```
#[derive(Clone)]
pub struct PolyRing<R>(Arc<(R, Arc<Variables>)>);

/// What a ring shares with its images over other coefficients.
struct Variables {
    names: Vec<String>,
    indices: FxHashMap<String, usize>,
    layout: Layout,
}

impl Variables {
    fn new(names: Vec<String>, order: &dyn TermOrder) -> Result<Arc<Self>> {
        if names.len() > MOST_VARIABLES {
            return Err(Error::limit(format!("a ring has at most {MOST_VARIABLES} variables")));
        }
        let mut indices = FxHashMap::default();
        for (var, name) in names.iter().enumerate() {
            if indices.insert(name.clone(), var).is_some() {
                return Err(Error::invalid(format!("the name {name} is declared twice")));
            }
        }
        let layout =
            control::catch(|| Layout::new(&order.sparse_weights(names.len())?, names.len()))?;
        Ok(Arc::new(Self { names, indices, layout }))
    }
}

impl<R: Ring> PolyRing<R> {
    /// The ring with these variables, the greatest first.
    ///
    /// Fails if a name stands twice or is one of `base`'s own, or if `order` is not a term order.
    pub fn new(
        base: R,
        names: impl IntoIterator<Item: Into<String>>,
        order: impl TermOrder,
    ) -> Result<Self> {
        Self::with_names(base, names.into_iter().map(Into::into).collect(), &order)
    }

    #[inline(never)]
    fn with_names(base: R, names: Vec<String>, order: &dyn TermOrder) -> Result<Self> {
        let variables = Variables::new(names, order)?;
        if let Some(name) = variables.names.iter().find(|name| base.named(name).is_some()) {
            return Err(Error::invalid(format!("{name} is both a variable and a coefficient")));
        }
        Ok(Self(Arc::new((base, variables))))
    }

    /// The same variables and order over other coefficients.
    pub fn with_base<S: Ring>(&self, base: S) -> PolyRing<S> {
        PolyRing(Arc::new((base, self.0.1.clone())))
    }

    /// The same coefficients and variables under another order.
    pub fn with_order(&self, order: impl TermOrder) -> Result<Self> {
        let variables = Variables::new(self.names().to_vec(), &order)?;
        // Rings that share their variables are compared at once, however many there are.
        if variables.layout == self.0.1.layout {
            return Ok(self.clone());
        }
        Ok(Self(Arc::new((self.base().clone(), variables))))
    }

    /// The coefficients.
    #[inline]
    pub fn base(&self) -> &R {
        &self.0.0
    }

    /// The number of variables.
    #[inline]
    pub fn nvars(&self) -> usize {
        self.names().len()
    }

    /// The names of the variables.
    #[inline]
    pub fn names(&self) -> &[String] {
        &self.0.1.names
    }

    /// The index of the variable with this name.
    pub fn index_of(&self, name: &str) -> Option<usize> {
        self.0.1.indices.get(name).copied()
    }

    /// A name that starts with `stem` and is not in use, for an auxiliary variable.
    #[doc(hidden)]
    pub fn fresh_name(&self, stem: &str) -> String {
        let mut name = stem.to_owned();
        while self.index_of(&name).is_some() || self.base().named(&name).is_some() {
            name.push('_');
        }
        name
    }

    /// The term order, as a matrix.
    pub fn order(&self) -> Order {
        Order::Matrix(self.layout().matrix())
    }

    /// The positive weights by which the order compares first, if it is such a graded order.
    pub fn grading(&self) -> Option<Vec<u64>> {
        self.layout().grading()
    }

    /// Compares two monomials in the term order.
    pub fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        self.layout().compare(a, b)
    }

    #[doc(hidden)]
    #[inline]
    pub fn layout(&self) -> &Layout {
        &self.0.1.layout
    }
}

impl<R: PartialEq> PartialEq for PolyRing<R> {
    fn eq(&self, other: &Self) -> bool {
        let (a, b) = (&self.0.1, &other.0.1);
        Arc::ptr_eq(&self.0, &other.0)
            || self.0.0 == other.0.0
                && (Arc::ptr_eq(a, b) || a.names == b.names && a.layout == b.layout)
    }
}

impl<R: Ring> fmt::Debug for PolyRing<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "PolyRing{:?}", self.names())
    }
}
