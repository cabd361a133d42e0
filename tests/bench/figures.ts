export const rounded = (value, digits = 4) => Number(value.toFixed(digits));

export function spreadOf(errors) {
  const sorted = errors.map(Math.abs).sort((a, b) => a - b);
  const at = (share) => rounded(sorted[Math.ceil(share * sorted.length) - 1]);
  return { p50: at(0.5), p95: at(0.95), p99: at(0.99), max: at(1) };
}
