//! Chains as iterators, combined kernels, and parallel runs.

use std::collections::HashSet;

use chain_theory::{Cycle, Error, Generator, Kernel, Mixture, Notes, from_fn, run_chains};
use stat_assert::{FalseAlarm, seed};

/// Counts up, "accepts" every fourth step, and has no step from 10.
struct CountToTen;

impl Kernel<u32> for CountToTen {
    fn step(&self, x: &mut u32, _: &mut Generator) -> Result<(), Error> {
        self.check_start(x)?;
        *x += 1;
        Ok(())
    }

    fn check_start(&self, x: &u32) -> Result<(), Error> {
        if *x < 10 {
            Ok(())
        } else {
            Err(Error::bad_step(x, "too high"))
        }
    }

    fn step_with_notes(
        &self,
        x: &mut u32,
        notes: &mut Notes,
        rng: &mut Generator,
    ) -> Result<(), Error> {
        self.step(x, rng)?;
        notes.proposed += 1;
        notes.accepted += u64::from(x.is_multiple_of(4));
        Ok(())
    }
}

fn affine(a: u32, b: u32) -> impl Kernel<u32> + Send + Sync {
    from_fn(move |x: &u32, _| a * x + b)
}

fn one_step(kernel: &impl Kernel<u32>, mut x: u32) -> u32 {
    kernel.step(&mut x, &mut Generator::new(1)).unwrap();
    x
}

#[test]
fn a_chain_yields_the_states_after_its_start_and_goes_on_where_it_stopped() {
    let mut rng = Generator::new(1);
    let mut chain = CountToTen.chain(0, &mut rng).unwrap();
    assert_eq!(chain.size_hint(), (usize::MAX, None));
    assert_eq!(chain.next(), Some(Ok(1)));
    assert_eq!(chain.draws(2), Ok(vec![2, 3]));
    assert_eq!(chain.advance(), Ok(&4));
    assert_eq!(chain.state(), &4);
    assert_eq!(
        chain.draws(usize::MAX),
        Err(Error::TooManyDraws { draws: usize::MAX })
    );
}

#[test]
fn burn_in_is_left_out_of_the_acceptance_rate() {
    let mut rng = Generator::new(1);
    let mut chain = CountToTen.chain(0, &mut rng).unwrap().burn_in(4).unwrap();
    assert_eq!((chain.accepted(), chain.acceptance_rate()), (0, None));
    assert_eq!(chain.draws(5), Ok(vec![5, 6, 7, 8, 9]));
    assert_eq!((chain.accepted(), chain.acceptance_rate()), (1, Some(0.2)));
}

#[test]
fn skipping_and_thinning_cannot_hide_an_error() {
    // Were the error forgotten, this kernel would carry on from 11.
    struct Stumble;
    impl Kernel<u32> for Stumble {
        fn step(&self, x: &mut u32, _: &mut Generator) -> Result<(), Error> {
            *x += 1;
            if *x == 10 {
                Err(Error::bad_step(x, "stumbled"))
            } else {
                Ok(())
            }
        }
    }
    let mut rng = Generator::new(1);
    let kept = Stumble
        .chain(0, &mut rng)
        .unwrap()
        .skip(50)
        .step_by(7)
        .take(3);
    let error = kept.collect::<Result<Vec<_>, _>>().unwrap_err();
    assert_eq!(
        error.to_string(),
        "no step can be taken from the state 10: stumbled"
    );
    let mut chain = Stumble.chain(0, &mut rng).unwrap();
    for _ in 0..2 {
        assert_eq!(chain.draws(50), Err(error.clone()));
        assert_eq!(chain.state(), &10);
    }
    assert_eq!(
        Stumble.chain(0, &mut rng).unwrap().burn_in(50).err(),
        Some(error)
    );
}

#[test]
fn a_cycle_applies_its_kernels_in_order() {
    assert_eq!(one_step(&affine(1, 1).then(affine(2, 0)), 5), 12);
    assert_eq!(one_step(&affine(2, 0).then(affine(1, 1)).boxed(), 5), 11);
    let cycle = Cycle::new([
        affine(2, 0).boxed(),
        CountToTen.boxed(),
        affine(3, 0).boxed(),
    ]);
    assert_eq!(one_step(&cycle.unwrap(), 2), 15);
}

#[test]
fn a_mixture_picks_its_kernels_by_weight() {
    let mixture = Mixture::new([0, 1, 2].map(|i| affine(0, i)), &[1.0, 0.0, 3.0]).unwrap();
    let mut rng = Generator::new(seed());
    let mut counts = [0; 3];
    for _ in 0..20_000 {
        let mut x = 1;
        mixture.step(&mut x, &mut rng).unwrap();
        counts[x as usize] += 1;
    }
    let check = FalseAlarm::ONE_IN_A_BILLION;
    check
        .frequencies(&counts, &[0.25, 0.0, 0.75])
        .assert_passes();
    check.frequencies(&counts, &[0.5, 0.0, 0.5]).assert_fails();
}

#[test]
fn combined_kernels_check_the_start_and_count_acceptances_for_their_parts() {
    let combinations = [
        CountToTen.then(affine(1, 0)).boxed(),
        affine(1, 0).then(CountToTen).boxed(),
        Cycle::new([CountToTen]).unwrap().boxed(),
        Mixture::new([CountToTen], &[1.0]).unwrap().boxed(),
    ];
    let mut rng = Generator::new(1);
    for kernel in combinations {
        assert!(kernel.chain(10, &mut rng).is_err());
        let mut chain = kernel.chain(0, &mut rng).unwrap();
        chain.draws(8).unwrap();
        assert_eq!((chain.accepted(), chain.acceptance_rate()), (2, Some(0.25)));
    }
}

#[test]
fn empty_or_mismatched_combinations_are_errors() {
    assert_eq!(Cycle::<CountToTen>::new([]).err(), Some(Error::NoKernels));
    assert_eq!(
        Mixture::<CountToTen>::new([], &[]).err(),
        Some(Error::NoKernels)
    );
    assert_eq!(
        Mixture::new([CountToTen], &[1.0, 1.0]).err(),
        Some(Error::WeightCount {
            kernels: 1,
            weights: 2
        })
    );
    assert!(matches!(
        Mixture::new([CountToTen], &[-1.0]),
        Err(Error::Basics(_))
    ));
}

#[test]
fn parallel_chains_share_no_numbers_and_are_the_same_on_any_number_of_threads() {
    let noise = from_fn(|_: &u64, rng| rng.uniform().to_bits());
    let on = |threads| {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap();
        pool.install(|| run_chains(&noise, &[0; 6], seed(), |mut chain| chain.draws(200)).unwrap())
    };
    let chains = on(1);
    assert_eq!(chains, on(2));
    assert_eq!(chains, on(5));
    assert_eq!(
        chains.iter().flatten().collect::<HashSet<_>>().len(),
        6 * 200
    );
}

#[test]
fn of_several_failing_chains_the_first_is_reported() {
    let result = run_chains(&CountToTen, &[0, 11, 12], 1, |mut chain| chain.draws(1));
    assert_eq!(result, Err(Error::bad_step(&11, "too high")));
}
