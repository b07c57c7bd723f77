//! Every real pose of a planar parallel robot, from its measurements.
//!
//! Three legs of known lengths tie a triangle to the ground. The decimals are read as exact
//! rationals, so no pose is lost or invented by rounding.
//!
//! Run it with `cargo run --example robot_poses`.

use zariski::Result;
use zariski::prelude::*;
use zariski::solve::{self, System, solve_over_rationals};

/// For each leg: its joint on the ground, its joint in the triangle's own frame, and its length.
const LEGS: [[&str; 5]; 3] = [
    ["0", "0", "0", "0", "14.98"],
    ["15.91", "0", "17.04", "0", "15.38"],
    ["0", "10", "13.236", "16.097", "12"],
];

/// The position of the triangle, and the angle by which it is turned.
fn poses() -> Result<Vec<[f64; 3]>> {
    let (ring, [x, y, cos, sin]) = PolyRing::with_vars(Q, ["x", "y", "c", "s"], Order::Grevlex)?;
    let mut equations = vec![cos.pow(2) + sin.pow(2) - 1];
    for leg in LEGS {
        let [a, b, u, v, length] = leg.map(|number| ring.parse(number));
        let (u, v) = (u?, v?);
        let across = &x + &cos * &u - &sin * &v - a?;
        let up = &y + &sin * &u + &cos * &v - b?;
        equations.push(across.pow(2) + up.pow(2) - length?.pow(2));
    }
    let system = System::new(&ring, &equations);
    let boxes = solve_over_rationals(&system, &solve::Options::new().certify(true))?.real(53)?;
    let corners = boxes.iter().map(|pose| [0, 1, 2, 3].map(|i| pose.sides[i].low.to_f64()));
    Ok(corners.map(|[x, y, cos, sin]| [x, y, sin.atan2(cos)]).collect())
}

fn main() -> Result<()> {
    for [x, y, angle] in poses()? {
        println!("x = {x:8.4}, y = {y:8.4}, turned by {:7.2}°", angle.to_degrees());
    }
    Ok(())
}

/// The system has degree 6, so there can be no more.
#[test]
fn there_are_six_poses_and_each_fits_the_legs() -> Result<()> {
    let poses = poses()?;
    assert!(poses.len() == 6 && poses.is_sorted_by(|a, b| a[0] + 0.01 < b[0]));
    for [x, y, angle] in poses {
        for leg in LEGS {
            let [a, b, u, v, length] = leg.map(|number| number.parse::<f64>().unwrap());
            let (sin, cos) = angle.sin_cos();
            let reach = (x + cos * u - sin * v - a).hypot(y + sin * u + cos * v - b);
            assert!((reach - length).abs() < 1e-9);
        }
    }
    Ok(())
}
