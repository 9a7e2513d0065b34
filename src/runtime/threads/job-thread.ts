import { join } from 'node:path';
import type { OperationName } from '../../operations/operations';
import type { CallOptions } from './link';
import { Thread } from './thread';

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
