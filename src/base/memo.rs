//! Costly steps within a model, kept under a digest of their inputs for runs that would repeat them.

use std::any::Any;
use std::collections::VecDeque;
use std::sync::{Arc, Mutex, PoisonError};

/// The SHA-256 of everything that a step's result depends on.
pub type Digest = [u8; 32];

struct Entry {
    inputs: Digest,
    result: Arc<dyn Any + Send + Sync>,
    bytes: u64,
}

/// By default it keeps nothing.
#[derive(Default)]
pub struct Memo {
    oldest_first: Mutex<VecDeque<Entry>>,
    capacity: u64,
}

impl Memo {
    pub fn with_capacity(capacity: u64) -> Self {
        Self {
            oldest_first: Mutex::default(),
            capacity,
        }
    }

    /// The result of a step that takes about so many `bytes`, or nothing if there is no room to keep it.
    /// Two threads may compute the same result, since waiting for each other could block both.
    pub fn shared<T: Any + Send + Sync>(
        &self,
        bytes: u64,
        inputs: impl FnOnce() -> Digest,
        compute: impl FnOnce() -> T,
    ) -> Option<Arc<T>> {
        if bytes >= self.capacity {
            return None;
        }
        let inputs = inputs();
        let lock = || {
            self.oldest_first
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
        };
        if let Some(known) = lock().iter().find(|entry| entry.inputs == inputs) {
            return known.result.clone().downcast().ok();
        }
        let result = Arc::new(compute());
        let mut entries = lock();
        entries.push_back(Entry {
            inputs,
            result: result.clone(),
            bytes,
        });
        while entries.iter().map(|entry| entry.bytes).sum::<u64>() > self.capacity {
            entries.pop_front();
        }
        Some(result)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_step_is_computed_again_only_once_it_has_made_room() {
        let memo = Memo::with_capacity(25);
        let ask = |inputs: u8, fresh: i32| *memo.shared(10, || [inputs; 32], || fresh).unwrap();
        assert_eq!(
            [ask(0, 1), ask(1, 2), ask(0, 3), ask(2, 4), ask(0, 5)],
            [1, 2, 1, 4, 5]
        );
        assert_eq!(memo.shared(30, || [9; 32], || 1), None);
    }
}
