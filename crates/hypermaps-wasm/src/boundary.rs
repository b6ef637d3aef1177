//! What every call shares: the session, conversion, refusals and progress.

use std::cell::RefCell;

use hypermaps::Progress;
use hypermaps_site::Session;
use js_sys::{ArrayBuffer, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::DedicatedWorkerGlobalScope;

/// A plain value, or a thrown `Error` named "Refusal" whose message can be shown as it is.
pub type Answer<T> = Result<Ts<T>, JsValue>;

thread_local! {
    static SESSION: RefCell<Session> = RefCell::default();
}

pub fn run<Request, Response>(
    request: Request,
    work: impl FnOnce(&mut Session, Request, Progress) -> hypermaps::Result<Response>,
) -> Result<Response, JsValue> {
    SESSION.with_borrow_mut(|session| work(session, request, &mut progress()).map_err(refusal))
}

/// Exports calls that take one plain value and give one back.
#[macro_export]
macro_rules! calls {
    ($($name:ident($request:ty) -> $response:ty = $work:expr;)*) => {$(
        #[wasm_bindgen]
        pub fn $name(request: Ts<$request>) -> Answer<$response> {
            write(&run(read(request)?, $work)?)
        }
    )*};
}

pub fn read<T: Tsify + DeserializeOwned>(request: Ts<T>) -> Result<T, JsValue> {
    serde_wasm_bindgen::from_value(request.js_value())
        .map_err(|error| refusal(error.to_string().trim_start_matches("Error: ")))
}

pub fn write<T: Tsify + Serialize>(response: &T) -> Answer<T> {
    let serializer = serde_wasm_bindgen::Serializer::new().serialize_maps_as_objects(true);
    Ok(Ts::new_unchecked(response.serialize(&serializer)?))
}

/// A copy of `bytes` in `buffer`, or in a new buffer with room to spare if that one is too small.
pub fn write_bytes(bytes: &[u8], mut buffer: ArrayBuffer) -> Uint8Array {
    let length = bytes.len() as u32;
    if buffer.byte_length() < length {
        buffer = ArrayBuffer::new(length + length / 2);
    }
    let copy = Uint8Array::new_with_byte_offset_and_length(&buffer, 0, length);
    copy.copy_from(bytes);
    copy
}

pub fn refusal(reason: impl ToString) -> JsValue {
    let error = js_sys::Error::new(&reason.to_string());
    error.set_name("Refusal");
    error.into()
}

/// A [`hypermaps::Progress`] callback that posts the fraction to the page. Outside a worker it is silent.
fn progress() -> impl FnMut(f64) {
    const INTERVAL_MS: f64 = 80.0;
    let worker = js_sys::global()
        .dyn_into::<DedicatedWorkerGlobalScope>()
        .ok();
    let mut last_post = js_sys::Date::now();
    move |fraction| {
        let now = js_sys::Date::now();
        if let Some(worker) = &worker
            && now - last_post >= INTERVAL_MS
        {
            last_post = now;
            // A lost progress report harms no result.
            let _ = worker.post_message(&fraction.into());
        }
    }
}

#[wasm_bindgen(start)]
fn log_panics() {
    std::panic::set_hook(Box::new(|panic| {
        web_sys::console::error_1(&panic.to_string().into())
    }));
}
