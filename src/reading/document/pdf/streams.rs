//! The PDF crate unpacks streams without a limit, so each is checked or unpacked here first.

use std::io::Read;

use hayro_font::hayro_syntax::Filter;
use hayro_font::hayro_syntax::object::{Dict, Stream};
use memchr::memmem;

use crate::reading::limits;

/// Each stream must be a picture, which is never unpacked, or plain, or deflated once and all within a limit.
pub(super) fn are_tame(bytes: &[u8]) -> bool {
    let mut allowance = limits::UNPACKED_BYTES as u64;
    let mut previous = 0;
    let mut starts = memmem::find_iter(bytes, "stream").filter(|&at| !bytes[..at].ends_with(b"end"));
    let mut decoder = flate2::bufread::ZlibDecoder::new(&[][..]);
    memmem::find(bytes, b"/Encrypt").is_none()
        && starts.all(|at| {
            let before = &bytes[std::mem::replace(&mut previous, at)..at];
            let dictionary = spelled_out(&before[memmem::rfind(before, b" obj").unwrap_or(0)..]);
            let holds_objects = dictionary.contains("/First") || dictionary.contains("/W[");
            match dictionary.matches("Decode").count() - dictionary.matches("/Decode").count() {
                _ if dictionary.contains("/Subtype/Image") && !holds_objects => true,
                _ if bytes[at + "stream".len()..].trim_ascii_start().starts_with(b"endstream") => true,
                // The crate takes `/F` for `/Filter`.
                _ if dictionary.contains("/F/Fl") || dictionary.contains("/F[") || dictionary.contains("/F/LZW") => {
                    false
                }
                0 => !dictionary.contains("/Filter"),
                // The preview of a page.
                1 if dictionary.contains("/Filter/DCTDecode") || dictionary.contains("/Filter[/DCTDecode]") => true,
                1 if dictionary.contains("/Filter/FlateDecode") || dictionary.contains("/Filter[/FlateDecode]") => {
                    decoder.reset(bytes[at + "stream".len()..].trim_ascii_start());
                    let mut unpacked = decoder.by_ref().take(allowance);
                    let is_sound = std::io::copy(&mut unpacked, &mut std::io::sink()).is_ok();
                    allowance = unpacked.limit();
                    is_sound && allowance > 0
                }
                _ => false,
            }
        })
}

/// A dictionary without blanks, and with `#20` and the like resolved.
fn spelled_out(dictionary: &[u8]) -> String {
    let text = String::from_utf8_lossy(dictionary).replace(|c: char| c.is_whitespace(), "");
    let resolved = text.split('#').enumerate().map(|(index, piece)| {
        let code = piece.split_at_checked(2).and_then(|(code, rest)| Some((u8::from_str_radix(code, 16).ok()?, rest)));
        code.filter(|_| index > 0).map_or(piece.to_owned(), |(byte, rest)| format!("{}{rest}", char::from(byte)))
    });
    resolved.collect()
}

pub(super) fn is_picture(stream: &Stream) -> bool {
    spelled_out(stream.dict().data()).contains("/Subtype/Image")
}

/// Appends the content of a page, a form or a font's map, paid from `allowance`.
pub(super) fn unpack(stream: &Stream, allowance: &mut usize, content: &mut Vec<u8>) -> Option<()> {
    let (packed, before) = (stream.raw_data(), content.len());
    let parameters = stream.dict().get::<Dict>("DecodeParms");
    let parameters = parameters.or_else(|| stream.dict().get::<Vec<Dict>>("DecodeParms")?.pop());
    match stream.filters()[..] {
        _ if packed.trim_ascii().is_empty() => 0,
        _ if parameters.and_then(|it| it.get::<u8>("Predictor")) > Some(1) => return None,
        [] => packed.take(*allowance as u64).read_to_end(content).ok()?,
        [Filter::FlateDecode] => {
            let read = flate2::bufread::ZlibDecoder::new(&packed[..]).take(*allowance as u64).read_to_end(content);
            // What was unpacked before a fault is paid for too.
            read.inspect_err(|_| *allowance = allowance.saturating_sub(content.len() - before)).ok()?
        }
        _ => return None,
    };
    *allowance = allowance.saturating_sub(content.len() - before);
    content.push(b'\n');
    (*allowance > 0).then_some(())
}
