use std::hash::Hash;

use rustc_hash::FxHashSet;
use zariski_finite::Zp;
use zariski_integers::random_prime;
use zariski_traits::{Result, Rng, control};

/// The residues of the wanted numbers modulo one prime.
pub struct Image {
    /// The prime.
    pub field: Zp,
    /// As many in every image.
    pub residues: Vec<u32>,
}

/// The residues modulo each prime of a group, or `None` for an unlucky one.
pub(crate) type GroupResidues = Vec<Option<Vec<u32>>>;

/// The images that `work` gives, where it gives any, through the run's executor and store.
/// `job` and the prime must determine each.
pub fn at_primes(
    job: impl Hash,
    primes: &[Zp],
    work: &(dyn Fn(Zp) -> Result<Option<Vec<u32>>> + Sync),
) -> Result<Vec<Option<Image>>> {
    in_groups(job, primes, 1, &|group| Ok(vec![work(group[0])?]))
}

/// Like [`at_primes`], with a task for each `size` primes. `job` and the first must determine it.
pub(crate) fn in_groups(
    job: impl Hash,
    primes: &[Zp],
    size: usize,
    work: &(dyn Fn(&[Zp]) -> Result<GroupResidues> + Sync),
) -> Result<Vec<Option<Image>>> {
    let groups: Vec<_> = primes.chunks(size).collect();
    let names: Vec<u64> = groups.iter().map(|group| group[0].modulus().into()).collect();
    // The images, which are equally long, and a last word with a bit for each that exists.
    let marked = |at: usize| {
        let (mut words, mut marks) = (Vec::new(), 0);
        for (place, image) in work(groups[at])?.into_iter().enumerate() {
            marks |= u32::from(image.is_some()) << place;
            words.extend(image.unwrap_or_default());
        }
        words.push(marks);
        Ok(words)
    };
    let results = control::spread(Rng::new(job).word(), &names, &marked)?;
    let mut images = Vec::new();
    for (group, mut words) in groups.into_iter().zip(results) {
        let marks = words.pop().unwrap_or(0);
        let mut parts = words.chunks((words.len() / marks.count_ones().max(1) as usize).max(1));
        for (place, &field) in group.iter().enumerate() {
            let image = || Image { field, residues: parts.next().unwrap_or_default().to_vec() };
            images.push((marks >> place & 1 == 1).then(image));
        }
    }
    Ok(images)
}

/// Distinct random primes of 31 bits, drawn from the seed and the input.
pub(crate) struct Primes {
    rng: Rng,
    used: FxHashSet<u64>,
}

impl Primes {
    pub(crate) fn new(input: impl Hash) -> Self {
        Self { rng: Rng::new(input), used: FxHashSet::default() }
    }
}

impl Iterator for Primes {
    type Item = Zp;

    fn next(&mut self) -> Option<Zp> {
        let p = std::iter::repeat_with(|| random_prime(&mut self.rng, 31))
            .find(|&p| self.used.insert(p))?;
        Zp::new(p as u32).ok()
    }
}
