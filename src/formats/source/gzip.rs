//! Unpacking gzip, within a bound on how much a few bytes may stand for.

use std::io::{self, Read};

use flate2::read::MultiGzDecoder;

use super::Bytes;
use crate::limits::{GZIP_FREE_BYTES, MAX_GZIP_RATIO};

pub const MAGIC: &[u8] = &[0x1f, 0x8b, 0x08];

pub fn unpacked(packed: Bytes) -> Bytes {
    Box::new(Guarded { decoder: MultiGzDecoder::new(packed.take(u64::MAX)), unpacked: 0 })
}

struct Guarded {
    /// `Take` counts the packed bytes.
    decoder: MultiGzDecoder<io::Take<Bytes>>,
    unpacked: u64,
}

impl Read for Guarded {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let read = self.decoder.read(buffer).map_err(|error| {
            io::Error::new(error.kind(), format!("the gzip data is damaged or cut short: {error}"))
        })?;
        self.unpacked += read as u64;
        let packed = u64::MAX - self.decoder.get_ref().limit();
        if self.unpacked > GZIP_FREE_BYTES + MAX_GZIP_RATIO * packed {
            return Err(io::Error::other(format!(
                "the gzip data unpacks to more than {MAX_GZIP_RATIO} times its size, \
                 which is the limit; unpack it first if that is right"
            )));
        }
        Ok(read)
    }
}
