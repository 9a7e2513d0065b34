import { Cancelled } from '../../../base';
import { Thread } from '../../../runtime/threads';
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

/** Runs the language service in a thread of its own, so that it waits neither for the solver nor the host for it. */
export class LanguageClient {
  private running?: Thread;
  private openCount = 0;
  private nextId = 0;

  constructor(private readonly workerPath: string) {}

  /** Started again if it has died. */
  get thread(): Thread {
    if (!this.running?.alive) this.running = new Thread(this.workerPath, {});
    return this.running;
  }

  open(text: string): LanguageDocument {
    this.openCount++;
    return new LanguageDocument(this, this.nextId++, text);
  }

  forget(id: number): void {
    if (--this.openCount === 0) this.dispose();
    else if (this.running?.alive) this.running.link.call('close', { id }).catch(() => undefined);
  }

  dispose(): void {
    this.running?.end();
  }
}

export class LanguageDocument {
  /** Aborted when the text changes. */
  private current = new AbortController();
  /** The thread that has the present text. */
  private informed?: Thread;

  constructor(
    private readonly client: LanguageClient,
    private readonly id: number,
    private text: string,
  ) {}

  setText(text: string): void {
    this.text = text;
    this.informed = undefined;
    this.current.abort();
    this.current = new AbortController();
  }

  /** Rejects with `Cancelled` if the text changes before the answer is there. */
  async ask<Name extends Question>(question: Name, ...input: Input<Name>): Promise<Answer<Name>> {
    const { signal } = this.current;
    if (signal.aborted) throw new Cancelled();
    const { thread } = this.client;
    const request: Request = { id: this.id, text: this.informed === thread ? undefined : this.text, input };
    this.informed = thread;
    const answer = await thread.link.call<Answer<Name>>(question, request, { signal });
    if (signal.aborted) throw new Cancelled();
    return answer;
  }

  close(): void {
    this.current.abort();
    this.client.forget(this.id);
  }
}
