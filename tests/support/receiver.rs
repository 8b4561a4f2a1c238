use std::sync::atomic::AtomicU16;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::{Arc, Mutex};

use axum::Router;
use axum::http::{HeaderMap, StatusCode};
use serde_json::Value;
use tokio::net::TcpListener;

/// A webhook receiver on loopback.
pub struct Receiver {
    pub url: String,
    /// What it answers. With 0 it never does.
    pub status: AtomicU16,
    requests: Mutex<Vec<(HeaderMap, Value)>>,
}

impl Receiver {
    pub async fn answering(status: u16) -> Arc<Self> {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let url = format!("http://{}/hook", listener.local_addr().unwrap());
        let receiver = Arc::new(Self { url, status: status.into(), requests: Mutex::default() });
        let shared = receiver.clone();
        let handle = async move |headers: HeaderMap, body: String| {
            let status = StatusCode::from_u16(shared.status.load(SeqCst));
            shared.requests.lock().unwrap().push((headers, body.parse().unwrap_or_default()));
            let Ok(status) = status else { return std::future::pending().await };
            let retry_after = if status == StatusCode::TOO_MANY_REQUESTS { "7200" } else { "0" };
            (status, [("location", "/elsewhere"), ("retry-after", retry_after)])
        };
        tokio::spawn(axum::serve(listener, Router::new().fallback(handle)).into_future());
        receiver
    }

    pub fn requests(&self) -> Vec<(HeaderMap, Value)> {
        self.requests.lock().unwrap().clone()
    }

    /// In order, each once.
    pub fn sequences(&self) -> Vec<i64> {
        let requests = self.requests.lock().unwrap();
        let sequences = requests.iter().filter_map(|(_, body)| body["sequence"].as_str()?.parse().ok());
        std::collections::BTreeSet::from_iter(sequences).into_iter().collect()
    }
}
