//! Every adapter under the law suite.

mod ark;
mod fixed;
mod num;
