import * as vscode from 'vscode';
import { InputError } from '../../../base/input-error';
import type { MissingRemark, SurveyAction, SurveyEdit } from '../../../runtime/threads';
import { Owner } from '../disposables';
import { isCancellation, logFailure, showFailure } from '../failures';
import { notify } from '../notify';
import { stem } from '../uris';
import { applyChanges } from './apply-change';
import type { OpenPlan } from './open-plan';

const MOST_STEPS = 20;

/** One action, as the files and the plan's text were before and after it. */
interface Step {
  files: SurveyEdit['files'];
  texts: Record<'before' | 'after', string>;
}

/** Writes to a plan's survey files, one action at a time. */
export class SurveyKeeper extends Owner {
  private queue: Promise<unknown> = Promise.resolve();
  private readonly steps: Record<'undo' | 'redo', Step[]> = { undo: [], redo: [] };
  /** What the survey lacked in the last version of the plan. */
  private missing: MissingRemark[] = [];

  constructor(private readonly plan: OpenPlan) {
    super();
    const watch = (): void =>
      void this.noteChangedRadios().catch((error: unknown) => isCancellation(error) || logFailure(error));
    this.own(plan.onDidChange(watch));
    watch();
  }

  amend(action: SurveyAction): Promise<SurveyEdit> {
    return this.inTurn(async () => {
      const { document } = this.plan;
      const [{ version }, before] = [document, document.getText()];
      const edit = await this.plan.engine.run('amendSurvey', { action, planName: stem(document.uri) });
      // A change that does not fit must leave no file behind.
      await this.plan.language.ask('edits', edit.changes);
      await this.write(edit.files.map(({ path, before: from, bytes: to }) => ({ path, from, to })));
      if (edit.changes.length > 0) await applyChanges(this.plan, version, ...edit.changes);
      if (action.kind === 'record') return edit;
      const step = { files: edit.files, texts: { before, after: document.getText() } };
      this.steps.undo = [...this.steps.undo, step].slice(-MOST_STEPS);
      this.steps.redo = [];
      return edit;
    });
  }

  /** Takes back or repeats the files' part of the latest action, if that was ours. True where the text has no part in it. */
  step(way: 'undo' | 'redo'): Promise<boolean> {
    return this.inTurn(async () => {
      const step = this.steps[way].at(-1);
      const isUndo = way === 'undo';
      if (!step || step.texts[isUndo ? 'after' : 'before'] !== this.plan.document.getText()) return false;
      this.steps[way].pop();
      await this.write(
        step.files.map(({ path, before, bytes }) =>
          isUndo ? { path, from: bytes, to: before } : { path, from: before, to: bytes },
        ),
      );
      this.steps[isUndo ? 'redo' : 'undo'].push(step);
      return step.texts.before === step.texts.after;
    });
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async write(files: { path: string; from?: Uint8Array; to?: Uint8Array }[]): Promise<void> {
    for (const { path, from } of files) await this.plan.files.requireUnchanged(path, from);
    for (const { path, to } of files) await this.plan.files.write(path, to);
  }

  /** Readings are those of a radio as it was. So at its first change, the survey is told how it hung before. */
  private async noteChangedRadios(): Promise<void> {
    const { language, engine, document } = this.plan;
    if (this.disposed || !vscode.workspace.fs.isWritableFileSystem(document.uri.scheme)) return;
    const { surveyLine } = await language.ask('landmarks');
    const now = surveyLine === undefined ? [] : await engine.run('missingRemarks', {});
    const { missing } = this;
    this.missing = now;
    const lines = new Set(now.map(({ line }) => line));
    if (missing.every(({ line }) => lines.has(line))) return;
    const edit = await this.amend({ kind: 'record', remarks: missing }).catch((error: unknown) => {
      if (error instanceof InputError) return showFailure(error);
      // The text moved on, so the next version tries again.
      this.missing = missing;
      throw error;
    });
    if (edit?.files.length) void notify('info', edit.summary);
  }
}
