use proptest::prelude::*;
use zariski_integers::Q;
use zariski_polys::{Order, Poly};
use zariski_traits::{Ring, Rng};

use super::{config, gf, ideal, random_ideal, random_poly, ring};
use crate::{ModuleOrder, Submodule};

fn dot<K: Ring>(u: &[Poly<K>], v: &[Poly<K>]) -> Poly<K> {
    assert_eq!(u.len(), v.len());
    u[0].ring().sum(u.iter().zip(v).map(|(a, b)| a * b))
}

proptest! {
    #![proptest_config(config(30))]

    #[test]
    fn cofactors_multiply_out(seed: u64, lex: bool) {
        let ring = ring(Q, "x y z").with_order(if lex { Order::Lex } else { Order::Grevlex })?;
        let ideal = random_ideal(&ring, &mut Rng::new(seed), 3);
        let members = ideal.basis()?.polys();
        let sums: Vec<_> = ideal.cofactors(members)?.iter().map(|row| dot(row, ideal.generators())).collect();
        prop_assert_eq!(sums, members);
    }

    #[test]
    fn syzygies_multiply_out_and_hold_a_planted_one(seed: u64) {
        let (ring, rng) = (ring(gf(5), "x y z"), &mut Rng::new(seed));
        let mut entries = || (0..3).map(|_| random_poly(&ring, rng, 0, 2, 2)).collect::<Vec<_>>();
        let (mut rows, mut planted) = ([entries(), entries()], entries());
        rows.iter_mut().for_each(|row| row.push(dot(row, &planted)));
        planted.push(ring.int(-1));
        let vectors = (0..4).map(|i| rows.iter().map(|row| row[i].clone()).collect()).collect();
        let syzygies = Submodule::new(&ring, 2, vectors)?.syzygies()?;
        for order in [ModuleOrder::TermOverPosition, ModuleOrder::PositionOverTerm] {
            let syzygies = syzygies.clone().with_order(order);
            prop_assert!(syzygies.basis()?.iter().all(|c| rows.iter().all(|row| dot(c, row).is_zero())));
            prop_assert!(syzygies.contains(&planted)?);
        }
    }
}

#[test]
fn the_order_of_a_module_shapes_its_basis() {
    let ring = ring(Q, "x y");
    let vectors =
        |rows: &[&str]| rows.iter().map(|row| ring.parse_list(row).unwrap()).collect::<Vec<_>>();
    let module = Submodule::new(&ring, 2, vectors(&["x, y^2", "y, 1"])).unwrap();
    assert_eq!(module.basis().unwrap(), vectors(&["y, 1", "x, y^2"]));
    let module = module.with_order(ModuleOrder::PositionOverTerm);
    assert_eq!(module.basis().unwrap(), vectors(&["0, y^3 - x", "y, 1", "x, y^2"]));
    assert_eq!(module.reduce(&vectors(&["y + 1, 0"])[0]).unwrap(), vectors(&["1, -1"])[0]);
    assert!(module.contains(&[ring.one()]).is_err());
}

#[test]
fn a_certificate_may_need_a_higher_degree_than_its_member() {
    let ring = ring(Q, "x y");
    let unit = ideal(&ring, "x^9, 0, x*y - 1");
    assert!(dot(&unit.cofactors(&[ring.one()]).unwrap()[0], unit.generators()).is_one());
    assert!(ideal(&ring, "x").cofactors(&[ring.one()]).is_err());
}
