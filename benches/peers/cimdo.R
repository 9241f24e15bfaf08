# CIMDO from all 256 normal orthants, with mvtnorm. It gives the logarithms of FSI and FSF.
library(mvtnorm)
set.seed(1)
pd <- as.matrix(read.csv("pd.csv")[, -1])
returns <- as.matrix(read.csv("returns.csv")[, -1])
patterns <- as.matrix(expand.grid(rep(list(0:1), ncol(pd))))
count <- rowSums(patterns)
threshold <- qnorm(colMeans(pd), lower.tail = FALSE)

quarter <- function(t) {
  correlation <- cor(returns[t + 1:120, ])
  prior <- apply(patterns, 1, function(distress) {
    pmvnorm(ifelse(distress == 1, threshold, -Inf), ifelse(distress == 1, Inf, threshold), corr = correlation)
  })
  multipliers <- numeric(ncol(pd))
  repeat {
    posterior <- prior * exp(drop(patterns %*% multipliers))
    posterior <- posterior / sum(posterior)
    mean <- colSums(patterns * posterior)
    step <- solve(crossprod(patterns * posterior, patterns) - tcrossprod(mean), pd[t, ] - mean)
    if (max(abs(step)) < 1e-9) break
    multipliers <- multipliers + step / max(1, abs(step))
  }
  c(sum(pd[t, ]) / sum(posterior[count > 0]), sum(posterior[count > 1]))
}

seconds <- system.time(found <- t(sapply(seq_len(nrow(pd)), quarter)))[["elapsed"]]
writeLines(format(c(seconds, log(found)), digits = 17), "answer.txt")
