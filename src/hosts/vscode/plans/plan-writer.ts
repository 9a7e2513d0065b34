import * as vscode from 'vscode';
import { Cancelled, InputError } from '../../../base';
import type { WholeChange } from '../../../operations/change';
import type { PlanChange } from '../../../plan/change';
import type { MissingRemark, SurveyAction } from '../../../survey';
import { areOutdated } from '../../../survey/outdated';
import { commit, inverseOf, type FileChange } from '../../files';
import { Owner } from '../disposables';
import { toWorkspaceEdit } from '../language/convert';
import { describeFailure, logFailure, notify, showFailure } from '../notify';
import { stem } from '../uris';
import type { OpenPlan } from './open-plan';

const MOST_STEPS = 20;
const MOVED_ON = 'The text has changed meanwhile, so nothing was done. Try again.';

type Way = 'undo' | 'redo';

/** What undo or redo does to the files, when it takes the plan's text from one to the other. */
interface Step {
  files: FileChange[];
  from: string;
  to: string;
}

/** Makes every change to an open plan and its files: one at a time, whole or not at all, and as one step of undo. */
export class PlanWriter extends Owner {
  private queue: Promise<unknown> = Promise.resolve();
  private readonly steps: Record<Way, Step[]> = { undo: [], redo: [] };
  /** What the survey lacked in the last version of the plan. Absent until that is known. */
  private missing?: MissingRemark[];

  constructor(private readonly plan: OpenPlan) {
    super();
    this.own(plan.onDidChange(() => this.watch()));
    this.watch();
  }

  /** Refuses unless the document is still at `version`. `files` are those that the changed plan will name. */
  apply(version: number, changes: PlanChange[], files: FileChange[] = []): Promise<void> {
    return this.inTurn(async () => {
      // The engine may be busy solving, so it is asked only where the survey may need a note.
      const whole =
        this.missing?.length === 0
          ? undefined
          : await this.plan.engine.run('wholeChange', changes, { outlastsEdits: true });
      await this.commit(version, changes, [...files, ...(whole?.files ?? [])]);
      if (whole?.summary) void notify('info', whole.summary);
    });
  }

  amendSurvey(action: SurveyAction): Promise<WholeChange> {
    return this.inTurn(async () => {
      const { version, uri } = this.plan.document;
      const change = await this.plan.engine.run('surveyChange', { action, planName: stem(uri) });
      await this.commit(version, change.changes, change.files);
      return change;
    });
  }

  /**
   * Undoes or redoes the files' part of the latest change, if that is the one which takes the text between these two.
   * They are the same for a change to the files alone. False where there is no such change.
   */
  step(way: Way, from: string, to: string): Promise<boolean> {
    return this.inTurn(async () => {
      const step = this.steps[way].at(-1);
      if (step?.from !== from || step.to !== to) return false;
      this.steps[way].pop();
      await this.write(step.files).catch((error: unknown) => {
        throw new InputError(`The plan's files could not follow the ${way}. ${describeFailure(error)}`);
      });
      this.steps[way === 'undo' ? 'redo' : 'undo'].push({ files: inverseOf(step.files), from: to, to: from });
      return true;
    });
  }

  private async commit(version: number, changes: PlanChange[], files: FileChange[]): Promise<void> {
    const { document, language } = this.plan;
    const edits = await language.ask('edits', changes).catch((error: unknown) => {
      throw error instanceof Cancelled ? new InputError(MOVED_ON) : error;
    });
    const requireVersion = (): void => {
      if (document.version !== version) throw new InputError(MOVED_ON);
    };
    const edit = async (): Promise<void> => {
      requireVersion();
      if (edits.length === 0 || (await vscode.workspace.applyEdit(toWorkspaceEdit(document.uri, edits))))
        return;
      requireVersion();
      throw new InputError('The plan is read-only. Save a copy of it.');
    };
    requireVersion();
    const before = document.getText();
    await this.write(files, edit);
    if (files.length === 0) return;
    const step = { files: inverseOf(files), from: document.getText(), to: before };
    this.steps.undo = [...this.steps.undo, step].slice(-MOST_STEPS);
    this.steps.redo = [];
  }

  private async write(files: FileChange[], finish?: () => Promise<void>): Promise<void> {
    if (files.length === 0) return finish?.();
    // Text and files change one after the other, and the state between them must not be taken for typing.
    this.missing = undefined;
    try {
      await commit(files, (file) => this.plan.files.replace(file), finish);
    } finally {
      this.missing = undefined;
      // A refused write changes nothing, so no event would bring the survey's state back.
      this.watch();
    }
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private watch(): void {
    this.noteTypedChanges().catch(logFailure);
  }

  /** Typing can change a radio too. The survey is then told afterwards how it hung before. */
  private async noteTypedChanges(): Promise<void> {
    const { language, engine, document } = this.plan;
    if (this.disposed) return;
    const { surveyLine } = await language.ask('landmarks');
    const isWatched =
      surveyLine !== undefined && vscode.workspace.fs.isWritableFileSystem(document.uri.scheme);
    const now = isWatched ? await engine.run('missingRemarks', {}) : [];
    const { missing: remarks = [] } = this;
    this.missing = now;
    if (!areOutdated(remarks, now)) return;
    await this.inTurn(async () => {
      const action = { kind: 'record', remarks } as const;
      const change = await engine.run('surveyChange', { action }, { outlastsEdits: true });
      await this.write(change.files);
      if (change.files.length > 0) void notify('info', change.summary);
    }).catch(showFailure);
  }
}
