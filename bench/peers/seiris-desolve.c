/* deSolve is fastest with its derivatives in a compiled library. */
#include "seiris.h"

static Rates rates;

void initialise(void (*fill)(int *, double *)) {
  int count = sizeof rates / sizeof(double);
  fill(&count, (double *)&rates);
}

void derivatives(int *states, double *t, double *y, double *dy, double *extra, int *sizes) {
  seiris(&rates, y, dy);
}
