import type { ANSWERS } from './answers';

export type Question = keyof typeof ANSWERS;
/** The arguments after the first, which is the parsed text. */
export type Input<Name extends Question> =
  Parameters<(typeof ANSWERS)[Name]> extends [unknown, ...infer Rest] ? Rest : never;
export type Answer<Name extends Question> = ReturnType<(typeof ANSWERS)[Name]>;

export interface Request {
  id: number;
  /** Left out where the worker has it already. */
  text?: string;
  input: unknown[];
}
