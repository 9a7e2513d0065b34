// One row for each map. No other code asks which map it has before it.
import { counted } from '../../base';
import { hasUsers, servedBands } from '../../plan/radios';
import { areaInUnits, areaUnit, formatMbps, formatShare, userFacts, withoutBand } from '../format';
import { MAP_KINDS, type MapKind } from './kinds';
import { JAMMED, SHORT } from './layer';
import type { Hatching, MapOption, MapRow } from './row';
import * as scales from './scale';
import { meanErrorDb, strongestDbm } from './survey-error';
import * as values from './values';

/** Jamming is of the best server's downlink, so its hatch would mislead on a map of anything else. */
export const JAMMING: Hatching = { mark: JAMMED, legend: 'Jammed', checkbox: 'Hatch the jammed area' };

const FROM_ZERO = { floor: 0, leastSpan: 5, decimals: 1 };
const FROM_NOISE = { ...FROM_ZERO, floor: -90 };
const NO_USERS = 'This map needs users. Add a line such as: users 50 demand 2';

// The usual thresholds are the paper's SINR for 5.5 Mb/s, and the trade's design levels.
export const MAPS: Record<MapKind, MapRow> = {
  sinr: {
    title: 'SINR',
    unit: 'dB',
    values: values.field('sinr'),
    scale: (source) => scales.ramp(0, 70, scales.required(source, 'sinr', 10), scales.lowEndSpread),
    options: ['channel'],
    hatch: JAMMING,
    isHatchedInReport: true,
    change: FROM_ZERO,
  },
  signal: {
    title: 'Signal',
    unit: 'dBm',
    values: values.signal,
    scale: (source) => scales.ramp(-85, -30, scales.required(source, 'signal', scales.USUAL_SIGNAL_DBM)),
    options: ['channel', 'radio'],
    hatch: JAMMING,
    measured: strongestDbm,
    change: FROM_NOISE,
  },
  'pass-fail': {
    title: 'Signal: pass or fail',
    legend: 'Signal',
    unit: 'dBm',
    values: values.field('signal'),
    scale: scales.passOrFail,
  },
  'second-signal': {
    title: 'Second signal',
    unit: 'dBm',
    values: values.field('second-signal'),
    scale: (source) => scales.ramp(-85, -30, scales.required(source, 'second-signal', -75)),
    hatch: JAMMING,
    change: FROM_NOISE,
  },
  snr: {
    title: 'SNR',
    unit: 'dB',
    values: values.field('snr'),
    scale: (source) => scales.ramp(5, 60, scales.required(source, 'snr', 25)),
    hatch: JAMMING,
    change: FROM_ZERO,
    isOffered: ({ requirements }) => requirements.some(({ metric }) => metric === 'snr'),
  },
  server: {
    title: 'Best server',
    values: values.field('server'),
    scale: scales.byServer,
    readout: (index, frame) => withoutBand(frame?.radios[index]?.name ?? ''),
    hatch: JAMMING,
  },
  jammed: {
    title: 'Jammed area',
    values: values.jamming,
    scale: () => ({ type: 'classes', classes: scales.JAMMING_CLASSES }),
    readout: (state) => scales.JAMMING_CLASSES[state].label,
    readsAlone: true,
    hatch: JAMMING,
    isHatchedInReport: true,
  },
  rate: {
    title: 'Available rate',
    unit: 'Mb/s',
    values: values.field('rate'),
    scale: (source) => scales.ramp(0, scales.topRateMbps(source), scales.required(source, 'rate')),
    hatch: JAMMING,
    change: FROM_ZERO,
  },
  'theoretical-rate': {
    title: 'Theoretical rate',
    unit: 'Mb/s',
    values: values.field('theoretical-rate'),
    scale: (source) => scales.ramp(0, scales.topRateMbps(source)),
    hatch: JAMMING,
  },
  throughput: {
    title: 'Throughput per user',
    unit: 'Mb/s',
    values: (source) => values.ofFloor(source, source.analysis.load().throughputFields().mbps),
    magnified: (mbps) => (mbps.some((each) => each > 600) ? 1 : 10),
    scale: scales.upToDemand,
    caption: ({ load }) => load && userFacts(load).join(' · '),
    readout: formatMbps,
    hatch: { mark: SHORT, legend: 'Short of demand', checkbox: 'Hatch where users go short' },
    isHatchedInReport: true,
    change: { floor: 0, leastSpan: 0.5, decimals: 2 },
    isOfAllBands: true,
    needs: 'load',
    refusal: ({ users }) => users.length === 0 && NO_USERS,
    isOffered: ({ users }) => users.length > 0,
  },
  airtime: {
    title: 'Airtime',
    unit: '%',
    values: (source) => values.ofFloor(source, source.analysis.load().airtimeField(source.band)).map(percent),
    scale: (source) => scales.ramp(0, 100, scales.required(source, 'airtime').map(percent), scales.lowIsGood),
    caption: ({ load }) => load && `Busiest channel: ${formatShare(load.busiest)}`,
    readout: (busy) => formatShare(busy / 100),
    // Users take the highest band that they can.
    usualBand: (plan) => servedBands(plan).at(-1),
    needs: 'load',
    refusal: (plan) => !hasUsers(plan) && NO_USERS,
    isOffered: (scene) => scene.hasUsers,
  },
  sharing: {
    title: 'Channel sharing',
    unit: 'radios',
    values: values.field('sharing'),
    scale: () => ({ type: 'classes', classes: scales.SHARING_CLASSES }),
    readout: (count) => counted(count, 'radio'),
    hatch: JAMMING,
  },
  uplink: {
    title: 'Uplink SINR',
    unit: 'dB',
    values: values.field('uplink-sinr'),
    scale: () => scales.ramp(0, 70, [10], scales.lowEndSpread),
    caption: ({ uplinkBelow10 = 1 }) => `Uplink below 10 dB: ${formatShare(uplinkBelow10)}`,
    options: ['channel'],
    needs: 'clients',
    warning: ({ clients }, band) =>
      clients.every((client) => client.band !== band) &&
      `The plan has no client at ${band}, so the map is blank.`,
    isOffered: (scene) => scene.hasClients,
  },
  'survey-error': {
    title: 'Survey error',
    legend: 'Predicted − measured',
    unit: 'dB',
    values: values.surveyError,
    scale: () => scales.ramp(-15, 15, [], (fraction) => scales.redToBlue(1 - fraction)),
    options: ['radio'],
    measured: meanErrorDb,
    needs: 'survey',
    isOffered: (scene) => scene.hasSurvey,
  },
  uncertainty: {
    title: 'Uncertainty',
    legend: 'Expected error',
    unit: 'dB',
    values: (source) => source.uncertaintyDb ?? values.blank(source),
    magnified: () => 10,
    scale: ({ layers }) => scales.ramp(...scales.wholeRange(layers), [], scales.lowIsGood),
    needs: 'anchors',
    refusal: ({ measurements }) =>
      !measurements?.anchors.length &&
      'This map needs readings of your own radios, in a line such as: survey "walk.csv" anchored',
    isOffered: (scene) => scene.isAnchored,
  },
  'best-place': {
    title: 'Best place',
    legend: 'Area that it would mend',
    unit: areaUnit,
    values: values.gains,
    magnified: (_, units) => 1 / areaInUnits(1, units),
    scale: scales.upToBestGain,
    needs: 'offers',
    isOffered: ({ serviceArea }) => serviceArea.length > 0,
  },
};

export const CHANGE_KINDS = MAP_KINDS.filter((kind) => MAPS[kind].change);

export function takes(kind: MapKind, option: MapOption): boolean {
  return MAPS[kind].options?.includes(option) ?? false;
}

function percent(share: number): number {
  return 100 * share;
}
