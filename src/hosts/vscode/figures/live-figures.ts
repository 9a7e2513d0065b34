import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import type { Simulation } from '../../../operations/figures';
import { EngineFailure, type EngineDocument } from '../../../runtime/threads';
import { Owner } from '../disposables';
import { isCancellation, logFailure, showFailure } from '../notify';

/** Lets a burst of keys pass, and the preview's map go first. */
const PAUSE_MS = 150;
/** After coarse figures. It is longer than the preview's, so that the floor in sight is solved first. */
const PAUSE_TO_REFINE_MS = 400;

/** The figures of a plan's present text. They are computed only while something shows them. */
export class LiveFigures extends Owner {
  /** Never that of an older text. A coarse one is followed by the full one. */
  simulation?: Simulation;
  failure?: unknown;
  /** From 0 to 1, while the solver works. */
  progress?: number;
  private readonly changed = this.own(new vscode.EventEmitter<void>());
  private readonly progressed = this.own(new vscode.EventEmitter<void>());
  readonly onDidChange = this.changed.event;
  readonly onDidProgress = this.progressed.event;
  private work?: AbortController;
  private firstResult?: Promise<void>;
  /** Whether the user has been told that the engine fails, and it has not worked since. */
  private complained = false;

  constructor(private readonly engine: EngineDocument) {
    super();
  }

  /** Starts the work if need be, and resolves when it has given figures, failed or become stale. */
  request(): Promise<void> {
    if (!this.firstResult) {
      const { signal } = (this.work = new AbortController());
      this.firstResult = sleep(PAUSE_MS).then(() => this.simulate(signal, true));
    }
    return this.firstResult;
  }

  invalidate(): void {
    this.work?.abort();
    this.simulation = this.failure = this.progress = this.firstResult = undefined;
    this.changed.fire();
  }

  override dispose(): void {
    this.work?.abort();
    super.dispose();
  }

  private async simulate(signal: AbortSignal, draft: boolean): Promise<void> {
    const onProgress = (fraction: number): void => {
      if (signal.aborted) return;
      this.progress = fraction;
      this.progressed.fire();
    };
    try {
      const simulation = await this.engine.run('simulate', { draft }, { signal, onProgress });
      if (signal.aborted) return;
      this.simulation = simulation;
      this.complained &&= simulation.coarse;
      if (draft && simulation.coarse) void sleep(PAUSE_TO_REFINE_MS).then(() => this.simulate(signal, false));
    } catch (error) {
      if (signal.aborted || isCancellation(error)) return;
      this.simulation = undefined;
      this.failure = error;
      this.complain(error);
    }
    this.progress = undefined;
    this.changed.fire();
  }

  private complain(error: unknown): void {
    if (!(error instanceof EngineFailure) || this.complained) return logFailure(error);
    this.complained = true;
    showFailure(error);
  }
}
