// What is brought into a plan that exists: a scan, a survey of wifi-heatmapper, a list of access points.
import { faultIn, inFile, METRES_PER, plainCharacters, UsageError } from '../base';
import { readAccessPointList } from '../formats/ap-list';
import type { ImportSummary } from '../formats/import';
import { summaryText } from '../formats/import/wording';
import type { ListedRadio } from '../plan/measurements';
import type { Point } from '../plan/plan';
import { pictureSizes } from '../runtime/pictures';
import type { Session } from '../runtime/session';
import type { SurveyAction } from '../survey';
import { surveyChange, wholeChange, type WholeChange } from './change';
import { floorNamed } from './maps/map-choice';
import { asWarnings, surveyNotes } from './notes';
import type { Note, Operation } from './operation';
import { option, TEXT, type Option } from './options';

/** `source` names the file in messages, and `planName` starts the name of a new survey. */
interface Addition {
  source: string;
  bytes: Uint8Array;
  planName?: string;
  floor?: string;
}

/** `3,4.5`, also in brackets. With a semicolon between them, the numbers may have decimal commas. */
const PLACE: Option<Point> = {
  wanted: 'two numbers, as in 3,4.5',
  accepts: (value): value is Point => Number.isFinite(Object(value).x + Object(value).y),
  read(word) {
    const text = plainCharacters(word).replace(/^\s*\((.*)\)\s*$/, '$1');
    const parts = text.includes(';') ? text.replaceAll(',', '.').split(';') : text.split(',');
    const [x, y] = parts.map((part) => (/^\s*[+-]?(\d+\.?\d*|\.\d+)\s*$/.test(part) ? Number(part) : NaN));
    return parts.length === 2 && { x, y };
  },
};

export const addScan: Operation<Addition & { at: Point }, WholeChange> = {
  options: {
    at: { ...option(PLACE, 'x,y', "where it was taken, in the plan's units"), isRequired: true },
    floor: option(TEXT, 'name', 'the floor, in a plan with several'),
  },
  run(session, input) {
    const { plan } = session;
    if (plan.floors.length > 1 && input.floor === undefined)
      throw new UsageError(`Name the floor, as in --floor "${plan.floors[0].name}".`);
    const at = { x: input.at.x * METRES_PER[plan.units], y: input.at.y * METRES_PER[plan.units] };
    const floor = floorNamed(plan, input.floor);
    return amended(session, { kind: 'addScan', scan: input.bytes, floor, at }, input);
  },
  answer: (change, session, { source }) => ({
    change,
    notes: asWarnings(change.warnings, source),
    async laterNotes(control) {
      const after = await session.after(change);
      const known = new Set(session.revision.problems.map(({ message }) => message));
      const added = after.revision.problems.filter(({ message }) => !known.has(message));
      return [...added, ...surveyNotes(after), ...guessNotes(after.networks(control))];
    },
  }),
};

export const addHeatmap: Operation<Addition, WholeChange> = {
  run(session, input) {
    const floor = input.floor === undefined ? undefined : floorNamed(session.plan, input.floor);
    return amended(session, { kind: 'addHeatmap', bytes: input.bytes, floor }, input);
  },
  answer: (change, _, { source }) => ({ change, notes: asWarnings(change.warnings, source) }),
};

export const addList: Operation<Addition, { change: WholeChange; taken: ImportSummary }> = {
  async run(session, { source, bytes }) {
    const { revision } = session;
    const sizes = await pictureSizes(revision);
    const { change, summary } = inFile(source, () => readAccessPointList(bytes, revision.text, sizes));
    return { change: await wholeChange(session, change ? [change] : []), taken: summary };
  },
  answer: ({ change, taken }) => ({ change, notes: [], lines: summaryText(taken).trimEnd().split('\n') }),
};

function amended(
  session: Session,
  action: SurveyAction,
  { source, planName }: Addition,
): Promise<WholeChange> {
  return surveyChange(session, action, planName).catch((error: unknown) => {
    throw faultIn(source, error);
  });
}

function guessNotes(networks: ListedRadio[]): Note[] {
  const likeliest = networks.find(({ guess }) => guess);
  if (!likeliest) return [];
  const heard = likeliest.ssids[0] ?? likeliest.addresses[0] ?? `channel ${likeliest.channel}`;
  const message = `"${heard}" seems to be your "${likeliest.guess}". \`wilde survey\` lists the networks, and marks yours.`;
  return [{ severity: 'note', message }];
}
