import { counted } from '../../../base/counted';
import type { BandResult, Measured, RequirementResult, Simulation } from '../../../runtime';
import { userFacts } from '../../../present/maps/captions';
import { formatMbps, formatShare } from '../../../present/format';
import { verdictOf } from '../../../present/maps/frame';
import { countLeftOut } from '../../../survey';
import { fixed, paragraphs, table } from './table';

/** `previous` adds a column with the channel that a retuned radio had. */
export function simulationText(
  { floors, bands, requirements, users, groups, survey, measured }: Simulation,
  previous?: Map<string, string>,
): string[] {
  const grids = floors.map(
    ({ name, grids }) =>
      `${name}: ${grids.map(({ stepM, columns, rows }) => `${columns} x ${rows} pixels of ${stepM} m`).join(' and ') || 'empty'}`,
  );
  return paragraphs(
    grids,
    bands.length > 0 ? [] : ['The plan has no access point. Add one with a line such as: ap hall at (5, 5)'],
    ...bands.map((band) => bandText(band, floors.length > 1 ? floors : undefined, previous)),
    users && bands.length > 0 ? [userFacts(users).join(', '), ...groupsText(groups)] : [],
    requirementsText(requirements),
    survey ? surveyText(survey) : [],
    measured ? measuredText(measured) : [],
  );
}

function bandText(band: BandResult, floors?: Simulation['floors'], previous?: Map<string, string>): string[] {
  const { uplinkBelow10 } = band;
  const figures = [
    ['Jammed', `${formatShare(band.jammed)} (${fixed(band.jammedAreaM2)} m²)`],
    ['Throughput lost', formatShare(band.throughputLoss)],
    ['SINR above 10 dB', formatShare(band.sinrAbove10)],
    ['Uncovered', formatShare(band.uncovered)],
    ['Mean rate', `${fixed(band.meanRateMbps)} Mb/s`],
    ['Reference cost', String(band.referenceCost)],
    ...(uplinkBelow10 === undefined ? [] : [['Uplink map below 10 dB', formatShare(uplinkBelow10)]]),
  ];
  return paragraphs(
    [
      `${band.band} over ${fixed(band.areaM2)} m²`,
      ...figures.map(([name, value]) => `  ${name.padEnd(19)} ${value}`),
    ],
    table(band.radios, [
      ['Radio', ({ name }) => name, 'left'],
      ['Floor', ({ floor }) => floors?.[floor].name ?? '', 'left'],
      ['Channel', ({ channel }) => String(channel ?? 'none')],
      ['Was', ({ name }) => previous?.get(name) ?? ''],
      ['', ({ locked }) => (locked ? 'locked' : ''), 'left'],
      ['MHz', ({ widthMhz }) => String(widthMhz)],
      ['Bond', ({ bond }) => bond ?? '', 'left'],
      ['dBm', ({ powerDbm }) => fixed(powerDbm)],
      ['Serves m²', ({ servedAreaM2 }) => fixed(servedAreaM2)],
      ['Jammed m²', ({ jammedAreaM2 }) => fixed(jammedAreaM2)],
      ['Jams others m²', ({ jamsOthersM2 }) => fixed(jamsOthersM2)],
      ['Users', ({ users }) => (band.users ? String(users) : '')],
      ['Airtime', ({ airtime }) => (band.users ? formatShare(airtime) : '')],
      ['Mostly jammed by', ({ worstJammer }) => worstJammer?.name ?? '', 'left'],
    ]),
    table(band.clients, [
      ['Client', ({ name }) => name, 'left'],
      ['Server', ({ server }) => server ?? 'none', 'left'],
      ['Signal dBm', ({ signalDbm }) => fixed(signalDbm)],
      ['Down SINR dB', ({ downlinkSinrDb }) => fixed(downlinkSinrDb)],
      ['Down Mb/s', ({ downlinkMbps }) => fixed(downlinkMbps)],
      ['Up SINR dB', ({ uplinkSinrDb }) => fixed(uplinkSinrDb)],
      ['Up Mb/s', ({ uplinkMbps }) => fixed(uplinkMbps)],
      ['Demand Mb/s', ({ demandMbps = NaN }) => fixed(demandMbps)],
      ['Gets Mb/s', ({ throughputMbps }) => fixed(throughputMbps)],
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

export function requirementsText(requirements: RequirementResult[]): string[] {
  return table(requirements, [
    ['', (row) => verdictOf(row).replace('fail', 'FAIL'), 'left'],
    ['Line', ({ line }) => String(line + 1)],
    ['Requirement', ({ demand }) => demand, 'left'],
    ['Band', ({ band }) => band ?? '', 'left'],
    ['Result', ({ outcome }) => outcome, 'left'],
    ['Margin', ({ margin }) => margin ?? '', 'left'],
    ['', ({ onSite }) => onSite ?? '', 'left'],
  ]);
}

function surveyText({ overall, radios, unusable }: NonNullable<Simulation['survey']>): string[] {
  const errors =
    overall.count > 0
      ? `bias ${fixed(overall.biasDb)} dB, RMSE ${fixed(overall.rmseDb)} dB`
      : 'nothing to compare';
  const leftOut = unusable.length > 0 ? `; ${countLeftOut(unusable)} left out` : '';
  return paragraphs(
    [
      `Survey of ${overall.count} readings: ${errors}${leftOut}`,
      ...table(radios, [
        ['Radio', ({ radio }) => radio, 'left'],
        ['Readings', ({ count }) => String(count)],
        ['Not heard', ({ notHeard }) => String(notHeard || '')],
        ['Bias dB', ({ biasDb }) => fixed(biasDb)],
        ['RMSE dB', ({ rmseDb }) => fixed(rmseDb)],
      ]),
    ],
    radios.flatMap(({ suspicion }) => (suspicion ? `  ${suspicion.message}` : [])),
  );
}

function measuredText({ bands, neighbours }: Measured): string[] {
  return [
    ...bands.map(
      ({ band, offsetDb }) =>
        `${band} is anchored: levels are corrected by about ${fixed(offsetDb)} dB, and further near readings.`,
    ),
    ...(neighbours > 0 ? [`Neighbours as measured: ${counted(neighbours, 'radio')}.`] : []),
  ];
}
