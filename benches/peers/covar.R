# CoVaR's three quantile regressions for each firm, with quantreg's exact method.
library(quantreg)
firms <- read.csv("returns.csv")[-1, -1]
market <- read.csv("market.csv")
state <- cbind(1, as.matrix(market[-nrow(market), c("s0", "s1", "s2", "s3")]))
system <- market$market[-1]
one <- function(firm) {
  c(
    rq.fit(state, firm, 0.05)$coefficients,
    rq.fit(state, firm, 0.5)$coefficients,
    rq.fit(cbind(1, firm, state[, -1]), system, 0.05)$coefficients
  )
}
seconds <- system.time(estimates <- unlist(lapply(firms, one)))[["elapsed"]]
writeLines(format(c(seconds, estimates), digits = 17), "answer.txt")
