//! A term order that the library has never heard of solves an integer program: paying a sum with
//! the lightest coins.
//!
//! A monomial is a purse. The ideal says which purses are worth the same, and the normal form of
//! a purse is the least of those in the order.
//!
//! Run it with `cargo run --example own_order`.

use zariski::prelude::*;
use zariski::{Result, TermOrder};

/// The names of the coins, their values, and their masses in decigrams.
const COINS: [(&str, u32, i64); 4] =
    [("penny", 1, 25), ("nickel", 5, 50), ("dime", 10, 23), ("quarter", 25, 57)];

/// By mass, then by the number of coins, then as in lex.
struct Lightest;

impl TermOrder for Lightest {
    fn weights(&self, nvars: usize) -> Result<Vec<Vec<i64>>> {
        let first = vec![COINS.map(|(_, _, mass)| mass).to_vec(), vec![1; nvars]];
        Ok([first, Order::Lex.weights(nvars)?].concat())
    }
}

fn lightest_purse(cents: u32) -> Result<Poly<Q>> {
    let (ring, coins) = PolyRing::with_vars(Q, COINS.map(|(name, ..)| name), Lightest)?;
    let exchanges = [1, 2, 3].map(|i| &coins[i] - coins[0].pow(COINS[i].1));
    groebner_basis(&ring, &exchanges, &Options::new())?.reduce(&coins[0].pow(cents))
}

fn main() -> Result<()> {
    println!("{}", lightest_purse(117)?);
    Ok(())
}

#[test]
fn the_lightest_purse_is_not_the_greedy_one() -> Result<()> {
    // Greed would pay with a quarter and a nickel, which weigh 107 decigrams against 69.
    assert_eq!(lightest_purse(30)?.to_string(), "dime^3");
    assert_eq!(lightest_purse(117)?.to_string(), "penny^2*dime^4*quarter^3");
    Ok(())
}
