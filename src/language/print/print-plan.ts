import { byRank, DEVICE_LISTS, devicesOn, placedIn, SHAPE_LISTS } from '../../plan/contents';
import { DEFAULTS, emptyFloor, emptyPlan, SHARE_METRICS } from '../../plan/defaults';
import { DEFAULT_REFLECTION_DB } from '../../plan/materials';
import type {
  Calibration,
  Floor,
  Material,
  Picture,
  Plan,
  Receiver,
  Requirement,
  SurveyReference,
  UserGroup,
} from '../../plan/plan';
import { BANDS, type Band, type PerBand } from '../../plan/radio-terms';
import { withUnplaced } from '../../plan/radios';
import {
  lengthText,
  nameText,
  numberText,
  option,
  perBandText,
  percentText,
  pointText,
  quote,
  words,
} from '../literals';
import { channelRuns } from '../meaning/channel-rules';
import { deviceLines, modelLines } from './devices';
import { shapeLines } from './shapes';

type Paragraph = (string | false | undefined)[];

/**
 * A text that parses back to `plan`, with lengths to a micrometre and without stating defaults.
 * The plan's names must be unique where the language asks for that, and not empty.
 */
export function printPlan(plan: Plan, headerComments: string[] = []): string {
  const otherShapes = SHAPE_LISTS.filter((list) => list !== 'structures');
  const paragraphs: Paragraph[] = [
    [...headerComments.flatMap(commentLines), ...settings(plan)],
    definitions(plan),
    plan.models.flatMap((model) => modelLines(plan, model)),
    ...plan.floors.flatMap((floor, index) => [
      [
        statedFloorLine(plan, floor),
        floor.picture && pictureLine(floor.picture, plan.units),
        ...shapeLines(plan, placedIn(floor, ['structures'])),
      ],
      shapeLines(plan, placedIn(floor, otherShapes)),
      deviceLines(plan, byRank(placedIn(devicesOn(withUnplaced(plan), index), DEVICE_LISTS)).flat()),
    ]),
    plan.users.map(usersLine),
    plan.requirements.map(requirementLine),
  ];
  return paragraphs
    .map((lines) => lines.filter(Boolean).join('\n'))
    .filter(Boolean)
    .map((paragraph) => `${paragraph}\n`)
    .join('\n');
}

function commentLines(comment: string): string[] {
  return comment
    .split(/\r\n|[\n\r\u0085\u2028\u2029]/)
    .map((line) => `# ${line.replace(/\p{Cc}/gu, ' ')}`.trimEnd());
}

function settings(plan: Plan): Paragraph {
  const usual = emptyPlan();
  return [
    plan.site && `site ${quote(plan.site)}`,
    plan.units !== usual.units && `units ${plan.units}`,
    plan.region && `region ${plan.region}`,
    !plan.receiver.isImplied && receiverLine(plan.receiver),
    plan.standard !== usual.standard && `standard ${plan.standard}`,
    ...BANDS.map((band) => channelsLine(plan, band)),
    plan.dfs !== usual.dfs && `dfs ${plan.dfs}`,
    option('noise', plan.noiseDbm, usual.noiseDbm),
    option('carrier-sense', plan.carrierSenseDbm, usual.carrierSenseDbm),
    plan.resolution && words('resolution', resolutionText(plan, plan.resolution.stepM)),
    plan.criterion && `criterion ${plan.criterion}`,
  ];
}

export function receiverLine({ kind, lossDb, streams }: Receiver): string {
  return words('receiver', kind ?? `loss ${numberText(lossDb)}`, option('streams', streams, 1));
}

/** A range does not mean the same as its channels one by one, so each stays what it was. */
function channelsLine({ allowedChannels, rangedChannels }: Plan, band: Band): string | false {
  const ranged = rangedChannels[band] ?? [];
  const entries = [
    ...channelRuns(band, ranged).map((run) => `${run[0]}..${run.at(-1)}`),
    ...(allowedChannels[band] ?? []).filter((channel) => !ranged.includes(channel)).map(String),
  ];
  return (
    entries.length > 0 && `channels ${band} ${entries.sort((a, b) => parseInt(a) - parseInt(b)).join(', ')}`
  );
}

function definitions(plan: Plan): Paragraph {
  const builtIn = emptyPlan().materials;
  const materials = [...plan.materials].flatMap(([key, material]) => {
    const usual = builtIn.get(key);
    return usual && materialLine(usual) === materialLine(material) ? [] : materialLine(material);
  });
  return [
    ...materials,
    ...plan.antennaFiles.map(({ name, path }) => `antenna ${nameText(name)} file ${quote(path)}`),
    ...plan.surveys.map(surveyLine),
    ...BANDS.map((band) => calibrationLine(band, plan.calibration[band])),
  ];
}

/** A lone floor with nothing to say of itself needs no line. */
function statedFloorLine(plan: Plan, floor: Floor): string | false {
  const line = floorLine(plan, floor);
  return (plan.floors.length > 1 || line !== floorLine(plan, emptyFloor())) && line;
}

export function floorLine(plan: Plan, { name, heightM, slabLossDb }: Floor): string {
  return words(
    `floor ${quote(name)}`,
    heightM !== DEFAULTS.floorHeightM && `height ${lengthText(heightM, plan.units)}`,
    !samePerBand(slabLossDb, DEFAULTS.slabLossDb) && `slab ${perBandText(slabLossDb)}`,
  );
}

export function usersLine({ count, zone, demandMbps, band }: Omit<UserGroup, 'line'>): string {
  return words(
    `users ${count}`,
    zone && `in ${nameText(zone)}`,
    option('demand', demandMbps),
    band && `band ${band}`,
  );
}

export function requirementLine({ metric, threshold, share, zone, band }: Requirement): string {
  return words(
    `require ${metric}`,
    SHARE_METRICS.includes(metric) ? percentText(threshold) : numberText(threshold),
    share !== 1 && `over ${percentText(share)}`,
    zone && `in ${nameText(zone)}`,
    band && `band ${band}`,
  );
}

export function samePerBand(a: PerBand<number>, b: PerBand<number>): boolean {
  return perBandText(a) === perBandText(b);
}

export function materialLine(material: Omit<Material, 'line'>): string {
  const isUsual = BANDS.every((band) => material.reflectionDb[band] === DEFAULT_REFLECTION_DB);
  const reflection = !isUsual && `reflection ${perBandText(material.reflectionDb)}`;
  return words('material', nameText(material.name), 'loss', perBandText(material.lossDb), reflection);
}

/** Nothing where the calibration changes nothing. */
export function calibrationLine(band: Band, { offsetDb, decayDb }: Calibration): string | false {
  const options = words(option('offset', offsetDb, 0), option('decay', decayDb, 0));
  return options !== '' && `calibration ${band} ${options}`;
}

export function pictureLine(
  { path, at, widthM }: Omit<Picture, 'line'>,
  units: Plan['units'],
  toleranceM?: number,
): string {
  return `picture ${quote(path)} at ${pointText(at, units, toleranceM)} width ${lengthText(widthM, units, toleranceM)}`;
}

/** What follows `resolution`. */
export function resolutionText({ units }: Pick<Plan, 'units'>, stepM: number): string {
  return `${numberText(stepM)}${units === 'm' ? '' : ' m'}`;
}

export function surveyLine({ path, anchored, neighbours }: Omit<SurveyReference, 'line'>): string {
  return words(`survey ${quote(path)}`, anchored && 'anchored', neighbours && 'neighbours');
}
