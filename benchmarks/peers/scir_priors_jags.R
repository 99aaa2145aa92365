# The SCIR posterior under several priors, with R0, both sigmas and the next day's removals: reference/scir-priors.csv.
# Usage: Rscript scir_priors_jags.R scenarios/data/first-wave.csv
suppressMessages(library(rjags))
rows <- subset(read.csv(commandArgs(trailingOnly = TRUE)[1]), location == "Italy" & date >= "2020-02-23" & date <= "2020-03-16")
days <- nrow(rows)
confined <- which(rows$date == "2020-03-09")
removed <- rows$deaths + rows$recovered
active <- rows$cases - removed
flow <- c(0, diff(removed))
seen <- which(flow > 1)[1]:days

spec <- "model {
  k <- p + q
  for (i in 2:confined) { logActive[i] ~ dnorm(first + (beta - lambda) * (i - 1), precActive) }
  for (i in 1:(days + 1 - confined)) {
    logActive[confined + i] ~ dnorm(pivot + (beta * p / k - lambda) * i + beta * q * (1 - exp(-k * i)) / k^2, precActive)
  }
  for (i in 1:length(logRatio)) { logRatio[i] ~ dnorm(log(lambda), precFlow) }
  removals ~ dlnorm(log(lambda) + logActive[days + 1], precFlow)
  beta ~ dunif(0, prior[1]); lambda ~ dunif(0, prior[2]); p ~ dunif(0, prior[3]); q ~ dunif(0, prior[4])
  precActive ~ dgamma(prior[5], prior[6]); precFlow ~ dgamma(prior[5], prior[6])
  R0 <- beta / lambda; sigma_I <- 1 / sqrt(precActive); sigma_X <- 1 / sqrt(precFlow)
}"
# The limits of beta, lambda, p and q, and the precisions' shape and rate.
priors <- list(published = c(1, 1, 5, 5, 0.01, 0.01), narrow = c(0.3, 0.025, 0.5, 0.15, 0.01, 0.01),
               wide = c(5, 5, 3, 20, 0.01, 0.01), noisy = c(1, 1, 5, 5, 10, 2))
# From the middle of a wide prior a chain can stay for good on the ridge where beta is close to lambda.
seeds <- lapply(1:3, function(s) list(beta = 0.25, lambda = 0.02, .RNG.name = "base::Mersenne-Twister", .RNG.seed = s))

cat("priors,parameter,q025,median,q975\n")
for (name in names(priors)) {
  inputs <- list(logActive = c(log(active), NA), first = log(active[1]), pivot = log(active[confined]), days = days,
                 logRatio = log(pmax(flow[seen], 1) / active[seen]), confined = confined, prior = priors[[name]])
  sampler <- jags.model(textConnection(spec), inputs, seeds, n.chains = 3, n.adapt = 5000, quiet = TRUE)
  update(sampler, 10000, progress.bar = "none")
  wanted <- c("beta", "lambda", "p", "q", "R0", "sigma_I", "sigma_X", "removals")
  draws <- as.matrix(coda.samples(sampler, wanted, 100000, progress.bar = "none"))
  for (parameter in wanted) {
    cat(name, parameter, signif(quantile(draws[, parameter], c(0.025, 0.5, 0.975)), 4), sep = ",")
    cat("\n")
  }
}
