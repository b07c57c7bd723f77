//! The routes from a system over Q to its lexicographic basis or its representation, side by side.
//!
//! `cargo bench -p zariski-solve --bench routes [-- SECONDS]` prints a table of the time that each
//! route takes from the equations on one thread, and of the bits in all the coefficients of its
//! result. A route that exceeds the limit gets a dash.

use std::time::{Duration, Instant};

use zariski_groebner::{Algorithm, Options, groebner_basis};
use zariski_integers::{Q, Rational};
use zariski_polys::{Order, Poly, PolyRing};
use zariski_solve::{System, solve_over_rationals};
use zariski_traits::{Control, Error, Result, Ring};

const ROSE: &str = "x1^4 - 20/7*x2^2,
    x2^2*x0^4 + 7/10*x2*x0^4 + 7/48*x0^4 - 50/27*x2^2 - 35/27*x2 - 49/216,
    x1^3*(x2^5 + 7/5*x2^4 + 609/1000*x2^3 + 49/1250*x2^2 - 27391/800000*x2 - 1029/160000)
    + x0*x1^2*(3/5*x2^6 + 3/7*x2^5 + 63/200*x2^3 + 147/2000*x2^2 + 4137/800000*x2)
    - x0^2*x1*(7/20*x2^4 + 77/125*x2^3 + 23863/60000*x2^2 + 1078/9375*x2 + 24353/1920000)
    - x0^3*(3/20*x2^4 + 21/100*x2^3 + 91/800*x2^2 + 5887/200000*x2 + 343/128000)";

const BASES: [(&str, Algorithm); 5] = [
    ("direct", Algorithm::Buchberger),
    ("homogenised trace lifting", Algorithm::HomogenizedTrace),
    ("FGLM", Algorithm::Fglm),
    ("modular change", Algorithm::ModularChange),
    ("multi-modular FGLM", Algorithm::Auto),
];

const REPRESENTATIONS: [(&str, zariski_solve::Algorithm); 3] = [
    ("RUR, traces", zariski_solve::Algorithm::Traces),
    ("RUR, lifting", zariski_solve::Algorithm::Lifting),
    ("RUR, modular", zariski_solve::Algorithm::Modular),
];

fn lex(nvars: usize) -> Result<PolyRing<Q>> {
    PolyRing::new(Q, (0..nvars).map(|i| format!("x{i}")), Order::Lex)
}

fn katsura(n: i64) -> Result<Vec<Poly<Q>>> {
    let ring = lex(n as usize + 1)?;
    let u = |i: i64| if i.abs() <= n { ring.var(i.unsigned_abs() as usize) } else { ring.zero() };
    let quadric = |m| ring.sum((-n..=n).map(|i| u(i) * u(m - i))) - u(m);
    Ok((0..n).map(quadric).chain([ring.sum((-n..=n).map(u)) - 1]).collect())
}

fn cyclic(n: usize) -> Result<Vec<Poly<Q>>> {
    let ring = lex(n)?;
    let run =
        |start: usize, length| (0..length).fold(ring.one(), |f, j| f * ring.var((start + j) % n));
    Ok((1..n).map(|k| ring.sum((0..n).map(|i| run(i, k)))).chain([run(0, n) - 1]).collect())
}

fn reimer(n: usize) -> Result<Vec<Poly<Q>>> {
    let ring = lex(n)?;
    let term = |i: usize, k| ring.var(i).pow(k) * if i.is_multiple_of(2) { 2 } else { -2 };
    Ok((2..n as u32 + 2).map(|k| ring.sum((0..n).map(|i| term(i, k))) - 1).collect())
}

fn bits<'a>(numbers: impl Iterator<Item = &'a Rational>) -> usize {
    numbers.map(|c| c.numerator().bits() + c.denominator().bits() - 1).sum()
}

/// Prints the time of a route, and notes the size of its result.
fn measure(
    limit: Duration,
    size: &mut usize,
    route: impl FnOnce() -> Result<usize> + Send,
) -> Result<()> {
    let start = Instant::now();
    match Control::new().threads(1).timeout(limit).run(route) {
        Ok(bits) => {
            *size = bits;
            print!(" {:.3} |", start.elapsed().as_secs_f64());
        }
        Err(Error::Deadline) => print!(" – |"),
        Err(error) => return Err(error),
    }
    Ok(())
}

fn row(name: &str, equations: &[Poly<Q>], limit: Duration) -> Result<()> {
    let (ring, mut size) = (equations[0].ring(), 0);
    print!("| {name} |");
    for (_, algorithm) in BASES {
        measure(limit, &mut size, || {
            let basis = groebner_basis(ring, equations, &Options::new().algorithm(algorithm))?;
            Ok(bits(basis.polys().iter().flat_map(Poly::coefficients)))
        })?;
    }
    print!(" {} |", std::mem::take(&mut size) / 1000);
    for (_, algorithm) in REPRESENTATIONS {
        measure(limit, &mut size, || {
            let options = zariski_solve::Options::new().algorithm(algorithm);
            let rur = solve_over_rationals(&System::new(ring, equations), &options)?.rur;
            Ok(rur.map_or(0, |rur| {
                bits(rur.numerators().iter().flatten().chain(rur.minimal_polynomial()))
            }))
        })?;
    }
    println!(" {} |", size / 1000);
    Ok(())
}

fn main() -> Result<()> {
    let limit =
        Duration::from_secs(std::env::args().find_map(|word| word.parse().ok()).unwrap_or(10));
    let (bases, representations) =
        (BASES.map(|route| route.0), REPRESENTATIONS.map(|route| route.0));
    println!(
        "| system | {} | basis, kbit | {} | RUR, kbit |",
        bases.join(" | "),
        representations.join(" | ")
    );
    println!("|---{}|", "|--:".repeat(bases.len() + representations.len() + 2));
    row("Katsura-5", &katsura(5)?, limit)?;
    row("Katsura-6", &katsura(6)?, limit)?;
    row("cyclic-6", &cyclic(6)?, limit)?;
    row("Reimer-5", &reimer(5)?, limit)?;
    row("Rose", &lex(3)?.parse_list(ROSE)?, limit)
}
