//! Part 3: Markov chains.

mod adjacency_step;
mod alias_table;
mod ar1;
mod chains;
mod detailed_balance;
mod irreducible_and_period;
mod law_at_time;
mod mixing_time;
mod path_probability;
mod repair_product;
mod row_step;
mod stationary_law;

pub use adjacency_step::adjacency_step;
pub use alias_table::alias_table;
pub use ar1::ar1;
pub use detailed_balance::detailed_balance;
pub use irreducible_and_period::irreducible_and_period;
pub use law_at_time::law_at_time;
pub use mixing_time::mixing_time;
pub use path_probability::path_probability;
pub use repair_product::repair_product;
pub use row_step::row_step;
pub use stationary_law::stationary_law;
