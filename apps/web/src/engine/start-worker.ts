/** The bundler finds the worker's script by this very expression. */
export function startWorker(): Worker {
  return new Worker(new URL("./worker.ts", import.meta.url));
}
