//! The threads that grade.

use std::num::NonZeroU16;

/// A thread that waits for its batches takes on other answers meanwhile, on the same stack.
pub(crate) const STACK_BYTES: usize = 64 << 20;

/// By default there is a thread per core.
pub(crate) fn on_threads<T: Send>(
    jobs: Option<NonZeroU16>,
    work: impl FnOnce() -> Result<T, crate::Error> + Send,
) -> Result<T, crate::Error> {
    let builder =
        rayon::ThreadPoolBuilder::new().num_threads(jobs.map_or(0, |jobs| jobs.get().into())).stack_size(STACK_BYTES);
    builder.build().map_err(crate::wording::no_threads)?.install(work)
}
