// What the code lenses say. Plain data, so that it can be tested without an editor.
import { groupBy } from '../../../base';
import type { Explanation } from '../../../evaluation';
import type { BandResult, RequirementResult, Simulation } from '../../../operations/figures';
import { formatArea, formatMbps, formatShare, tenths, userFacts } from '../../../present/format';
import { verdictOf } from '../../../present/maps/frame';
import type { View } from '../../../present/preview-protocol';
import { bandSummary, radioFacts } from '../../../present/wording/simulation';
import { withoutIcons } from '../wording';
import { movedLens, surveyedLens, surveyLenses } from './survey-lenses';

type RadioResult = BandResult['radios'][number];

export interface Lens {
  line: number;
  title: string;
  tooltip: string;
  /** The name after `wilde.`, and the arguments after the plan's address. */
  command: [name: string, ...args: unknown[]];
  /** A radio whose best channel completes the title and the command, once the lens is in view. */
  advises?: string;
}

/** `surveyLine` is that of the first `survey` statement. */
export function lensesOf(simulation: Simulation, surveyLine?: number): Lens[] {
  const { bands, groups, requirements, survey, coarse } = simulation;
  // Radios that only a model states have their lenses on the access point's line.
  const radiosByLine = groupBy(
    bands.flatMap(({ radios }) => radios),
    ({ line }) => line,
  );
  const sharesLine = ({ line }: RadioResult): boolean => radiosByLine.get(line)?.length !== 1;
  const lenses = [
    ...bands.map((band) => bandLens(band, simulation)),
    ...bands.flatMap((band) => [
      ...band.radios.flatMap((radio) => [
        ...movedLens(radio, band, simulation),
        radioLens(radio, sharesLine(radio) && band.band, simulation),
        ...(coarse ? [] : adviceLens(radio)),
      ]),
      ...band.radios.flatMap((radio) => surveyedLens(radio, band, simulation)),
      ...band.clients.map((client) => clientLens(client, band)),
    ]),
    ...(bands.length > 0 ? groups.map(groupLens) : []),
    ...requirements.map((requirement) => requirementLens(requirement, bands.length === 1)),
    ...(surveyLine === undefined ? [] : surveyLenses(simulation, surveyLine)),
  ].map((lens) => (coarse ? { ...lens, title: `≈ ${lens.title}`, tooltip: ESTIMATE } : lens));
  if (bands.length > 0) lenses.unshift(OPTIMIZE);
  else if (simulation.floors.some(({ grids }) => grids.length > 0)) lenses.unshift(DESIGN);
  if (!coarse) lenses.push(...fixLenses(requirements));
  if (survey?.overall.count && surveyLine !== undefined) lenses.push({ ...CALIBRATE, line: surveyLine });
  return lenses;
}

const VERDICTS = { pass: '✓ pass', 'at risk': '⚠️ at risk', fail: '✗ fail' };
const ESTIMATE = 'An estimate from a coarse grid. The full result follows.';
const DESIGN: Lens = {
  line: 0,
  title: 'Design Network',
  tooltip: 'Add access points that meet the requirements with a margin, and choose their channels',
  command: ['designNetwork'],
};
const OPTIMIZE: Lens = {
  line: 0,
  title: 'Optimize Channels',
  tooltip: 'Search for the best channels, and write them into the plan',
  command: ['optimizeChannels'],
};
const CALIBRATE: Omit<Lens, 'line'> = {
  title: 'Calibrate',
  tooltip: 'Fit the materials and the model to the survey',
  command: ['calibrate'],
};

export function adviceTitle(start: string, explanation: Explanation): string {
  const refusal = explanation.locked ? 'locked' : 'no better channel';
  return [start, explanation.best === undefined ? refusal : `take ch ${explanation.best}`]
    .filter(Boolean)
    .join(' · ');
}

function showing(view: View): Lens['command'] {
  return ['showInPreview', view];
}

function bandLens(result: BandResult, { bands, units }: Simulation): Lens {
  const { band, areaM2, jammed, uncovered, unassigned } = result;
  const parts = [
    band,
    bands.length === 1 && formatArea(areaM2, units),
    `jammed ${formatShare(jammed)}`,
    uncovered >= 0.0005 && `no service ${formatShare(uncovered)}`,
    unassigned.length > 0 && `${unassigned.length} without a channel`,
  ];
  const command = showing({ band, layer: { kind: 'sinr' } });
  return { line: 0, title: parts.filter(Boolean).join(' · '), tooltip: bandSummary(result, units), command };
}

function radioLens(radio: RadioResult, band: string | false, simulation: Simulation): Lens {
  const tooltip = 'Show who jams it, and what each other channel would give';
  return {
    line: radio.line,
    title: [band, radioFacts(radio, simulation)].filter(Boolean).join(' · '),
    tooltip,
    command: ['explainInterference', radio.name],
  };
}

function adviceLens({ line, name, channel, worstJammer }: RadioResult): Lens[] {
  if (channel !== undefined && !worstJammer) return [];
  const title = worstJammer
    ? `${Math.round(100 * worstJammer.share)}% by ${withoutIcons(worstJammer.name)}`
    : '';
  const tooltip = 'The main cause of its interference, and its best channel if no other radio changes';
  return [{ line, title, tooltip, command: ['explainInterference', name], advises: name }];
}

function groupLens(group: Simulation['groups'][number]): Lens {
  const { line, demandMbps, short } = group;
  const isContent = demandMbps !== undefined && short === 0 && !group.isRough;
  return {
    line,
    title: isContent ? `all get their ${formatMbps(demandMbps)}` : userFacts(group).slice(1).join(' · '),
    tooltip: 'While all users are active. Click for the map',
    command: showing({ layer: { kind: 'throughput' } }),
  };
}

function clientLens(client: BandResult['clients'][number], { band, users }: BandResult): Lens {
  const { line, server, downlinkMbps, uplinkMbps, downlinkSinrDb, uplinkSinrDb } = client;
  const command = showing({ band, layer: { kind: 'uplink' } });
  if (server === undefined)
    return { line, title: 'no service', tooltip: 'No radio is strong enough here', command };
  const gets = users ? ` · gets ${formatMbps(client.throughputMbps)}` : '';
  return {
    line,
    title: `via ${withoutIcons(server)}${gets} · down ${formatMbps(downlinkMbps)} · up ${formatMbps(uplinkMbps)}`,
    tooltip: `SINR: ${tenths(downlinkSinrDb)} dB down, ${tenths(uplinkSinrDb)} dB up`,
    command,
  };
}

function requirementLens(result: RequirementResult, oneBand: boolean): Lens {
  const {
    line,
    band,
    mapBand,
    demand,
    outcome,
    onSite,
    margin,
    requirement: { metric },
  } = result;
  const layer = (metric === 'throughput' || metric === 'airtime') && { layer: { kind: metric } };
  const parts = [VERDICTS[verdictOf(result)], !oneBand && band, withoutIcons(outcome), onSite, margin];
  return {
    line,
    title: parts.filter(Boolean).join(' · '),
    tooltip: `${demand}. Click to see where it fails`,
    command: showing({ band: mapBand, requirement: line, ...layer }),
  };
}

/** One for each line that fails or is at risk in some band. */
function fixLenses(requirements: RequirementResult[]): Lens[] {
  const failing = groupBy(
    requirements.filter((result) => verdictOf(result) !== 'pass'),
    ({ line }) => line,
  );
  return [...failing].map(([line, results]) => {
    const remedy = results.every(({ untuned }) => untuned) ? OPTIMIZE : DESIGN;
    return { ...remedy, line, title: `Fix: ${remedy.title}` };
  });
}
