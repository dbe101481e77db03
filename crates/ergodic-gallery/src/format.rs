//! Numbers as a table shows them.

/// `x` to so many significant digits, without trailing zeros.
///
/// ```
/// use ergodic_gallery::format::significant;
///
/// assert_eq!(significant(1.859_965_7, 6), "1.85997");
/// assert_eq!(significant(0.300_000_000_000_000_04, 6), "0.3");
/// assert_eq!(significant(1.23e-14, 2), "1.2e-14");
/// assert_eq!(significant(20_216.3, 3), "20216");
/// ```
pub fn significant(x: f64, digits: usize) -> String {
    let digits = digits.max(1);
    if x.is_nan() {
        return "undefined".to_owned();
    } else if x.is_infinite() {
        return if x > 0.0 { "∞" } else { "-∞" }.to_owned();
    } else if x == 0.0 {
        return "0".to_owned();
    }
    let scientific = format!("{x:.*e}", digits - 1);
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    let exponent: isize = exponent.parse().unwrap_or(0);
    if (-4..10).contains(&exponent) {
        let decimals = (digits - 1).saturating_add_signed(-exponent);
        without_trailing_zeros(&format!("{x:.decimals$}")).to_owned()
    } else {
        format!("{}e{exponent}", without_trailing_zeros(mantissa))
    }
}

/// A whole number with its thousands set apart.
///
/// ```
/// assert_eq!(ergodic_gallery::format::count(1_866_256), "1,866,256");
/// ```
pub fn count(n: u64) -> String {
    match n {
        0..1000 => n.to_string(),
        _ => format!("{},{:03}", count(n / 1000), n % 1000),
    }
}

/// 10ⁿ, with a raised exponent.
pub(crate) fn power_of_ten(exponent: i32) -> String {
    const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let raise = |c: char| c.to_digit(10).map_or('⁻', |digit| RAISED[digit as usize]);
    let exponent: String = exponent.to_string().chars().map(raise).collect();
    format!("10{exponent}")
}

fn without_trailing_zeros(number: &str) -> &str {
    if number.contains('.') {
        number.trim_end_matches('0').trim_end_matches('.')
    } else {
        number
    }
}
