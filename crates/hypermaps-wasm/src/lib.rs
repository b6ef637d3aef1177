//! The WebAssembly boundary, which every module shares: the session, conversion, refusals and progress.
//!
//! It exports no call. A module holds only the code that its own calls reach, and a call here would be in all of them.

use std::cell::RefCell;

use hypermaps::Progress;
use hypermaps::table::TablePart;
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

/// Answers a request with a method of the session.
pub fn answer<Request: Tsify + DeserializeOwned, Response: Tsify + Serialize>(
    request: Ts<Request>,
    work: impl FnOnce(&mut Session, Request, Progress) -> hypermaps::Result<Response>,
) -> Answer<Response> {
    let response = run(read(request)?, work)?;
    write(&response)
}

/// Does some work with the session, for a call whose answer is bytes or numbers.
pub fn run<Request, Response>(
    request: Request,
    work: impl FnOnce(&mut Session, Request, Progress) -> hypermaps::Result<Response>,
) -> Result<Response, JsValue> {
    let result = SESSION.with_borrow_mut(|session| work(session, request, &mut progress()));
    result.map_err(refusal)
}

/// Hands over a result, or throws its error as a refusal.
pub fn reply<T: Tsify + Serialize>(result: hypermaps::Result<T>) -> Answer<T> {
    write(&result.map_err(refusal)?)
}

/// The Rust value of a request. One of the wrong shape is refused.
pub fn read<T: Tsify + DeserializeOwned>(request: Ts<T>) -> Result<T, JsValue> {
    serde_wasm_bindgen::from_value(request.js_value())
        .map_err(|error| refusal(error.to_string().trim_start_matches("Error: ")))
}

/// The JavaScript value of a response.
pub fn write<T: Tsify + Serialize>(response: &T) -> Answer<T> {
    let serializer = serde_wasm_bindgen::Serializer::new().serialize_maps_as_objects(true);
    Ok(Ts::new_unchecked(response.serialize(&serializer)?))
}

/// A stretch of a file, and what a user should know about it.
#[derive(Serialize, Tsify)]
pub struct FilePart {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint8Array<ArrayBuffer>")]
    text: Uint8Array,
    warnings: Vec<String>,
}

/// Hands over a part of a table, with its text in `buffer` if that has room.
pub fn write_part(part: &TablePart, buffer: ArrayBuffer) -> Answer<FilePart> {
    write(&FilePart {
        text: copy_into(&part.text, buffer),
        warnings: part.warnings.iter().map(ToString::to_string).collect(),
    })
}

/// A copy of `bytes` in `buffer`, or in a new buffer with room to spare if that one is too small.
fn copy_into(bytes: &[u8], mut buffer: ArrayBuffer) -> Uint8Array {
    let length = bytes.len() as u32;
    if buffer.byte_length() < length {
        buffer = ArrayBuffer::new(length + length / 2);
    }
    let copy = Uint8Array::new_with_byte_offset_and_length(&buffer, 0, length);
    copy.copy_from(bytes);
    copy
}

/// The error that tells the page that asking again would not help.
pub fn refusal(reason: impl ToString) -> JsValue {
    let error = js_sys::Error::new(&reason.to_string());
    error.set_name("Refusal");
    error.into()
}

/// A [`hypermaps::Progress`] callback that posts the fraction to the page. Outside a worker it is silent.
pub fn progress() -> impl FnMut(f64) {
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
