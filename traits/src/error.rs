use std::any::Any;
use std::fmt;
use std::ops::Range;
use std::sync::Arc;

/// The result of anything in Zariski that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a computation gave no answer.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Error {
    /// Zero was inverted or divided by.
    DivisionByZero,
    /// A non-zero element has no inverse, because the modulus is reducible.
    ZeroDivisor(Witness),
    /// Text could not be read.
    #[non_exhaustive]
    Parse {
        /// The bytes at fault.
        span: Range<usize>,
        /// The cause.
        message: String,
    },
    /// The input does not meet the conditions of the operation.
    Invalid(String),
    /// The chosen algorithm does not apply to this input.
    Unsupported(String),
    /// A stated limit on size was reached.
    Limit(String),
    /// The time allowed by [`Control::timeout`](crate::Control::timeout) ran out.
    Deadline,
    /// The flag given to [`Control::cancel_on`](crate::Control::cancel_on) was set.
    Cancelled,
}

impl Error {
    /// An [`Error::Parse`].
    #[cold]
    #[inline(never)]
    pub fn parse(span: Range<usize>, message: impl Into<String>) -> Self {
        Self::Parse { span, message: message.into() }
    }

    /// An [`Error::Invalid`].
    #[cold]
    #[inline(never)]
    pub fn invalid(message: impl Into<String>) -> Self {
        Self::Invalid(message.into())
    }

    /// An [`Error::Unsupported`].
    #[cold]
    #[inline(never)]
    pub fn unsupported(message: impl Into<String>) -> Self {
        Self::Unsupported(message.into())
    }

    /// An [`Error::Limit`].
    #[cold]
    #[inline(never)]
    pub fn limit(message: impl Into<String>) -> Self {
        Self::Limit(message.into())
    }

    /// An [`Error::ZeroDivisor`] that carries `element`, which prints as `text`.
    pub fn zero_divisor(element: impl Any + Send + Sync, text: impl Into<String>) -> Self {
        Self::ZeroDivisor(Witness { element: Arc::new(element), text: text.into() })
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::DivisionByZero => f.write_str("division by zero"),
            Self::ZeroDivisor(witness) => write!(f, "{} is a zero divisor", witness.text),
            Self::Parse { message, .. }
            | Self::Invalid(message)
            | Self::Unsupported(message)
            | Self::Limit(message) => f.write_str(message),
            Self::Deadline => f.write_str("the time limit was reached"),
            Self::Cancelled => f.write_str("interrupted"),
        }
    }
}

impl std::error::Error for Error {}

/// A zero divisor, with its type erased. The ring's owner downcasts it to split the modulus.
#[derive(Clone)]
pub struct Witness {
    element: Arc<dyn Any + Send + Sync>,
    text: String,
}

impl Witness {
    /// The zero divisor, if it has type `T`.
    pub fn downcast<T: Any>(&self) -> Option<&T> {
        self.element.downcast_ref()
    }
}

impl fmt::Debug for Witness {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}
