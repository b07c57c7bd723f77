use zariski_traits::{Error, Result, TermOrder};

/// The usual term orders. The first variable is the greatest.
///
/// It parses from `lex`, `grlex`, `grevlex`, `weighted(1,2,3)`, `block(grevlex:2,lex:3)` and
/// `matrix(1,1;1,0)`. For any other, implement [`TermOrder`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Order {
    /// Lexicographic.
    Lex,
    /// By degree, then lexicographic.
    Grlex,
    /// By degree, then the smaller exponent in the last variable where they differ.
    #[default]
    Grevlex,
    /// By degree under these positive weights, with ties as in `Grevlex`.
    Weighted(Vec<i64>),
    /// By blocks of variables from the greatest down, each with its order and size.
    Block(Vec<(Order, usize)>),
    /// By the rows of an integer matrix.
    Matrix(Vec<Vec<i64>>),
}

impl TermOrder for Order {
    fn weights(&self, nvars: usize) -> Result<Vec<Vec<i64>>> {
        let unit = |var: usize, sign: i64| {
            let mut row = vec![0; nvars];
            row[var] = sign;
            row
        };
        let graded_reverse = |degree: Vec<i64>| {
            [degree].into_iter().chain((1..nvars).rev().map(|var| unit(var, -1))).collect()
        };
        Ok(match self {
            Self::Lex => (0..nvars).map(|var| unit(var, 1)).collect(),
            Self::Grlex => {
                [vec![1; nvars]].into_iter().chain((0..nvars).map(|var| unit(var, 1))).collect()
            }
            Self::Grevlex => graded_reverse(vec![1; nvars]),
            Self::Weighted(weights) => {
                if weights.iter().any(|&weight| weight <= 0) {
                    return Err(Error::invalid("the weights of an order must be positive"));
                }
                check_width("the weights", weights.len(), nvars)?;
                graded_reverse(weights.clone())
            }
            Self::Block(blocks) => block_weights(blocks, nvars)?,
            Self::Matrix(rows) => {
                for row in rows {
                    check_width("the rows of the order matrix", row.len(), nvars)?;
                }
                rows.clone()
            }
        })
    }
}

pub(crate) fn check_width(what: &str, width: usize, nvars: usize) -> Result<()> {
    if width == nvars {
        return Ok(());
    }
    Err(Error::invalid(format!("{what} cover {width} variables, but there are {nvars}")))
}

fn block_weights(blocks: &[(Order, usize)], nvars: usize) -> Result<Vec<Vec<i64>>> {
    let covered = blocks.iter().fold(0, |sum: usize, (_, size)| sum.saturating_add(*size));
    check_width("the blocks of the order", covered, nvars)?;
    let (mut rows, mut start) = (Vec::new(), 0);
    for (order, size) in blocks {
        for inner in order.weights(*size)? {
            let mut row = vec![0; nvars];
            row[start..start + size].copy_from_slice(&inner);
            rows.push(row);
        }
        start += size;
    }
    Ok(rows)
}
