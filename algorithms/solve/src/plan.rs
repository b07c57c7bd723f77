//! The choice of a separating form in one image, which the other primes or points then follow.

use zariski_groebner::change::Shape;
use zariski_groebner::quotient::Quotient;
use zariski_modular::if_lucky;
use zariski_polys::{Poly, dense};
use zariski_traits::{Field, FiniteField, Result, Rng, control};

use crate::power_sums::divides_by;
use crate::rur::{Eliminant, merge_classes};
use crate::traces::Traces;
use crate::{Dense, Rur, duality, forms};

/// Each form may take a dense matrix. Those that are tried together have at most so many entries.
const WAVE_ENTRIES: usize = 1 << 26;
/// Up to this degree of the ideal, traces cost no more than duality.
const SMALL_DEGREE: usize = 16;
/// How many forms that separate are tried, for one that is also general at each solution.
pub(crate) const MOST_FORMS: usize = 5;

/// How the images are computed, and what they look like.
#[derive(Clone, PartialEq)]
pub(crate) struct Plan {
    /// The coefficients of the form, for the last variables.
    pub(crate) form: Vec<i64>,
    /// Whether Wiedemann's method applies, or else traces.
    pub(crate) by_wiedemann: bool,
    pub(crate) pattern: Pattern,
    /// If the powers of the form do not span the quotient, and yet Wiedemann's method applies: the
    /// classes by their exponents in the minimal polynomial, and the multiplicity of each.
    pub(crate) exponents: Option<(Pattern, Vec<usize>)>,
}

/// The degree and the multiplicity of each class of solutions.
#[derive(Clone, PartialEq)]
pub(crate) struct Pattern(pub(crate) Vec<(usize, usize)>);

/// A plan, and the image that it was made from.
pub(crate) type Planned<F> = Option<(Plan, Rur<F>)>;

impl Plan {
    pub(crate) fn new<K: Field>(form: Vec<i64>, by_wiedemann: bool, model: &Rur<K>) -> Self {
        Self { form, by_wiedemann, pattern: Pattern::of(model), exponents: None }
    }

    /// The first small form in the last `nvars` variables whose powers span the quotient.
    pub(crate) fn spanning<F: FiniteField>(
        quotient: &Quotient<F>,
        nvars: usize,
        rng: &Rng,
    ) -> Result<Planned<F>> {
        let (ring, mut forms) = (quotient.ring(), forms::small(nvars, rng.clone()));
        let room = WAVE_ENTRIES / quotient.degree().saturating_pow(2).max(1);
        let span = |form| {
            if_lucky(|| by_wiedemann(quotient, form, quotient.degree())).map(Option::flatten)
        };
        for tried in 0.. {
            // The last variable mostly does, so it goes alone.
            let count = if tried == 0 { 1 } else { room.clamp(1, rayon::current_num_threads()) };
            let wave: Vec<_> = forms.by_ref().take(count).collect();
            if wave.is_empty() {
                break;
            }
            // An error counts only if no form before it does.
            let attempt = |form: &Vec<i64>| Ok(span(forms::integral(ring, form)));
            for (outcome, form) in control::in_parallel(&wave, &attempt)?.into_iter().zip(wave) {
                if let Some(rur) = outcome? {
                    return Ok(Some((Self::new(form, true, &rur), rur)));
                }
            }
            // If any form spans the quotient, a random one does.
            if tried == 0
                && let Some(random) =
                    forms::over_finite_field(ring.base(), nvars, rng.clone()).nth(1)
                && span(forms::linear(ring, &random))?.is_none()
            {
                break;
            }
        }
        Ok(None)
    }

    /// The first small form in the last `nvars` variables that separates, by traces. If it
    /// `may_dualize`, one of the first that spares the other images their traces is preferred.
    pub(crate) fn by_traces<F: FiniteField>(
        quotient: &Quotient<F>,
        nvars: usize,
        may_dualize: bool,
        rng: &Rng,
    ) -> Result<Planned<F>> {
        if !divides_by(quotient.ring().base(), quotient.degree()) {
            return Ok(None);
        }
        let traces = Traces::new(quotient)?;
        let (distinct, mut forms) = (traces.rank()?, forms::small(nvars, rng.clone()));
        let mut plans = Vec::new();
        while plans.len() < MOST_FORMS
            && let Some(form) = forms.next()
        {
            let t = forms::integral(quotient.ring(), &form);
            let Some(rur) = by_traces(&traces, &t, distinct)? else { continue };
            let plan = Self::new(form, false, &rur);
            if !may_dualize || quotient.degree() <= SMALL_DEGREE {
                return Ok(Some((plan, rur)));
            }
            if let exponents @ Some(_) = if_lucky(|| exponents(quotient, &rur))?.flatten() {
                return Ok(Some((Self { by_wiedemann: true, exponents, ..plan }, rur)));
            }
            plans.push((plan, rur));
            // Its neighbours are likely to be as special, so the next has larger coefficients.
            forms.nth(nvars + 2 * plans.len());
        }
        Ok(plans.into_iter().next())
    }

    /// The representation in another image, if it has the pattern. The quotient's form is `t`.
    pub(crate) fn follow<F: FiniteField>(
        &self,
        quotient: &Quotient<F>,
        t: Poly<F>,
    ) -> Result<Option<Rur<F>>> {
        let rur = if let Some((exponents, multiplicities)) = &self.exponents {
            let rur = by_wiedemann(quotient, t, exponents.degree())?;
            rur.filter(|rur| Pattern::of(rur) == *exponents).map(|mut rur| {
                rur.factors.iter_mut().zip(multiplicities).for_each(|(class, m)| class.1 = *m);
                Rur { factors: merge_classes(rur.form.base(), rur.factors), ..rur }
            })
        } else if self.by_wiedemann {
            by_wiedemann(quotient, t, self.pattern.degree())?
        } else {
            by_traces(&Traces::new(quotient)?, &t, self.pattern.distinct())?
        };
        Ok(rur.filter(|rur| Pattern::of(rur) == self.pattern))
    }
}

/// The classes that [duality](crate::duality) finds for the form of `model`, with the multiplicity
/// of each; `None` unless it finds the same solutions, and no class has two multiplicities.
fn exponents<F: FiniteField>(
    quotient: &Quotient<F>,
    model: &Rur<F>,
) -> Result<Option<(Pattern, Vec<usize>)>> {
    let (form, mut multiplicities) = (&model.form, Vec::new());
    let (t, rng) = (quotient.multiplication(form)?, &mut Rng::new(&model.minimal));
    let found = duality::radical(quotient, &t, form, &[], rng)?;
    let is_same =
        |rur: &Rur<F>| (&rur.minimal, &rur.numerators) == (&model.minimal, &model.numerators);
    let Some(found) = found.filter(is_same) else { return Ok(None) };
    for (f, _) in &found.factors {
        for (class, multiplicity) in &model.factors {
            multiplicities
                .extend(dense::rem(form.base(), class, f)?.is_empty().then_some(multiplicity));
        }
    }
    Ok((multiplicities.len() == found.factors.len()).then(|| (Pattern::of(&found), multiplicities)))
}

/// For a form whose minimal polynomial has this degree.
fn by_wiedemann<F: FiniteField>(
    quotient: &Quotient<F>,
    form: Poly<F>,
    degree: usize,
) -> Result<Option<Rur<F>>> {
    let rng = &mut Rng::new((form.base().characteristic(), &form));
    let shape = Shape::of_degree(quotient, &form, degree, rng)?;
    shape.map(|shape| Rur::from_shape(form, shape, Eliminant::by_derivatives)).transpose()
}

fn by_traces<F: FiniteField>(
    traces: &Traces<F>,
    form: &Poly<F>,
    distinct: usize,
) -> Result<Option<Rur<F>>> {
    let sums = traces.power_sums(form)?;
    let eliminant = sums.eliminant(Eliminant::by_derivatives)?;
    (eliminant.minimal.len() == distinct + 1).then(|| sums.represent(eliminant)).transpose()
}

impl Pattern {
    pub(crate) fn of<K: Field>(rur: &Rur<K>) -> Self {
        Self(rur.factors.iter().map(|(f, multiplicity)| (f.len() - 1, *multiplicity)).collect())
    }

    fn degree(&self) -> usize {
        self.0.iter().map(|(degree, multiplicity)| degree * multiplicity).sum()
    }

    pub(crate) fn distinct(&self) -> usize {
        self.0.iter().map(|class| class.0).sum()
    }

    /// The representation by `form` whose [`coefficients`] these are, where m leads with `lead`.
    pub(crate) fn represent<K: Field>(
        &self,
        form: Poly<K>,
        coefficients: Dense<K>,
        lead: K::Elem,
    ) -> Rur<K> {
        let mut values = coefficients.into_iter().rev();
        let mut polys: Vec<Dense<K>> = vec![Vec::new(); form.ring().nvars() + 1];
        for _ in 0..self.distinct() {
            polys.iter_mut().rev().zip(&mut values).for_each(|(f, c)| f.push(c));
        }
        let mut minimal = polys.remove(0);
        minimal.push(lead);
        let mut factors: Vec<_> = match &self.0[..] {
            [(_, multiplicity)] => vec![(minimal.clone(), *multiplicity)],
            several => several
                .iter()
                .rev()
                .map(|(d, m)| (values.by_ref().take(d + 1).collect(), *m))
                .collect(),
        };
        factors.reverse();
        let numerators = polys.into_iter().map(|g| dense::trimmed(form.base(), g)).collect();
        Rur { form, minimal, numerators, factors }
    }
}

/// What is lifted of a monic representation: the classes if there are several; then the coefficients
/// of m and of these numerators side by side, from the top down, so that their denominators grow
/// gradually.
pub(crate) fn coefficients<K: Field>(rur: &Rur<K>, numerators: &[Dense<K>]) -> Dense<K> {
    let classes = rur.factors.iter().filter(|_| rur.factors.len() > 1);
    let mut all: Dense<K> = classes.flat_map(|(f, _)| f.iter().rev()).cloned().collect();
    let zero = rur.form.base().zero();
    for k in (0..rur.distinct()).rev() {
        all.extend(
            [&rur.minimal].into_iter().chain(numerators).map(|f| f.get(k).unwrap_or(&zero).clone()),
        );
    }
    all
}
