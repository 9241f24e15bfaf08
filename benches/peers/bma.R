# Every model of 20 candidates under Zellner's prior, with BMS.
library(BMS)
data <- cbind(y = read.csv("y.csv")[, 2], read.csv("x.csv")[, -1])
seconds <- system.time(
  fit <- bms(data, mcmc = "enumerate", g = "UIP", mprior = "uniform", nmodel = 500, user.int = FALSE)
)[["elapsed"]]
writeLines(format(c(seconds, coef(fit, order.by.pip = FALSE)[, "PIP"]), digits = 17), "answer.txt")
