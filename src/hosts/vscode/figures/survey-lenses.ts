// What the lenses say of the survey.
import { counted } from '../../../base';
import type { BandResult, Simulation } from '../../../operations/figures';
import { errorFacts, formatNumber } from '../../../present/format';
import type { View } from '../../../present/preview-protocol';
import type { ErrorFigures } from '../../../survey';
import { countLeftOut } from '../../../survey/unusable';
import type { Lens } from './lens-titles';

const SUSPICIONS = { place: 'check its place', power: 'check its power', silent: 'never heard' };
const IF_CORRECTED = 'Click if you only corrected the plan, and the readings hold as they are';

function errorSummary(figures: ErrorFigures): string {
  return figures.count > 0 ? errorFacts(figures).join(' · ') : 'no readings';
}

/** For a radio whose readings no longer count. It stands first, since lenses do not wrap. */
export function movedLens(
  { line, name }: BandResult['radios'][number],
  { band }: BandResult,
  { measured }: Simulation,
): Lens[] {
  const { state } = measured?.radios.find(({ radio }) => radio === name) ?? {};
  if (state !== 'moved' && state !== 'misplaced') return [];
  const cause = state === 'moved' ? 'moved since the survey' : 'its readings fit another place';
  const isAnchored = measured?.bands.some((each) => each.band === band);
  const title = `⚠ ${cause} · ${isAnchored ? 'no correction of its own' : 'its readings are not used'}`;
  return [
    {
      line,
      title,
      tooltip: `Measure it again. ${IF_CORRECTED}`,
      command: ['useReadingsAsIs', name],
    },
  ];
}

export function surveyedLens(
  { line, name, floor }: BandResult['radios'][number],
  { band }: BandResult,
  { survey, measured }: Simulation,
): Lens[] {
  const { state, surveyedDbm } = measured?.radios.find(({ radio }) => radio === name) ?? {};
  const lenses: Lens[] = [];
  const figures = survey?.radios.find(({ radio }) => radio === name);
  if (figures || state === 'anchored') {
    const { suspicion, count = 0 } = figures ?? {};
    const parts = [
      suspicion && `⚠ ${SUSPICIONS[suspicion.kind]}`,
      state === 'anchored' && 'anchored',
      figures && (state === 'anchored' ? 'model alone: ' : '') + errorSummary(figures),
    ];
    const tooltip = suspicion?.message ?? `Predicted minus measured, over ${counted(count, 'reading')}`;
    const view: View = { floor, band, layer: { kind: 'survey-error', radio: name } };
    lenses.push({
      line,
      title: parts.filter(Boolean).join(' · '),
      tooltip,
      command: ['showInPreview', view],
    });
  }
  if (surveyedDbm !== undefined) {
    const title = `surveyed at ${formatNumber(surveyedDbm, 1)} dBm`;
    lenses.push({
      line,
      command: ['useReadingsAsIs', name],
      title,
      tooltip: `Its readings follow the change of power. ${IF_CORRECTED}`,
    });
  }
  return lenses;
}

export function surveyLenses({ survey, measured }: Simulation, line: number): Lens[] {
  const lenses: Lens[] = [];
  const add = (parts: unknown[], tooltip: string, view: View): unknown =>
    lenses.push({
      line,
      title: parts.filter(Boolean).join(' · '),
      tooltip,
      command: ['showInPreview', view],
    });
  if (survey) {
    const { overall, unusable } = survey;
    const parts = [
      counted(overall.count, 'reading'),
      overall.count > 0 && (measured?.bands.length ? 'model alone: ' : '') + errorSummary(overall),
      unusable.length > 0 && `⚠ ${countLeftOut(unusable).toLocaleString('en')} left out`,
    ];
    add(parts, 'Predicted minus measured. Click for the map of the errors', {
      layer: { kind: 'survey-error' },
    });
  }
  if (measured?.heard) {
    const { heard, ours, neighbours } = measured;
    const parts = [
      neighbours > 0 ? counted(neighbours, 'neighbour') : `${counted(heard, 'radio')} heard`,
      ours === 0 && '⚠ say which are ours',
    ];
    add(parts, 'List the networks that the scans heard', { networks: true });
  }
  if (measured?.bands.length)
    add(['Where to measure next'], 'Show how uncertain the anchored map is', {
      layer: { kind: 'uncertainty' },
    });
  return lenses;
}
