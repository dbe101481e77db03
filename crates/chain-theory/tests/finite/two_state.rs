//! The lecture's two-state chain against known values, which were derived independently with NumPy.

use chain_theory::worked::two_state;
use mc_basics::worked::Run;
use stat_assert::{FalseAlarm, seed};

use crate::assert_close;

#[test]
fn the_two_state_chain_spends_8_elevenths_of_its_time_in_state_1_however_it_is_stepped() {
    let outcome = two_state::run(&Run::new(two_state::DRAWS, seed()).unwrap()).unwrap();
    assert_close(outcome.p_eight_ones, 0.106_787_109_375, 1e-14);
    assert_close(outcome.p_alternating, 6.172_839_506_172_838e-4, 1e-14);
    assert_close(outcome.spectral_gap, 11.0 / 12.0, 1e-14);
    assert_close(outcome.autocorrelation_time, 13.0 / 11.0, 1e-14);

    let check = FalseAlarm::ONE_IN_A_MILLION.split(5);
    for (quantity, known) in [
        (outcome.stationary_1, 8.0 / 11.0),
        (outcome.stationary_1_by_list, 8.0 / 11.0),
        (outcome.stationary_1_by_alias, 8.0 / 11.0),
        (outcome.p_x10_is_1, 0.727_272_727_273_901_7),
        (outcome.p_x10_is_1_from_law, 0.727_272_727_273_901_7),
    ] {
        assert_close(quantity.exact, known, 1e-14);
        let (value, error) = (quantity.estimate.value, quantity.estimate.standard_error);
        check.estimate(value, error, known).assert_passes();
        // A chain that had not left π(0) would give 0.8.
        check.estimate(value, error, 0.8).assert_fails();
    }
}
