//! Autocovariances by the fast Fourier transform.
//!
//! Summing xₜ xₜ₊ₖ directly costs n operations for each lag. The transform gives L lags at once
//! in about n log L, because correlating two sequences multiplies their spectra.

use realfft::RealFftPlanner;
use realfft::num_complex::Complex;

const SIZES_MATCH: &str = "the buffers were made by the transform that uses them";

/// γₖ = (1/n) Σₜ yₜ yₜ₊ₖ for k = 0, …, `lags` − 1, averaged over the chains, where y is f(x)
/// less that chain's entry in `means`.
///
/// Each chain is cut into blocks at least `lags` long, so a draw's partner lies in its own block
/// or the next. Short blocks stay in the processor's cache, and no copy of the chain is made.
pub(crate) fn autocovariance(
    chains: &[&[f64]],
    f: impl Fn(f64) -> f64,
    means: &[f64],
    lags: usize,
) -> Vec<f64> {
    let block_length = lags.next_power_of_two().max(64);
    // The transform treats its input as a circle. Padding with zeros keeps the ends apart.
    let padded_length = 2 * block_length;
    let mut planner = RealFftPlanner::<f64>::new();
    let forward = planner.plan_fft_forward(padded_length);
    let mut padded = forward.make_input_vec();
    let mut scratch = forward.make_scratch_vec();
    let mut current = forward.make_output_vec();
    let mut previous = forward.make_output_vec();
    let mut total = forward.make_output_vec();

    for (chain, mean) in chains.iter().zip(means) {
        previous.fill(Complex::ZERO);
        for block in chain.chunks(block_length) {
            for (y, &x) in padded.iter_mut().zip(block) {
                *y = f(x) - mean;
            }
            padded[block.len()..].fill(0.0);
            forward
                .process_with_scratch(&mut padded, &mut current, &mut scratch)
                .expect(SIZES_MATCH);
            add_products(&mut total, &previous, &current);
            std::mem::swap(&mut previous, &mut current);
        }
    }

    let inverse = planner.plan_fft_inverse(padded_length);
    inverse.process(&mut total, &mut padded).expect(SIZES_MATCH);
    let divisor = padded_length as f64 * (chains.len() * chains[0].len()) as f64;
    padded[..lags].iter().map(|sum| sum / divisor).collect()
}

/// Adds the spectrum of all the products yₜ yₜ₊ₖ whose later draw is in the current block.
fn add_products(total: &mut [Complex<f64>], previous: &[Complex<f64>], current: &[Complex<f64>]) {
    // The previous block lies half a circle back, which flips the sign of every odd frequency.
    let mut sign = 1.0;
    for ((sum, before), now) in total.iter_mut().zip(previous).zip(current) {
        *sum += (now + before * sign).conj() * now;
        sign = -sign;
    }
}
