/// The seed for a statistical test: 1, or the number in the environment variable `TEST_SEED`.
///
/// A fixed seed makes a failure repeatable. The variable lets anyone see that the seed is not a
/// lucky one.
///
/// # Panics
///
/// Fails the test if the variable is set to something other than a whole number.
pub fn seed() -> u64 {
    let Some(text) = std::env::var_os("TEST_SEED") else {
        return 1;
    };
    match text.to_string_lossy().trim().parse() {
        Ok(seed) => seed,
        Err(_) => panic!("TEST_SEED must be a whole number, but it is {text:?}"),
    }
}
