//! Steps of Euclid's algorithm, a word at a time and in place.
//!
//! Reference: Lehmer, "Euclid's algorithm for large numbers", 1938.

use zariski_traits::Integer;

/// Two consecutive remainders, or their cofactors.
pub(crate) type Pair = [Integer; 2];

/// How far a pair is to be reduced.
#[derive(Clone, Copy)]
pub(crate) struct Goal {
    /// Both numbers stay at least 2 to this power.
    pub(crate) floor: usize,
    /// It stops before a long quotient: when their lengths differ by about so many bits.
    pub(crate) gap: usize,
}

impl Goal {
    pub(crate) fn above(floor: usize) -> Self {
        Self { floor, gap: usize::MAX }
    }

    /// Whether a pair with these lengths may take a step.
    #[inline]
    pub(crate) fn allows(self, [a, b]: [usize; 2]) -> bool {
        a.min(b) > self.floor && a.abs_diff(b) < self.gap
    }

    /// How many bits to drop from a pair of this `length`, so that at most a `window` is left; and
    /// the goal for that whose steps the whole pair can take too.
    pub(crate) fn within(self, window: usize, length: usize) -> (usize, Self) {
        let leading = window.min(2 * (length - self.floor)).min(length);
        (length - leading, Self { floor: leading / 2 + 1, ..self })
    }
}

/// The sizes of a pair, in equally many words.
struct Words([Vec<u64>; 2]);

impl Words {
    fn of(pair: &Pair) -> Self {
        let length = pair[0].words().len().max(pair[1].words().len());
        let mut words = pair.each_ref().map(|n| n.words().to_vec());
        words.iter_mut().for_each(|words| words.resize(length, 0));
        Self(words)
    }

    fn lengths(&self) -> [usize; 2] {
        self.0.each_ref().map(|words| {
            let top = words.iter().rposition(|&word| word != 0);
            top.map_or(0, |top| 64 * top + words[top].ilog2() as usize + 1)
        })
    }

    /// The two words from this bit on.
    fn above(&self, shift: usize) -> [u128; 2] {
        self.0.each_ref().map(|words| {
            let word = |at: usize| u128::from(words.get(shift / 64 + at).copied().unwrap_or(0));
            let bits = shift as u32 % 64;
            (word(1) << 64 | word(0)) >> bits | word(2).unbounded_shl(128 - bits)
        })
    }

    /// (a, b) becomes (s·a − t·b, v·b − u·a).
    fn subtract(&mut self, [[s, t], [u, v]]: [[u64; 2]; 2]) {
        let times = |factor: u64, word: u64| (u128::from(factor) * u128::from(word)) as i128;
        let ([a, b], mut x, mut y) = (&mut self.0, 0, 0);
        for (a, b) in a.iter_mut().zip(b.iter_mut()) {
            x = (x >> 64) + (times(s, *a) - times(t, *b));
            y = (y >> 64) + (times(v, *b) - times(u, *a));
            (*a, *b) = (x as u64, y as u64);
        }
        while a.last() == Some(&0) && b.last() == Some(&0) {
            a.pop();
            b.pop();
        }
    }

    /// The same step on numbers of opposite signs, whose sizes therefore add up.
    fn add(&mut self, [[s, t], [u, v]]: [[u64; 2]; 2]) {
        let times = |factor: u64, word: u64| u128::from(factor) * u128::from(word);
        let ([a, b], mut x, mut y) = (&mut self.0, 0, 0);
        for (a, b) in a.iter_mut().zip(b.iter_mut()) {
            x = (x >> 64) + times(s, *a) + times(t, *b);
            y = (y >> 64) + times(v, *b) + times(u, *a);
            (*a, *b) = (x as u64, y as u64);
        }
        if (x | y) >> 64 != 0 {
            a.push((x >> 64) as u64);
            b.push((y >> 64) as u64);
        }
    }
}

/// Takes the steps of [`reduce`](crate::euclid::reduce) that leading words tell, if there are any.
pub(crate) fn reduce(pairs: &mut [Pair], goal: Goal) -> bool {
    let mut all: Vec<_> = pairs.iter().map(Words::of).collect();
    let mut has_moved = false;
    while let lengths = all[0].lengths()
        && goal.allows(lengths)
    {
        let (shift, goal) = goal.within(128, lengths[0].max(lengths[1]));
        let Some(matrix) = steps(all[0].above(shift), goal) else { break };
        all[0].subtract(matrix);
        all[1..].iter_mut().for_each(|cofactors| cofactors.add(matrix));
        has_moved = true;
    }
    for (at, (pair, Words([a, b]))) in pairs.iter_mut().zip(all).enumerate() {
        let (a, b) = (Integer::from_words(&a), Integer::from_words(&b));
        *pair = match at {
            0 => [a, b],
            _ if pair[0] > pair[1] => [a, -b],
            _ => [-a, b],
        };
    }
    has_moved
}

/// The sizes of the entries in the matrix of some steps. The pair lies below half the square of
/// the floor, so that they are below 2⁶³.
fn steps([mut a, mut b]: [u128; 2], goal: Goal) -> Option<[[u64; 2]; 2]> {
    let (floor, shift) = (1 << goal.floor, 65_u32.saturating_sub((a | b).leading_zeros()));
    let step = |a: &mut u128, b: u128, row: &mut [u64; 2], other: [u64; 2]| {
        if a.leading_zeros().abs_diff(b.leading_zeros()) as usize >= goal.gap {
            return false;
        }
        // Any part of the true quotient is a valid step, and one from single words is cheap.
        let quotient = ((*a - floor) >> shift) as u64 / ((b >> shift) as u64 + 1);
        *a -= u128::from(quotient) * b;
        *row = [0, 1].map(|i| row[i] + quotient * other[i]);
        quotient != 0
    };
    let (mut top, mut bottom) = ([1, 0], [0, 1]);
    while a.min(b) >= floor && step(&mut a, b, &mut top, bottom) | step(&mut b, a, &mut bottom, top)
    {
    }
    (top[1] | bottom[0] != 0).then_some([top, bottom])
}
