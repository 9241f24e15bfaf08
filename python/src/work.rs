//! Work on other threads, while the calling one watches for Ctrl-C and shows progress.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use macropru::{Error, Observer, Progress};
use pyo3::exceptions::{PyOSError, PyRuntimeError};
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

/// Between two looks at Python's signals.
const PAUSE: Duration = Duration::from_millis(50);
/// How long an interrupted call waits for its work to stop. A step that takes longer ends in the background.
const GRACE: Duration = Duration::from_secs(1);
/// As much as the command gives its threads.
const STACK_BYTES: usize = 64 << 20;

/// A `macropru.Error` with the diagnostics.
pub fn raised(py: Python, error: &Error) -> PyErr {
    py.import("macropru._diagnostics")
        .and_then(|module| module.call_method1("error_from", (error.to_string(), error.json())))
        .map_or_else(|failed| failed, PyErr::from_value)
}

#[derive(Clone, Copy)]
struct Count {
    done: u64,
    total: u64,
}

/// What the working threads and the calling one share.
#[derive(Default)]
struct Board {
    is_cancelled: AtomicBool,
    /// What has not been shown yet, by model and unit.
    news: Mutex<BTreeMap<(String, String), Count>>,
}

impl Observer for Board {
    fn progress(&self, progress: Progress<'_>) {
        let Progress { done, total, .. } = progress;
        let mut news = self.news.lock().unwrap_or_else(PoisonError::into_inner);
        let task = (progress.model.to_owned(), progress.unit.to_owned());
        let count = news.entry(task).or_insert(Count { done, total });
        count.done = count.done.max(done);
    }

    fn is_cancelled(&self) -> bool {
        self.is_cancelled.load(Ordering::Relaxed)
    }
}

/// How a call does its work.
#[pyclass(frozen)]
pub struct Worker {
    /// 0 for one on each core.
    threads: usize,
    /// Called with a model, a unit, how many are done, and of how many.
    show: Option<Py<PyAny>>,
}

#[pymethods]
impl Worker {
    #[new]
    fn new(threads: usize, show: Option<Py<PyAny>>) -> Self {
        Self { threads, show }
    }
}

impl Worker {
    /// Each call has a pool of its own. A lasting one would have no threads in a process that `multiprocessing` forks.
    fn pool(&self) -> PyResult<ThreadPool> {
        ThreadPoolBuilder::new()
            .num_threads(self.threads)
            .stack_size(STACK_BYTES)
            .build()
            .map_err(|error| PyOSError::new_err(format!("cannot start threads: {error}")))
    }

    fn show_news(&self, py: Python, board: &Board) -> PyResult<()> {
        let news = std::mem::take(&mut *board.news.lock().unwrap_or_else(PoisonError::into_inner));
        if let Some(show) = &self.show {
            for ((model, unit), count) in news {
                show.call1(py, (model, unit, count.done, count.total))?;
            }
        }
        Ok(())
    }

    /// Does work that is not to be stopped halfway, without the interpreter's lock.
    pub fn finish<T: Send>(
        &self,
        py: Python,
        work: impl FnOnce() -> Result<T, Error> + Send,
    ) -> PyResult<T> {
        let pool = self.pool()?;
        py.detach(|| pool.install(work))
            .map_err(|error| raised(py, &error))
    }

    /// Does work without the interpreter's lock. Ctrl-C, or an exception from showing progress, cancels it.
    pub fn follow<T: Send + 'static>(
        &self,
        py: Python,
        work: impl FnOnce(&dyn Observer) -> Result<Option<T>, Error> + Send + 'static,
    ) -> PyResult<T> {
        let pool = self.pool()?;
        let board = Arc::new(Board::default());
        let (sender, receiver) = mpsc::channel();
        let observer = board.clone();
        std::thread::Builder::new().spawn(move || {
            // Nobody listens if the call was interrupted.
            let _ = sender.send(pool.install(|| work(&*observer)));
        })?;
        let receiver = Mutex::new(receiver);
        let wait = |time: Duration| {
            py.detach(|| {
                let receiver = receiver.lock().unwrap_or_else(PoisonError::into_inner);
                receiver.recv_timeout(time)
            })
        };
        loop {
            let answer = wait(PAUSE);
            if let Err(exception) = py.check_signals().and_then(|()| self.show_news(py, &board)) {
                board.is_cancelled.store(true, Ordering::Relaxed);
                let _ = wait(GRACE);
                return Err(exception);
            }
            match answer {
                Ok(Ok(Some(result))) => return Ok(result),
                Ok(Err(error)) => return Err(raised(py, &error)),
                Err(RecvTimeoutError::Timeout) => {}
                Ok(Ok(None)) | Err(RecvTimeoutError::Disconnected) => {
                    return Err(PyRuntimeError::new_err(
                        "the engine stopped without an answer, which is a fault of macropru",
                    ));
                }
            }
        }
    }
}
