// The entry of dist/engine-worker.js: the thread that serves the open plans, and those of long jobs and the library's calls.
import { parentPort, workerData } from 'node:worker_threads';
import { throwIfCancelled } from '../../base/control';
import type { Importer, NamedFile } from '../../formats/import';
import { operationNamed, type OperationName } from '../../operations/operations';
import { readAsset } from '../assets';
import { NamedFiles } from '../inputs/named-files';
import { answerCall, type LibraryCall } from './library-call';
import { Link, type SharedControl } from './link';
import type { ImportRequest, PlanRequest } from './protocol';
import { Server } from './server';

if (!parentPort) throw new Error('The engine runs as a worker thread.');

const server = new Server(workerData, (request) => link.call('read', request));

let importer: Promise<Importer> | undefined;

async function open(file: NamedFile): Promise<Importer> {
  const { openImporter } = await import('../../formats/import');
  return openImporter(file, readAsset);
}

const METHODS: Record<string, (input: never, control: SharedControl) => unknown> = {
  plan: (request: PlanRequest, control) => server.answer(request, control),
  call: (call: LibraryCall, control) =>
    answerCall(call, new NamedFiles((path) => link.call('read', path)), control),
  close: (document: number) => server.close(document),
  job: ({ name, input }: { name: OperationName; input: never }, control) =>
    operationNamed(name).job?.(input, control),
  import: async ({ file, operation, input }: ImportRequest, control) => {
    const opened = await (file ? (importer = open(file)) : importer);
    throwIfCancelled(control);
    return opened?.[operation](input as never, control);
  },
};

const link: Link = new Link(parentPort, (method, input, control) => METHODS[method](input, control));
