/* Dormand-Prince 5(4) with its interpolant, written out for seiris, one draw at a time. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "seiris.h"

enum { PARAMETERS = 13, DAYS = 120, LENGTH = DAYS + 1 };

#define EACH for (int i = 0; i < STATES; i++)

/* 0.9 error^(-1/5) by the error's binary exponent, which is much faster than pow. */
enum { LEAST_EXPONENT = -12, MOST_EXPONENT = 9 };
static double factors[MOST_EXPONENT - LEAST_EXPONENT + 1];

static inline double factor_for(double error) {
  union { double value; long long bits; } parts = { error };
  int exponent = (int)(parts.bits >> 52) - 1023;
  if (exponent < LEAST_EXPONENT) exponent = LEAST_EXPONENT;
  if (exponent > MOST_EXPONENT) exponent = MOST_EXPONENT;
  return factors[exponent - LEAST_EXPONENT];
}

static inline double larger(double a, double b) { return a > b ? a : b; }

static void solve(const double *row, double tolerance, double *infected, double *reported) {
  double share = row[1], nq = share * row[0], nc = row[0] - nq, alpha = row[6], onset = 1 / row[8];
  const Rates p = {
    nq ? 1 / nq : 0, nc ? 1 / nc : 0, row[4], row[5], 1 / row[2], row[3], row[7],
    onset, alpha * onset, (1 - alpha) * onset, 1 / row[9], 1 / row[10], 1 / row[11], 1 / row[12],
  };
  double y[STATES] = { nq - share, share, 0, 0, nc - (1 - share), 1 - share, 0, 0 };
  double k1[STATES], k2[STATES], k3[STATES], k4[STATES], k5[STATES], k6[STATES], k7[STATES];
  double z[STATES], errors[STATES], t = 0, h = 0.25;
  int day = 0;
  seiris(&p, y, k1);
  while (day <= DAYS) {
    EACH z[i] = y[i] + h / 5 * k1[i];
    seiris(&p, z, k2);
    EACH z[i] = y[i] + h * (3. / 40 * k1[i] + 9. / 40 * k2[i]);
    seiris(&p, z, k3);
    EACH z[i] = y[i] + h * (44. / 45 * k1[i] - 56. / 15 * k2[i] + 32. / 9 * k3[i]);
    seiris(&p, z, k4);
    EACH z[i] = y[i] + h * (19372. / 6561 * k1[i] - 25360. / 2187 * k2[i] +
                            64448. / 6561 * k3[i] - 212. / 729 * k4[i]);
    seiris(&p, z, k5);
    EACH z[i] = y[i] + h * (9017. / 3168 * k1[i] - 355. / 33 * k2[i] + 46732. / 5247 * k3[i] +
                            49. / 176 * k4[i] - 5103. / 18656 * k5[i]);
    seiris(&p, z, k6);
    EACH z[i] = y[i] + h * (35. / 384 * k1[i] + 500. / 1113 * k3[i] + 125. / 192 * k4[i] -
                            2187. / 6784 * k5[i] + 11. / 84 * k6[i]);
    seiris(&p, z, k7);
    EACH errors[i] = fabs(h * (71. / 57600 * k1[i] - 71. / 16695 * k3[i] + 71. / 1920 * k4[i] -
                               17253. / 339200 * k5[i] + 22. / 525 * k6[i] - k7[i] / 40)) /
                     (tolerance * (1 + larger(fabs(y[i]), fabs(z[i]))));
    double error = 0;
    EACH error = larger(error, errors[i]);
    if (error <= 1) {
      /* Both outputs are sums of compartments, so each has one polynomial. */
      double terms[5][STATES], all[5], told[5];
      EACH {
        double change = z[i] - y[i], bend = h * k1[i] - change;
        terms[0][i] = y[i];
        terms[1][i] = change;
        terms[2][i] = bend;
        terms[3][i] = change - h * k7[i] - bend;
        terms[4][i] = h * (-12715105075. / 11282082432 * k1[i] + 87487479700. / 32700410799 * k3[i] -
                           10690763975. / 1880347072 * k4[i] + 701980252875. / 199316789632 * k5[i] -
                           1453857185. / 822651844 * k6[i] + 69997945. / 29380423 * k7[i]);
      }
      for (int n = 0; n < 5; n++) {
        told[n] = terms[n][IRQ] + terms[n][IRC];
        all[n] = told[n] + terms[n][INQ] + terms[n][INC];
      }
      double per_day = 1 / h;
      for (; day <= DAYS && day <= t + h; day++) {
        double s = (day - t) * per_day, r = 1 - s;
        infected[day] = all[0] + s * (all[1] + r * (all[2] + s * (all[3] + r * all[4])));
        reported[day] = told[0] + s * (told[1] + r * (told[2] + s * (told[3] + r * told[4])));
      }
      EACH y[i] = z[i], k1[i] = k7[i];
      t += h;
    }
    h *= factor_for(error);
  }
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

int main(void) {
  for (int exponent = LEAST_EXPONENT; exponent <= MOST_EXPONENT; exponent++)
    factors[exponent - LEAST_EXPONENT] = 0.9 * pow(2, -(exponent + 0.5) / 5);

  double tolerance;
  char rows_name[256], results_name[256];
  while (scanf("%lf %255s %255s", &tolerance, rows_name, results_name) == 3) {
    FILE *file = fopen(rows_name, "rb");
    fseek(file, 0, SEEK_END);
    size_t draws = ftell(file) / (PARAMETERS * sizeof(double)), size = draws * 2 * LENGTH;
    rewind(file);
    double *rows = malloc(draws * PARAMETERS * sizeof(double));
    double *results = malloc(size * sizeof(double));
    if (fread(rows, PARAMETERS * sizeof(double), draws, file) != draws) return 1;
    fclose(file);
    /* Touches the pages, so that their faults are not timed. */
    for (size_t i = 0; i < size; i++) results[i] = NAN;

    double began = now();
    for (size_t draw = 0; draw < draws; draw++) {
      double *into = results + draw * 2 * LENGTH;
      solve(rows + draw * PARAMETERS, tolerance, into, into + LENGTH);
    }
    double seconds = now() - began;

    file = fopen(results_name, "wb");
    fwrite(results, sizeof(double), size, file);
    fclose(file);
    free(rows);
    free(results);
    printf("%.9f\n", seconds);
    fflush(stdout);
  }
}
