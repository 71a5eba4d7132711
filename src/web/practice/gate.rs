//! The limits on requests. With them, memory is bounded by the places in the queue and the budgets of the jobs.

use std::sync::Arc;
use std::time::Duration;

use axum::body::{Body, HttpBody, to_bytes};
use axum::http::StatusCode;
use tokio::sync::Semaphore;
use tokio::time::timeout;

use crate::reading::limits::{CONTAINER_BYTES, MIB};
use crate::wording::{self as say, Message};

const PLACES_IN_QUEUE: usize = 256;
const PLACES_FOR_DOCUMENTS: usize = 12;
/// For an answer to arrive, and again for a turn.
const PATIENCE: Duration = Duration::from_secs(10);

pub(super) struct Gate {
    places: Semaphore,
    turns: Arc<Semaphore>,
    body_mib: usize,
    upload_time: Duration,
}

impl Gate {
    pub fn new(jobs: usize) -> Self {
        let turns = Arc::new(Semaphore::new(jobs));
        Self { places: Semaphore::new(PLACES_IN_QUEUE), turns, body_mib: 1, upload_time: PATIENCE }
    }

    /// A shorter queue for larger bodies, before the same turns.
    pub fn for_documents(&self) -> Self {
        let (places, turns) = (Semaphore::new(PLACES_FOR_DOCUMENTS), Arc::clone(&self.turns));
        Self { places, turns, body_mib: CONTAINER_BYTES / MIB, upload_time: 6 * PATIENCE }
    }

    /// Reads a body and works on it, in the order of arrival.
    pub async fn pass<T: Send + 'static>(
        &self,
        body: Body,
        work: impl FnOnce(&[u8]) -> T + Send + 'static,
    ) -> Result<T, (StatusCode, Message)> {
        let busy = || (StatusCode::SERVICE_UNAVAILABLE, say::too_busy());
        let too_large = || (StatusCode::PAYLOAD_TOO_LARGE, say::body_too_large(self.body_mib));
        let place = self.places.try_acquire();
        if place.is_err() || body.size_hint().lower() > (self.body_mib * MIB) as u64 {
            // A client that is still sending would see a broken connection instead of the refusal.
            let _ = timeout(self.upload_time, discard(body)).await;
            return Err(if place.is_err() { busy() } else { too_large() });
        }
        let bytes = timeout(self.upload_time, to_bytes(body, self.body_mib * MIB)).await;
        let bytes = bytes.map_err(|_| (StatusCode::REQUEST_TIMEOUT, say::body_too_slow()))?.map_err(|_| too_large())?;
        let turn = timeout(PATIENCE, Arc::clone(&self.turns).acquire_owned()).await.map_err(|_| busy())?;
        // The turn goes with the work, which runs on even if the client leaves.
        let job = tokio::task::spawn_blocking(move || (work(&bytes), turn).0);
        job.await.map_err(|_| (StatusCode::INTERNAL_SERVER_ERROR, say::internal_error()))
    }
}

async fn discard(mut body: Body) {
    while let Some(Ok(_)) = std::future::poll_fn(|context| std::pin::Pin::new(&mut body).poll_frame(context)).await {}
}
