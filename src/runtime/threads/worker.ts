// The entry of dist/engine-worker.js: the thread that serves the open plans, and those of long jobs and the library's calls.
import { parentPort, workerData } from 'node:worker_threads';
import { throwIfCancelled, type Control } from '../../base';
import type { Importer, NamedFile } from '../../formats/import';
import { diagnosticsJson, surveyNotes } from '../../operations/notes';
import { checkedOptions } from '../../operations/options';
import type { Diagnostic, SimulateInput } from '../../operations/published';
import { operationNamed, type OperationName } from '../../operations/table';
import { readAsset } from '../assets';
import { Engine } from '../engine';
import { NamedFiles } from '../named-files';
import { Link, type SharedControl } from './link';
import { Server, type ImportRequest, type PlanRequest } from './server';

if (!parentPort) throw new Error('The engine runs as a worker thread.');

const server = new Server(workerData, (request) => link.call('read', request));

let importer: Promise<Importer> | undefined;

export interface LibraryCall {
  name: OperationName;
  text: string;
  given: object;
  /** The names of the options that the caller's thread has taken out of `given`. */
  others: string[];
}

export type LibraryAnswer = { json: object } | { errors: Diagnostic[] };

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

/** Each call of the library opens a text, and runs one operation on it. */
async function answerCall(
  { name, text, given, others }: LibraryCall,
  files: NamedFiles,
  control: Control,
): Promise<LibraryAnswer> {
  const operation = operationNamed(name);
  const input: SimulateInput = checkedOptions(given, operation.options ?? {}, others);
  operation.check?.(input, (option) => `"${option}"`);
  const session = await new Engine().openWhole(text, files, input.carrierSense);
  if (session.hasErrors && !operation.takesErrors)
    return { errors: diagnosticsJson(session, surveyNotes(session)) };
  const answer = await operation.answer?.(await operation.run(session, input, control), session, input);
  // Through JSON, what is undefined goes and what is not finite becomes null, as in the command's output.
  const fields = Object.entries(answer?.json ?? {}).flatMap(([field, value]) =>
    value === undefined
      ? []
      : [[field, value instanceof Uint8Array ? value : JSON.parse(JSON.stringify(value))]],
  );
  return { json: Object.fromEntries(fields) };
}
