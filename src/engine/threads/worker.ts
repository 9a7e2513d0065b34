// The entry of dist/engine-worker.js: the thread that serves the open plans, and those of long jobs.
import { parentPort, workerData } from 'node:worker_threads';
import type { Control } from '../../base/control';
import { importFile, inspectFile, type NamedFile } from '../../formats/import';
import type { InputOf } from '../operations';
import { runJobHere, type RunJob } from '..';
import { Link, type SharedControl } from './link';
import type { ImportRequest, PlanRequest } from './protocol';
import { Server } from './server';

if (!parentPort) throw new Error('The engine runs as a worker thread.');

const server = new Server(workerData, __filename, (request) => link.call('read', request));

let given: NamedFile | undefined;

const METHODS: Record<string, (input: never, control: SharedControl) => unknown> = {
  plan: (request: PlanRequest, control) => server.answer(request, control),
  close: (document: number) => server.close(document),
  job: ({ name, input }: { name: Parameters<RunJob>[0]; input: never }, control: Control) =>
    runJobHere(control)(name, input),
  import: ({ file, operation, input }: ImportRequest) =>
    (operation === 'inspect' ? inspectFile : importFile)(
      (given ??= file) as NamedFile,
      (input as InputOf<'import'>).options,
    ),
};

const link: Link = new Link(parentPort, (method, input, control) => METHODS[method](input, control));
