//! The values of a Linux audit log: timestamps and `key=value` pairs.

#[derive(Clone, Copy)]
pub struct Stamp {
    pub seconds: u64,
    pub millis: u16,
    pub serial: u32,
}

#[inline]
pub fn mix_stamp(sum: u64, Stamp { seconds, millis, serial }: Stamp) -> u64 {
    sum.rotate_left(5) ^ (seconds + u64::from(millis) + u64::from(serial))
}

#[inline]
pub fn mix_pair(sum: u64, key: &str, value: &str) -> u64 {
    sum.rotate_left(5) ^ (key.len() + (value.len() << 16)) as u64
}
