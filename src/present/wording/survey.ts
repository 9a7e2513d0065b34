import type { ListedRadio } from '../../plan/measurements';
import type { Plan, Point } from '../../plan/plan';
import type { BandCalibration, CalibrationResult, FittedValue } from '../../survey';
import { formatPlace } from '../format';
import { fixed, paragraphs, table } from '../table';

/** The networks that the scans heard, and where to measure next. */
export function networksText(
  plan: Plan,
  listed: ListedRadio[],
  next: (Point & { floor: string })[],
): string[] {
  const ownerOf = ({ owner }: ListedRadio): string => (typeof owner === 'string' ? owner : owner.radio);
  const networks = table(listed, [
    ['', (radio) => `#${listed.indexOf(radio) + 1}`],
    ['Networks', ({ ssids }) => ssids.join(', ') || '(no name)', 'left'],
    [
      'Address',
      ({ addresses: [first = '', ...more] }) => first + (more.length > 0 ? ` +${more.length}` : ''),
      'left',
    ],
    ['Band', ({ band }) => band, 'left'],
    ['Channel', ({ channel }) => String(channel)],
    ['MHz', ({ widthMhz }) => String(widthMhz ?? '')],
    ['Loudest dBm', ({ loudestDbm }) => fixed(loudestDbm)],
    ['Places', ({ places }) => String(places)],
    ['Is', ownerOf, 'left'],
    ['Seems to be', ({ guess }) => guess ?? '', 'left'],
  ]);
  const placeOf = (at: (typeof next)[number]): string =>
    `  ${plan.floors.length > 1 ? `${at.floor} ` : ''}${formatPlace(at, plan.units)}`;
  return paragraphs(
    listed.length > 0 ? networks : ['The survey holds no scan: its rows have no channel.'],
    next.length > 0 ? ['Measure next at', ...next.map(placeOf)] : [],
  );
}

export function calibrationText(plan: Plan, { bands, summary }: CalibrationResult): string[] {
  return paragraphs(...bands.map((band) => bandText(band, plan)), [summary]);
}

export function floorOf({ floor }: FittedValue, plan: Plan): string | undefined {
  return floor === undefined ? undefined : plan.floors[floor].name;
}

function bandText(band: BandCalibration, plan: Plan): string[] {
  const errors: [string, number][] = [
    ['As written', band.beforeRmseDb],
    ['With an offset alone, cross-validated', band.offsetOnlyRmseDb],
    ['Calibrated, cross-validated', band.afterRmseDb],
  ];
  return paragraphs(
    [
      `${band.band}, ${band.count} readings${band.helps ? '' : ': left as written'}`,
      ...table(errors, [
        ['Model', ([name]) => name, 'left'],
        ['RMSE dB', ([, rmseDb]) => rmseDb.toFixed(2)],
      ]),
    ],
    table(band.helps ? band.values : [], [
      ['Value', ({ kind }) => kind, 'left'],
      ['Of', (value) => value.material ?? floorOf(value, plan) ?? '', 'left'],
      ['Was dB', ({ beforeDb }) => fixed(beforeDb)],
      ['Fitted dB', ({ afterDb }) => fixed(afterDb)],
      ['± dB', ({ uncertaintyDb }) => fixed(uncertaintyDb)],
    ]),
  );
}
