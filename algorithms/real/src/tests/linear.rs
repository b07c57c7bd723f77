use zariski_groebner::Options;
use zariski_traits::{Result, Rng};

use super::text::set;
use crate::{Optimum, RealSet, Route};

/// The outcome without its point, which must lie in the set and have the value.
fn minimum(whole: &RealSet, objective: &str) -> Result<String> {
    let f = whole.ring().parse(objective)?;
    Ok(match whole.minimize(&f, &Options::new())?.optimum {
        Optimum::Attained { value, point } => {
            assert!(whole.contains(&point)? && point.value(&f)? == value);
            format!("attained {value}")
        }
        other => format!("{other:?}"),
    })
}

/// Small coefficients make vertices that are degenerate, bounds that repeat, and sets that are flat.
#[test]
fn pivots_agree_with_critical_points() -> Result<()> {
    let mut outcomes = std::collections::BTreeSet::new();
    for seed in 0..144 {
        let mut rng = Rng::new(seed);
        let mut form = || {
            let [a, b, c, d] = [(); 4].map(|()| rng.below(3) as i64 - 1);
            format!("({a})*x + ({b})*y + ({c})*z + ({})", d * (seed % 3) as i64)
        };
        let relation = |at| if seed % 2 == 1 && at % 4 == 0 { ">" } else { ">=" };
        let bounds = (0..2 + seed % 6).map(|at| format!("{} {} 0", form(), relation(at)));
        let text = bounds.collect::<Vec<_>>().join(";");
        let (ours, theirs) = (set("xyz", &text), set("xyz", &text).route(Route::CriticalPoints));
        let (found, expected) = (ours.solve(&Options::new())?, theirs.solve(&Options::new())?);
        let summary = (found.points.is_empty(), found.finite);
        assert_eq!(summary, (expected.points.is_empty(), expected.finite), "{text}");
        assert!(found.points.iter().all(|point| ours.contains(point).unwrap()), "{text}");
        let squares = (0..seed / 6 % 4).map(|_| format!(" + ({})^2/2", form())).collect::<String>();
        let objective = form() + &squares + if seed % 29 == 0 { " + x*y" } else { "" };
        let least = minimum(&ours, &objective)?;
        assert_eq!(least, minimum(&theirs, &objective)?, "{objective} on {text}");
        outcomes.insert((summary, least[..5].to_owned()));
    }
    assert!(outcomes.len() >= 5, "{outcomes:?}");
    Ok(())
}

#[test]
fn beales_program_does_not_cycle() -> Result<()> {
    let text = "a/4 - 60*b - c/25 + 9*d <= 0; a/2 - 90*b - c/50 + 3*d <= 0; c <= 1; \
        a >= 0; b >= 0; c >= 0; d >= 0";
    assert_eq!(minimum(&set("abcd", text), "-3*a/4 + 150*b - c/50 + 6*d")?, "attained -1/20");
    Ok(())
}

#[test]
fn the_best_of_finitely_many_points_is_found_among_them() -> Result<()> {
    let bits = "abcdefgh".chars().map(|x| format!("{x}^2 = {x};")).collect::<String>();
    let sack = set("abcdefgh", &(bits + "5*a + 4*b + 6*c + 3*d + 7*e + 8*f + 9*g + 11*h <= 10"));
    assert_eq!(minimum(&sack, "-(10*a + 40*b + 30*c + 50*d + e + f + g + 99*h)")?, "attained -90");
    Ok(())
}
