//! What all servers share.

use std::io;

use axum::Router;
use axum::http::{HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use axum::routing::{MethodRouter, get};
use serde_json::json;

const STACK_BYTES: usize = 16 << 20;

/// Serves until the process ends. Replies that bring no policy of their own get `policy`.
pub(super) fn serve(
    listener: std::net::TcpListener,
    router: Router,
    policy: &'static str,
    threads: usize,
) -> io::Result<()> {
    let secured = move |mut response: Response| async move {
        let headers = [
            (header::CONTENT_SECURITY_POLICY, policy),
            (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
            (header::REFERRER_POLICY, "no-referrer"),
            (header::CACHE_CONTROL, "no-store"),
        ];
        for (name, value) in headers {
            response.headers_mut().entry(name).or_insert(HeaderValue::from_static(value));
        }
        response
    };
    let router = router.layer(axum::middleware::map_response(secured));
    listener.set_nonblocking(true)?;
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .max_blocking_threads(threads)
        .thread_stack_size(STACK_BYTES)
        .build()?;
    runtime.block_on(async { axum::serve(tokio::net::TcpListener::from_std(listener)?, router).await })
}

pub(super) const CSS: &str = "text/css; charset=utf-8";
pub(super) const JAVASCRIPT: &str = "text/javascript; charset=utf-8";

pub(super) fn asset<S: Clone + Send + Sync + 'static>(
    media_type: &'static str,
    content: &'static str,
) -> MethodRouter<S> {
    get(([(header::CONTENT_TYPE, media_type)], content))
}

#[derive(Clone)]
pub(super) struct Refusal(pub StatusCode, pub String);

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let retry = [StatusCode::SERVICE_UNAVAILABLE, StatusCode::TOO_MANY_REQUESTS]
            .contains(&self.0)
            .then_some([(header::RETRY_AFTER, "1")]);
        (self.0, retry, axum::Json(json!({ "error": self.1 }))).into_response()
    }
}
