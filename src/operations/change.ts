// A change to a plan and to its surveys is worked out here, as one thing. A host then commits all of it or none.
import { decodeText } from '../formats/text';
import { wordFrom } from '../formats/text/safe-names';
import { applyEdits, editsFor } from '../language';
import type { PlanChange } from '../plan/change';
import { pictureSizes } from '../runtime/pictures';
import type { Session } from '../runtime/session';
import { amendSurvey, type SurveyAction, type SurveyEdit } from '../survey';
import { areOutdated } from '../survey/outdated';
import type { ChangeResult } from './published';

export interface WholeChange extends SurveyEdit {
  /** Of the plan, with `changes` made. */
  text: string;
}

/**
 * Readings are those of a radio as it hung. So where the changes touch a radio of which the survey does not say
 * that yet, the survey's note belongs to the change.
 */
export async function wholeChange(session: Session, changes: PlanChange[]): Promise<WholeChange> {
  const change = withText(session, { changes, files: [], summary: '', warnings: [] });
  const missing = session.revision.drift?.missing ?? [];
  if (missing.length === 0 || changes.length === 0) return change;
  const later = (await session.after(change)).revision.drift?.missing ?? [];
  if (!areOutdated(missing, later)) return change;
  return followedBy(change, await surveyChange(session, { kind: 'record' }));
}

/** `planName` starts the name of a new file. Throws an `InputError` where the action does not fit. */
export async function surveyChange(
  session: Session,
  action: SurveyAction,
  planName = '',
): Promise<WholeChange> {
  const { revision } = session;
  const { plan, files, survey } = revision;
  const bytesOf = (path: string): Promise<Uint8Array | undefined> => files.bytes(path).catch(() => undefined);
  const contents = new Map<string, Uint8Array>();
  for (const { path } of plan.surveys) {
    const bytes = await bytesOf(path);
    if (bytes) contents.set(path, bytes);
  }
  const stem = `${wordFrom(planName, 'plan')}-${action.kind === 'addHeatmap' ? 'heatmapper' : 'survey'}`;
  const isTaken = async (path: string): Promise<boolean> =>
    plan.surveys.some((each) => each.path === path) || (await bytesOf(path)) !== undefined;
  let freePath = `${stem}.csv`;
  const startsFiles = action.kind === 'addScan' || action.kind === 'addHeatmap';
  for (let turn = 2; startsFiles && (await isTaken(freePath)); turn++) freePath = `${stem}-${turn}.csv`;
  const sizes = await pictureSizes(revision);
  return withText(session, amendSurvey({ plan, survey, contents, freePath, sizes }, action));
}

/** Two changes as one. Only the first may change the plan's text. */
export function followedBy(first: WholeChange, { files, summary, warnings }: SurveyEdit): WholeChange {
  const byPath = new Map(first.files.map((file) => [file.path, file]));
  for (const file of files) byPath.set(file.path, { ...(byPath.get(file.path) ?? file), bytes: file.bytes });
  return {
    ...first,
    files: [...byPath.values()],
    summary: `${first.summary} ${summary}`.trim(),
    warnings: [...first.warnings, ...warnings],
  };
}

export function changeJson({ text, files }: WholeChange): ChangeResult {
  return {
    written: false,
    text,
    files: files.map(({ path, bytes }) => ({ path, text: decodeText(bytes).text })),
  };
}

function withText({ revision: { text } }: Session, edit: SurveyEdit): WholeChange {
  const edits = edit.changes.length > 0 ? editsFor(text, edit.changes) : [];
  return { ...edit, text: applyEdits(text, edits) };
}
