/* The driven Ising propagator in Arb: H(t) = sum Z_q Z_(q+1) + cos(3t) sum X_q, t from 0 to 2.
 *
 *   ising QUBITS STEPS      prints "re im" for each entry, row by row, to about 50 digits
 *
 * It takes equal Taylor steps, forms each convolution with one arb_dot, and lowers the precision
 * as the terms shrink. It stops a series when its terms are small, and bounds no tail.
 */
#include <arb.h>
#include <stdlib.h>

enum { PRECISION = 192, LEAST_PRECISION = 40, SMALL = -176, TERMS = 200, DIGITS = 56 };

/* A real or an imaginary part of the matrix: its value, and its series in the current step. */
typedef struct {
  arb_ptr value, series, driven;
} part;

static int qubits;
static long size;

static arb_ptr term(const part *p, long entry, int n) { return p->series + entry * TERMS + n; }

static long bonds(long row) {
  long broken = __builtin_popcountl((row ^ row >> 1) & (size / 2 - 1));
  return qubits - 1 - 2 * broken;
}

/* The series of cos(3 (step + s) h) in s, where h = 2 / steps. */
static void expand_drive(arb_ptr drive, int step, int steps) {
  arb_t angle;
  arb_init(angle);
  arb_set_si(angle, 6 * step);
  arb_div_si(angle, angle, steps, PRECISION);
  arb_sin_cos(drive + 1, drive, angle, PRECISION);
  arb_mul_si(drive + 1, drive + 1, -6, PRECISION);
  arb_div_si(drive + 1, drive + 1, steps, PRECISION);
  for (long n = 2; n < TERMS; n++) {
    arb_mul_si(drive + n, drive + n - 2, -36, PRECISION);
    arb_div_si(drive + n, drive + n, n * (n - 1) * steps * steps, PRECISION);
  }
  arb_clear(angle);
}

/* Term n + 1 of `to` is H `from` over the divisor. Returns the largest binary exponent in it. */
static slong next_term(part *to, part *from, arb_srcptr drive, int n, long divisor, slong bits) {
  slong largest = SMALL - 1;
  for (long entry = 0; entry < size * size; entry++)
    arb_dot(from->driven + entry, NULL, 0, drive, 1, term(from, entry, n), -1, n + 1, bits);
  for (long entry = 0; entry < size * size; entry++) {
    arb_ptr sum = term(to, entry, n + 1);
    arb_mul_si(sum, term(from, entry, n), bonds(entry / size), bits);
    for (long flip = size; flip < size * size; flip *= 2)
      arb_add(sum, sum, from->driven + (entry ^ flip), bits);
    arb_div_si(sum, sum, divisor, bits);
    arb_add(to->value + entry, to->value + entry, sum, PRECISION);
    largest = FLINT_MAX(largest, arf_abs_bound_lt_2exp_si(arb_midref(sum)));
  }
  return largest;
}

static part new_part(void) {
  long entries = size * size;
  return (part){_arb_vec_init(entries), _arb_vec_init(entries * TERMS), _arb_vec_init(entries)};
}

int main(int argc, char **argv) {
  int steps = argc == 3 ? atoi(argv[2]) : 0;
  if (steps < 2 || steps % 2) return 2;
  qubits = atoi(argv[1]);
  size = 1L << qubits;
  part re = new_part(), im = new_part();
  arb_ptr drive = _arb_vec_init(TERMS);
  for (long row = 0; row < size; row++) arb_one(re.value + row * (size + 1));

  for (int step = 0; step < steps; step++) {
    expand_drive(drive, step, steps);
    for (long entry = 0; entry < size * size; entry++) {
      arb_set(term(&re, entry, 0), re.value + entry);
      arb_set(term(&im, entry, 0), im.value + entry);
    }
    slong before = 0, latest = 0;
    for (int n = 0; before >= SMALL || latest >= SMALL; n++) {
      if (n + 1 == TERMS) return 1;
      slong bits = FLINT_MIN(PRECISION, FLINT_MAX(LEAST_PRECISION, PRECISION + latest));
      long divisor = steps / 2 * (n + 1L);
      slong real = next_term(&re, &im, drive, n, divisor, bits);
      slong imaginary = next_term(&im, &re, drive, n, -divisor, bits);
      before = latest;
      latest = FLINT_MAX(real, imaginary);
    }
  }

  for (long entry = 0; entry < size * size; entry++) {
    arf_printd(arb_midref(re.value + entry), DIGITS);
    flint_printf(" ");
    arf_printd(arb_midref(im.value + entry), DIGITS);
    flint_printf("\n");
  }
  return 0;
}
