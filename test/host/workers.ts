import type { Worker } from 'node:worker_threads';

/** The tests share a process with the extension, which has not started any thread by the time they load. */
const workers: Worker[] = [];
process.on('worker', (worker) => workers.push(worker));

export interface Call {
  method?: string;
  input?: { operation?: string; text?: string };
}

/** Shows `inspect` every call to the running workers, which is dropped if it returns false. Returns the undoing. */
export function intercept(inspect: (call: Call, worker: Worker) => boolean) {
  const running = [...workers];
  for (const worker of running) {
    const post = worker.postMessage.bind(worker);
    worker.postMessage = (call) => void (inspect(call, worker) && post(call));
  }
  return () => running.forEach((worker) => Reflect.deleteProperty(worker, 'postMessage'));
}
