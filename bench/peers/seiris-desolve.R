library(deSolve)
compiled <- dyn.load(commandArgs(trailingOnly = TRUE)[1])
days <- 0:120

per <- function(size) if (size == 0) 0 else 1 / size

solve_draw <- function(row, tolerance) {
  share <- row[2]
  nq <- share * row[1]
  nc <- row[1] - nq
  onset <- 1 / row[9]
  rates <- c(per(nq), per(nc), row[5], row[6], 1 / row[3], row[4], row[8],
             onset, row[7] * onset, (1 - row[7]) * onset, 1 / row[10:13])
  start <- c(nq - share, share, 0, 0, nc - (1 - share), 1 - share, 0, 0)
  y <- lsoda(start, days, "derivatives", rates, rtol = tolerance, atol = tolerance,
             hmax = 0, dllname = compiled[["name"]], initfunc = "initialise")
  reported <- y[, 4] + y[, 8]
  c(reported + y[, 5] + y[, 9], reported)
}

orders <- file("stdin", "r")
while (length(order <- readLines(orders, 1)) > 0) {
  words <- strsplit(order, " ")[[1]]
  tolerance <- as.numeric(words[1])
  rows <- matrix(readBin(words[2], "double", file.size(words[2]) / 8), nrow = 13)
  began <- Sys.time()
  results <- apply(rows, 2, solve_draw, tolerance)
  seconds <- as.numeric(Sys.time() - began, units = "secs")
  writeBin(as.vector(results), words[3])
  cat(seconds, "\n")
}
