//! Files in, exact numbers out.
