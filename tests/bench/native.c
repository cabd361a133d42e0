/* Reads times in ms, sleeps to each on an absolute deadline, then prints its errors. */
#include <stdio.h>
#include <time.h>

#define MOST_EVENTS 32768
#define LEAD_IN 20

static double times[MOST_EVENTS], errors[MOST_EVENTS];

static double ms(clockid_t clock) {
  struct timespec now;
  clock_gettime(clock, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

int main(void) {
  int count = 0;
  while (count < MOST_EVENTS && scanf("%lf", &times[count]) == 1) count++;
  double start = ms(CLOCK_MONOTONIC) + LEAD_IN;
  for (int i = 0; i < count; i++) {
    double due = start + times[i];
    long long ns = due * 1e6;
    struct timespec deadline = {ns / 1000000000, ns % 1000000000};
    if (ms(CLOCK_MONOTONIC) < due) clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &deadline, NULL);
    errors[i] = ms(CLOCK_MONOTONIC) - due;
  }
  for (int i = 0; i < count; i++) printf("%f\n", errors[i]);
}
