//! Maps and sets for very many keys. They keep the order of insertion, so the hash decides only how long a search takes.

use foldhash::fast::RandomState;
use indexmap::{IndexMap, IndexSet};

pub type QuickMap<K, V> = IndexMap<K, V, RandomState>;
pub type QuickSet<T> = IndexSet<T, RandomState>;
