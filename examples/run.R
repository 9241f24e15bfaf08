# Runs a spec from R, and reads a result. It needs `macropru` on the PATH, and the package jsonlite.
macropru <- function(spec, ...) {
  printed <- suppressWarnings(system2("macropru", shQuote(c("run", spec, "--json", ...)), stdout = TRUE))
  run <- jsonlite::fromJSON(paste(printed, collapse = "\n"))
  if (run$status == "error") stop(paste(run$diagnostics$message, collapse = "\n"))
  for (text in c(run$warnings, sprintf("check failed: %s", run$checks$check[run$checks$passed == FALSE]))) warning(text)
  run
}
run <- macropru("early-warning.yaml", "--set", "mu=0.6")
print(run$numbers$warning.auroc)
probability <- read.csv(run$tables$warning.probability, na.strings = "", colClasses = c(entity = "character"))
