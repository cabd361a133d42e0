export function startWorker(): Worker {
  return new Worker(new URL('./match.worker.ts', import.meta.url), { type: 'module' });
}
