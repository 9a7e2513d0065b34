import { join } from 'node:path';
import { Worker, type WorkerOptions } from 'node:worker_threads';
import { Cancelled } from '../../base';
import type { OperationName } from '../../operations/table';
import { engineFailure, failureOf, Link, type CallOptions, type Serve } from './link';

/** A worker thread and the link to it. When it dies, its calls fail with a message for the user. */
export class Thread {
  readonly link: Link;
  private readonly worker: Worker;
  private ended = false;

  constructor(path: string, options: WorkerOptions, serve?: Serve) {
    this.worker = new Worker(path, options);
    this.link = new Link(this.worker, serve);
    this.worker.on('error', (error) => this.end(engineFailure(failureOf(error))));
    this.worker.on('exit', (code) => {
      this.end(engineFailure({ name: 'Exit', message: `its thread ended with code ${code}` }));
    });
  }

  get alive(): boolean {
    return !this.ended;
  }

  /** Also ends the threads that it started, and gives all their memory back. */
  end(reason: Error = new Cancelled()): Promise<unknown> {
    this.ended = true;
    this.link.abandon(reason);
    return this.worker.terminate();
  }
}

/** Runs an operation's job. The thread ends with it, and so gives its memory back. */
export async function inJobThread(
  name: OperationName,
  input: unknown,
  options: CallOptions,
  stop?: Int32Array,
): Promise<unknown> {
  const thread = new Thread(join(__dirname, 'engine-worker.js'), {});
  try {
    return await thread.link.call('job', { name, input }, options, stop);
  } finally {
    thread.end();
  }
}
