import { areaInUnits, counted, formatLength } from '../../base';
import type { BandResult, Measured, Simulation } from '../../operations/figures';
import type { Plan } from '../../plan/plan';
import { countLeftOut } from '../../survey';
import {
  areaUnit,
  errorFacts,
  formatArea,
  formatMbps,
  formatShare,
  formatUsers,
  tenths,
  userFacts,
} from '../format';
import { paragraphs, table } from '../table';
import { requirementsText } from './requirements';

/** `previous` adds a column with the channel that a retuned radio had. */
export function simulationText(simulation: Simulation, previous?: Map<string, string>): string[] {
  const { units, floors, bands, requirements, users, groups, survey, measured } = simulation;
  const grids = floors.map(
    ({ name, grids }) =>
      `${name}: ${grids.map(({ stepM, columns, rows }) => `${columns} x ${rows} pixels of ${formatLength(stepM, units, 3)}`).join(' and ') || 'empty'}`,
  );
  return paragraphs(
    grids,
    bands.length > 0 ? [] : ['The plan has no access point. Add one with a line such as: ap hall at (5, 5)'],
    ...bands.map((band) => bandText(band, simulation, previous)),
    users && bands.length > 0 ? [userFacts(users).join(', '), ...groupsText(groups)] : [],
    requirementsText(requirements),
    survey ? surveyText(survey) : [],
    measured ? measuredText(measured) : [],
  );
}

function bandText(band: BandResult, { floors, units }: Simulation, previous?: Map<string, string>): string[] {
  const { uplinkBelow10 } = band;
  const area = (areaM2: number): string => tenths(areaInUnits(areaM2, units));
  const squares = areaUnit(units);
  const figures = [
    ['Jammed', `${formatShare(band.jammed)} (${area(band.jammedAreaM2)} ${squares})`],
    ['Throughput lost', formatShare(band.throughputLoss)],
    ['SINR above 10 dB', formatShare(band.sinrAbove10)],
    ['Uncovered', formatShare(band.uncovered)],
    ['Mean rate', `${tenths(band.meanRateMbps)} Mb/s`],
    ['Reference cost', String(band.referenceCost)],
    ...(uplinkBelow10 === undefined ? [] : [['Uplink map below 10 dB', formatShare(uplinkBelow10)]]),
  ];
  return paragraphs(
    [
      `${band.band} over ${area(band.areaM2)} ${squares}`,
      ...figures.map(([name, value]) => `  ${name.padEnd(19)} ${value}`),
    ],
    table(band.radios, [
      ['Radio', ({ name }) => name, 'left'],
      ['Floor', ({ floor }) => (floors.length > 1 ? floors[floor].name : ''), 'left'],
      ['Channel', ({ channel }) => String(channel ?? 'none')],
      ['Was', ({ name }) => previous?.get(name) ?? ''],
      ['', ({ locked }) => (locked ? 'locked' : ''), 'left'],
      ['MHz', ({ widthMhz }) => String(widthMhz)],
      ['Bond', ({ bond }) => bond ?? '', 'left'],
      ['dBm', ({ powerDbm }) => tenths(powerDbm)],
      [`Serves ${squares}`, ({ servedAreaM2 }) => area(servedAreaM2)],
      [`Jammed ${squares}`, ({ jammedAreaM2 }) => area(jammedAreaM2)],
      [`Jams others ${squares}`, ({ jamsOthersM2 }) => area(jamsOthersM2)],
      ['Users', ({ users }) => (band.users ? String(users) : '')],
      ['Airtime', ({ airtime }) => (band.users ? formatShare(airtime) : '')],
      ['Mostly jammed by', ({ worstJammer }) => worstJammer?.name ?? '', 'left'],
    ]),
    table(band.clients, [
      ['Client', ({ name }) => name, 'left'],
      ['Server', ({ server }) => server ?? 'none', 'left'],
      ['Signal dBm', ({ signalDbm }) => tenths(signalDbm)],
      ['Down SINR dB', ({ downlinkSinrDb }) => tenths(downlinkSinrDb)],
      ['Down Mb/s', ({ downlinkMbps }) => tenths(downlinkMbps)],
      ['Up SINR dB', ({ uplinkSinrDb }) => tenths(uplinkSinrDb)],
      ['Up Mb/s', ({ uplinkMbps }) => tenths(uplinkMbps)],
      ['Demand Mb/s', ({ demandMbps = NaN }) => tenths(demandMbps)],
      ['Gets Mb/s', ({ throughputMbps }) => tenths(throughputMbps)],
    ]),
  );
}

function groupsText(groups: Simulation['groups']): string[] {
  return table(groups, [
    ['Line', ({ line }) => String(line + 1)],
    ['Users', ({ count }) => String(count)],
    ['Zone', ({ zone }) => zone ?? '', 'left'],
    ['Band', ({ band }) => band ?? '', 'left'],
    ['Demand', ({ demandMbps }) => (demandMbps === undefined ? 'unlimited' : formatMbps(demandMbps))],
    ['Each gets', ({ typicalMbps }) => formatMbps(typicalMbps)],
    ['Short', ({ short }) => String(short)],
  ]);
}

function surveyText({ overall, radios, unusable }: NonNullable<Simulation['survey']>): string[] {
  const errors = overall.count > 0 ? errorFacts(overall).join(', ') : 'nothing to compare';
  const leftOut = unusable.length > 0 ? `; ${countLeftOut(unusable)} left out` : '';
  return paragraphs(
    [
      `Survey of ${overall.count} readings: ${errors}${leftOut}`,
      ...table(radios, [
        ['Radio', ({ radio }) => radio, 'left'],
        ['Readings', ({ count }) => String(count)],
        ['Not heard', ({ notHeard }) => String(notHeard || '')],
        ['Bias dB', ({ biasDb }) => tenths(biasDb)],
        ['RMSE dB', ({ rmseDb }) => tenths(rmseDb)],
      ]),
    ],
    radios.flatMap(({ suspicion }) => (suspicion ? `  ${suspicion.message}` : [])),
  );
}

function measuredText({ bands, neighbours }: Measured): string[] {
  return [
    ...bands.map(
      ({ band, offsetDb }) =>
        `${band} is anchored: levels are corrected by about ${tenths(offsetDb)} dB, and further near readings.`,
    ),
    ...(neighbours > 0 ? [`Neighbours as measured: ${counted(neighbours, 'radio')}.`] : []),
  ];
}

// The phrases that the lenses, the hover, the status bar and the command share.

export function radioFacts(radio: BandResult['radios'][number], { units, users: all }: Simulation): string {
  const { channel, servedAreaM2, jammedAreaM2, users, airtime } = radio;
  const serves = `serves ${formatArea(servedAreaM2, units)}`;
  if (channel === undefined) return `no channel · ${serves} · left out of interference`;
  const share = formatShare(servedAreaM2 > 0 ? jammedAreaM2 / servedAreaM2 : 0);
  const load = all ? ` · ${formatUsers(users)} · ${formatShare(airtime)} busy` : '';
  return `ch ${channel}${load} · ${serves} · jammed ${formatArea(jammedAreaM2, units)} (${share})`;
}

export function bandSummary(result: BandResult, units: Plan['units']): string {
  const { band, areaM2, jammed, jammedAreaM2, uncovered, sinrAbove10 } = result;
  return (
    `${band}: of ${formatArea(areaM2, units)}, ${formatArea(jammedAreaM2, units)} (${formatShare(jammed)}) is jammed, ` +
    `${formatShare(uncovered)} has no service, and ${formatShare(sinrAbove10)} has a SINR above 10 dB.`
  );
}

/** What another channel would give a radio. */
export function choiceFacts(
  { jammedAreaM2, jammed }: { jammedAreaM2: number; jammed: number },
  units: Plan['units'],
): string {
  return `jammed ${formatArea(jammedAreaM2, units)} here, ${formatShare(jammed)} in all`;
}
