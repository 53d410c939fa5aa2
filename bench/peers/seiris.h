/* The rates of seiris, for the C loop and for deSolve. */
enum { SQ, EQ, IRQ, INQ, SC, EC, IRC, INC, STATES };

typedef struct {
  double per_nq, per_nc, b_q, b_c, f_q, f_c, mu, onset, to_reported, to_unreported;
  double end_rq, end_nq, end_rc, end_nc;
} Rates;

static inline void seiris(const Rates *p, const double *restrict y, double *restrict dy) {
  double pq = (y[IRQ] + p->mu * y[INQ]) * p->per_nq;
  double pc = (y[IRC] + p->mu * y[INC]) * p->per_nc;
  double force = p->b_q * pq + p->b_c * pc;
  double xq = force * ((1 - pq) * (y[SQ] * p->f_q));
  double xc = force * ((1 - pc) * (y[SC] * p->f_c));
  dy[SQ] = -xq;
  dy[EQ] = xq - p->onset * y[EQ];
  dy[IRQ] = p->to_reported * y[EQ] - p->end_rq * y[IRQ];
  dy[INQ] = p->to_unreported * y[EQ] - p->end_nq * y[INQ];
  dy[SC] = -xc;
  dy[EC] = xc - p->onset * y[EC];
  dy[IRC] = p->to_reported * y[EC] - p->end_rc * y[IRC];
  dy[INC] = p->to_unreported * y[EC] - p->end_nc * y[INC];
}
