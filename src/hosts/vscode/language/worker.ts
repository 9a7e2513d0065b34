// The entry of dist/language-worker.js.
import { parentPort, type MessagePort } from 'node:worker_threads';
import { throwIfCancelled } from '../../../base/control';
import { Link } from '../../../runtime/threads';
import { ANSWERS } from './answers';
import type { Question, Request } from './protocol';
import { Source } from './source';

const sources = new Map<number, Source>();

new Link(parentPort as MessagePort, (question, { id, text, input }: Request, control) => {
  if (question === 'close') return sources.delete(id);
  if (text !== undefined) sources.set(id, new Source(text));
  // Keys that came during a long parse have each left a question, and only the last one still matters.
  throwIfCancelled(control);
  const answer = ANSWERS[question as Question] as (source?: Source, ...input: unknown[]) => unknown;
  return answer(sources.get(id), ...input);
});
