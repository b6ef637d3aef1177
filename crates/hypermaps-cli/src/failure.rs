//! How a command ends when it cannot finish.

use std::io;
use std::process::ExitCode;

use crate::progress;

pub(crate) enum Failure {
    /// The message names the cause and the fix.
    Refused(String),
    /// Part of the input was refused. The result for the rest stands, and is kept.
    Partly(String),
    Output(io::Error),
}

impl Failure {
    pub(crate) fn report(self) -> ExitCode {
        let message = match self {
            // The reader has all that it wants, as with `hypermaps count ... | head`.
            Self::Output(error) if error.kind() == io::ErrorKind::BrokenPipe => {
                return ExitCode::SUCCESS;
            }
            Self::Output(error) => format!("The output could not be written: {error}."),
            Self::Refused(message) | Self::Partly(message) => message,
        };
        progress::note(&format!("error: {message}"));
        ExitCode::FAILURE
    }
}

impl From<hypermaps::Error> for Failure {
    fn from(error: hypermaps::Error) -> Self {
        Self::Refused(error.to_string())
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

impl From<serde_json::Error> for Failure {
    fn from(error: serde_json::Error) -> Self {
        Self::Output(error.into())
    }
}
