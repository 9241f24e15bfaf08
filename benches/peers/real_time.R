# The logit ensemble by vintage, with glm.fit. Only selected models are scored.
panel <- read.csv("panel.csv")
all <- cbind(1, as.matrix(panel[grep("^x", names(panel))]))
models <- rbind(1, 2, combn(3:ncol(all), 3))
family <- binomial()

vintage <- function(now) {
  known <- panel$period <= now - 12 & complete.cases(panel)
  x <- all[known, ]
  y <- panel$ahead[known]
  latest <- all[panel$period == now, ]
  total <- weights <- numeric(nrow(latest))
  for (model in seq_len(ncol(models))) {
    terms <- models[, model]
    fit <- suppressWarnings(glm.fit(x[, terms], y, family = family, control = list(epsilon = 1e-12)))
    if (!fit$converged || fit$rank < length(terms)) next
    z <- fit$coefficients / sqrt(diag(chol2inv(fit$R)))
    if (sum(z[-1] > qnorm(0.975)) < 3) next
    ranked <- y[order(fit$fitted.values, decreasing = TRUE)]
    usefulness <- 0.5 * max(cumsum(ranked) / sum(y) - cumsum(1 - ranked) / sum(1 - y))
    probability <- plogis(drop(latest[, terms] %*% fit$coefficients))
    total <- total + usefulness * ifelse(is.na(probability), 0, probability)
    weights <- weights + usefulness * !is.na(probability)
  }
  total / weights
}

seconds <- system.time(found <- t(sapply((4 * 2003):(4 * 2010 - 1), vintage)))[["elapsed"]]
writeLines(format(c(seconds, found[!is.na(found)]), digits = 17), "answer.txt")
