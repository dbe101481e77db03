//! Autocorrelation, effective sample size, R-hat and Monte Carlo error.
