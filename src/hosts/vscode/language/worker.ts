// The entry of dist/language-worker.js.
import { parentPort, type MessagePort } from 'node:worker_threads';
import { throwIfCancelled } from '../../../base';
import { Link } from '../../../runtime/threads';
import { ANSWERS, TextVersion } from './answers';
import type { Question, Request } from './client';

const versions = new Map<number, TextVersion>();

new Link(parentPort as MessagePort, (question, { id, text, input }: Request, control) => {
  if (question === 'close') return versions.delete(id);
  if (text !== undefined) versions.set(id, new TextVersion(text));
  // Each key typed during a long parse has queued a question, and all but the last are cancelled.
  throwIfCancelled(control);
  const answer = ANSWERS[question as Question] as (version?: TextVersion, ...input: unknown[]) => unknown;
  return answer(versions.get(id), ...input);
});
