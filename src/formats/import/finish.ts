import { counted, InputError, LIMITS, sum, Tally } from '../../base';
import { parsePlan, printPlan, requirementLine } from '../../language';
import { PHONE } from '../../plan/defaults';
import type { Plan, Structure } from '../../plan/plan';
import { STANDARDS, type Standard } from '../../plan/radio-terms';
import { installedRadios, ourRadios, radiosOf } from '../../plan/radios';
import { standardIn } from '../../wifi';
import { tidyName, type ImportDraft } from './import-draft';
import { LAYER_KINDS, type ImportResult } from './types';

/** Statements that can be turned into comments without changing the meaning of other lines. */
const DISPENSABLE = /^\s*(ap|neighbour|wall|door|window|outline|zone|area|picture)\s/;
const MOST_WARNINGS = 20;
const MOST_REPAIRS = 3;
const TALLEST_HALL_M = 20;

/** The text of the plan, which is free of errors, and its summary. */
export function finish(draft: ImportDraft, sourceName = ''): Omit<ImportResult, 'format' | 'files'> {
  const { options } = draft;
  checkLimits(draft.plan);
  draft.plan.standard = commonestStandard(draft.plan);
  if (draft.plan.receiver.isImplied) draft.plan.receiver = PHONE;
  raiseTopFloor(draft.plan);
  draft.plan.allowedChannels['2.4GHz'] ??= clearChannels(draft.plan);
  const header = [`Imported from ${sourceName}`, ...draft.facts].map((line) => tidyName(line));
  const dormantRequirements = options.requirements ? 0 : draft.requirements.length;
  draft.leftOut.add('requirement(s), kept as comments at the top of the plan', dormantRequirements);
  const required = draft.requirements.map(
    (each) => `${options.requirements ? '' : '# '}${requirementLine(each)}\n`,
  );
  const printed = printPlan(draft.plan, header).replace('\n\n', (gap) =>
    required.length > 0 ? `${gap}# Requirements of the imported project\n${required.join('')}\n` : gap,
  );
  const { text, plan } = withoutErrors(printed, draft);
  const warnings = [...draft.warnings, ...draft.doubts.phrases()];
  const more = warnings.splice(MOST_WARNINGS).length;
  if (more > 0) warnings.push(`${counted(more, 'more warning(s)')} not shown.`);
  return {
    text,
    dormantRequirements,
    summary: { taken: [...contentsOf(plan), ...draft.facts], leftOut: draft.leftOut.phrases(), warnings },
  };
}

function checkLimits(plan: Plan): void {
  const amounts: [string, number, number][] = [
    ['floor(s)', plan.floors.length, LIMITS.floors],
    ['radio(s)', installedRadios(plan).length, LIMITS.radios],
    ['wall(s)', stretchesIn(plan.floors.flatMap(({ structures }) => structures)), LIMITS.wallSegments],
  ];
  for (const [noun, count, limit] of amounts) {
    if (count <= limit) continue;
    throw new InputError(
      `The file has ${counted(count, noun)}, and a plan may have ${limit.toLocaleString('en')}. Import a part of it.`,
    );
  }
}

function stretchesIn(structures: Structure[]): number {
  return sum(structures.map(({ points }) => points.length - 1));
}

/** Files seldom give the height of the top floor, and it decides nothing but how high an access point may hang. */
function raiseTopFloor({ floors, accessPoints }: Plan): void {
  const top = floors.length - 1;
  for (const { floor, heightM, neighbour } of accessPoints) {
    if (floor === top && !neighbour && heightM > floors[top].heightM && heightM <= TALLEST_HALL_M)
      floors[top].heightM = Math.ceil(heightM);
  }
}

/** Installers distrust channels that partly overlap. A network that already uses four keeps them. */
function clearChannels(plan: Plan): number[] {
  const used = ourRadios(plan, '2.4GHz').flatMap(({ channel }) => channel ?? []);
  const four = [1, 5, 9, 13];
  return used.includes(13) && used.every((channel) => four.includes(channel)) ? four : [1, 6, 11];
}

/** The default that leaves the fewest radios to state their own. */
function commonestStandard(plan: Plan): Standard {
  const radios = radiosOf(plan);
  const fits = (standard: Standard): number =>
    radios.filter(({ radio }) => standardIn(radio.band, standard) === radio.standard).length;
  return STANDARDS.reduce((best, standard) => (fits(standard) > fits(best) ? standard : best), plan.standard);
}

/** A line that the language refuses, such as an access point miles away, stays in the plan as a comment. */
function withoutErrors(printed: string, draft: ImportDraft): { text: string; plan: Plan } {
  const lines = printed.split('\n');
  for (let repairs = 0; ; repairs++) {
    const text = lines.join('\n');
    const { plan, diagnostics } = parsePlan(text);
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length === 0) return { text, plan };
    const fatal = errors.find(({ range }) => !DISPENSABLE.test(lines[range.start.line]));
    if (fatal || repairs === MOST_REPAIRS || errors.length > MOST_WARNINGS) {
      throw new InputError(
        `The file does not make a valid plan; its scale may be wrong. ${(fatal ?? errors[0]).message}`,
      );
    }
    for (const { range, message } of errors) {
      draft.warn(`Line ${range.start.line + 1} of the plan was made a comment: ${message}`);
      let line = range.start.line;
      do lines[line] = `# ${lines[line]}`;
      while (/^\s*radio\s/.test(lines[++line] ?? ''));
    }
  }
}

function contentsOf({ floors, accessPoints, antennaFiles, requirements }: Plan): string[] {
  const tally = new Tally();
  tally.add('floor(s)', floors.length);
  const ours = accessPoints.filter(({ neighbour }) => !neighbour);
  tally.add('access point(s)', ours.length);
  tally.add('radio(s)', ours.flatMap(({ radios }) => radios).length);
  tally.add('neighbour(s)', accessPoints.length - ours.length);
  const structures = floors.flatMap((floor) => floor.structures);
  for (const kind of LAYER_KINDS)
    tally.add(`${kind}(s)`, stretchesIn(structures.filter((structure) => structure.kind === kind)));
  for (const { zones, areas, picture } of floors) {
    for (const { weight } of zones) tally.add(weight > 0 ? 'zone(s)' : 'excluded zone(s)');
    tally.add('attenuating area(s)', areas.length);
    tally.add('picture(s)', picture ? 1 : 0);
  }
  tally.add('requirement(s)', requirements.length);
  tally.add('antenna pattern(s)', antennaFiles.length);
  return tally.phrases();
}
