# A model in R: exponential smoothing by forecast::ets, from the first day above the threshold. It gives quantiles.
suppressMessages({
  library(forecast)
  library(jsonlite)
})

answer <- function(question) {
  counts <- question$values[cumsum(question$values > question$threshold) > 0]
  # One central interval for each level below the median, the widest first.
  widths <- 100 * (1 - 2 * question$levels[question$levels < 0.5])
  fit <- forecast(ets(counts), h = question$horizons, level = rev(widths))
  bound <- function(side) matrix(side, nrow = question$horizons)
  list(quantiles = cbind(bound(fit$lower)[, length(widths):1, drop = FALSE], c(fit$mean), bound(fit$upper)))
}

input <- file("stdin", open = "r")
while (length(line <- readLines(input, n = 1)) > 0) {
  reply <- tryCatch(answer(fromJSON(line)), error = function(e) list(error = conditionMessage(e)))
  writeLines(toJSON(reply, digits = NA, auto_unbox = TRUE))
  flush(stdout())
}
