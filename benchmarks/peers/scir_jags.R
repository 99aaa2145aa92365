# SCIR posterior with JAGS, the sampler that Castro et al. (2020) used, as docs/models.md defines it.
# Usage: Rscript scir_jags.R DATA.csv LOCATION FIRST_DAY CONFINEMENT_DAY LAST_DAY [DRAWS_PER_CHAIN]
# Prints posterior quantiles, effective sample sizes and time.
suppressMessages(library(rjags))
args <- commandArgs(trailingOnly = TRUE)
draws <- if (length(args) > 5) as.integer(args[6]) else 10000
rows <- subset(read.csv(args[1]), location == args[2] & date >= args[3] & date <= args[5])
days <- nrow(rows)
confined <- which(rows$date == args[4])
removed <- rows$deaths + rows$recovered
active <- rows$cases - removed
flow <- c(0, diff(removed))
seen <- which(flow > 1)[1]:days

spec <- "model {
  growth <- beta - lambda
  k <- p + q
  for (i in 2:confined) { logActive[i] ~ dnorm(first + growth * (i - 1), precActive) }
  for (i in 1:(days - confined)) {
    logActive[confined + i] ~ dnorm(pivot + (beta * p / k - lambda) * i + beta * q * (1 - exp(-k * i)) / k^2, precActive)
  }
  for (i in 1:length(logRatio)) { logRatio[i] ~ dnorm(log(lambda), precFlow) }
  beta ~ dunif(0, 1); lambda ~ dunif(0, 1); p ~ dunif(0, 5); q ~ dunif(0, 5)
  precActive ~ dgamma(0.01, 0.01); precFlow ~ dgamma(0.01, 0.01)
}"
inputs <- list(logActive = log(active), first = log(active[1]), pivot = log(active[confined]),
               logRatio = log(pmax(flow[seen], 1) / active[seen]), confined = confined, days = days)
seeds <- lapply(1:3, function(s) list(.RNG.name = "base::Mersenne-Twister", .RNG.seed = s))

elapsed <- system.time({
  sampler <- jags.model(textConnection(spec), inputs, seeds, n.chains = 3, n.adapt = 5000, quiet = TRUE)
  update(sampler, 10000, progress.bar = "none")
  chains <- coda.samples(sampler, c("beta", "lambda", "p", "q", "precActive", "precFlow"), draws, progress.bar = "none")
})[["elapsed"]]

m <- as.data.frame(as.matrix(chains))
print(signif(sapply(m, quantile, c(0.025, 0.5, 0.975)), 4))
ess <- effectiveSize(chains)
print(round(ess))
cat(sprintf("peak_probability %.3f\n", mean(m$lambda * (m$p + m$q) > m$beta * m$p)))
cat(sprintf("seconds %.2f min_ess %.0f min_ess_per_second %.0f\n", elapsed, min(ess), min(ess) / elapsed))
