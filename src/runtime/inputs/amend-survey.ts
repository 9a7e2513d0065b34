import { wordFrom } from '../../formats/text/safe-names';
import { amendSurvey, type SurveyEdit } from '../../survey';
import type { InputOf } from '../../operations/operations';
import { NamedFiles } from './named-files';
import { pictureSizes } from './pictures';
import type { Revision } from './revision';

export async function surveyEditOf(
  revision: Revision,
  { action, planName }: InputOf<'amendSurvey'>,
): Promise<SurveyEdit> {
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
  return amendSurvey({ plan, survey, contents, freePath, sizes: await pictureSizes(revision) }, action);
}

/** The files as they are once the survey says how its radios hang, which the adapters see to before those change. */
export async function asRecorded(revision: Revision): Promise<NamedFiles> {
  if (!revision.standing?.missing.length) return revision.files;
  const { files } = await surveyEditOf(revision, { action: { kind: 'record' }, planName: '' });
  return new NamedFiles(
    async (path) => files.find((file) => file.path === path)?.bytes ?? revision.files.bytes(path),
  );
}
