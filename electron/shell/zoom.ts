import type { WebContents } from 'electron';

const FACTORS = [0.5, 0.67, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2];

/** One step in or out, or with 0 back to the actual size. */
export function zoom(contents: WebContents, direction: -1 | 0 | 1): void {
  const now = Number(contents.getZoomFactor().toFixed(2));
  if (direction === 0) contents.setZoomFactor(1);
  else if (direction > 0) contents.setZoomFactor(FACTORS.find((factor) => factor > now) ?? now);
  else contents.setZoomFactor(FACTORS.findLast((factor) => factor < now) ?? now);
}
