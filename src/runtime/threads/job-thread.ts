import type { RunJob } from '../../operations/jobs';
import type { CallOptions } from './link';
import { Thread } from './thread';

/** Each job gets a thread, which ends with it and so gives its memory back. */
export function jobRunner(workerPath: string, options: CallOptions, stop?: Int32Array): RunJob {
  return async (name, input) => {
    const thread = new Thread(workerPath, {});
    try {
      return await thread.link.call('job', { name, input }, options, stop);
    } finally {
      thread.end();
    }
  };
}
