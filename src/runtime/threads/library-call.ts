// The library's side in the worker: each call opens a text, and runs one operation on it.
import type { Control } from '../../base/control';
import type { SimulateInput } from '../../operations/json/inputs';
import type { Diagnostic } from '../../operations/json/outputs';
import { diagnosticsJson, surveyNotes } from '../../operations/notes';
import { operationNamed, type OperationName } from '../../operations/operations';
import { checkedOptions } from '../../operations/options';
import { Engine } from '../engine';
import type { NamedFiles } from '../inputs/named-files';

export interface LibraryCall {
  name: OperationName;
  text: string;
  given: object;
  /** The names of the options that the caller's thread has taken out of `given`. */
  others: string[];
}

export type LibraryAnswer = { json: object } | { errors: Diagnostic[] };

export async function answerCall(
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
