use std::sync::{Arc, Mutex};

use zariski_finite::Zp;
use zariski_groebner::{Options, groebner_basis};
use zariski_traits::Control;
use zariski_traits::control::Event;

use crate::{cyclic, noon, ring};

/// These are large enough to fill several pages of lists, and to put classes of rows aside.
#[test]
fn every_round_is_the_same_on_any_number_of_threads() {
    let ring = |nvars| ring(Zp::new(65521).unwrap(), nvars, "grevlex");
    for (generators, size) in [(cyclic(&ring(8)), 372), (noon(&ring(8)), 1338)] {
        let run = |threads| {
            let rounds = Arc::new(Mutex::new(Vec::new()));
            let log = rounds.clone();
            let control = Control::new().threads(threads).on_progress(move |event| {
                if let Event::Round(round) = event {
                    log.lock().unwrap().push(format!("{round:?}"));
                }
            });
            let job = || groebner_basis(generators[0].ring(), &generators, &Options::new());
            let basis = control.run(job).unwrap();
            (basis.is_certified(), rounds.lock().unwrap().clone(), basis)
        };
        let expected = run(1);
        assert_eq!(expected.2.polys().len(), size);
        assert!(run(2) == expected && run(5) == expected);
    }
}
