import { h, type JSX } from 'preact';
import { formatArea, formatPart, formatShare, mbpsNumber, type Figures } from '../../src/present/maps';
import type { Plan } from '../../src/plan/plan';

type Tile<Of> = [label: string, title: string, textOf: (of: Of) => string];

const LOAD_TILES: Tile<NonNullable<Figures['load']>>[] = [
  ['Users', 'The devices that are active at once, in all bands', (of) => String(of.users)],
  ['Mb/s each', 'What a user gets, in the geometric mean', (of) => mbpsNumber(of.typicalMbps)],
  [
    'Go short',
    'The users who get less than their demand, or nothing',
    (of) => formatPart(of.short, of.users),
  ],
  [
    'Top airtime',
    'How busy the busiest radio of any band finds its channel',
    (of) => formatShare(of.topAirtime),
  ],
];

/** The headline figures: those of the area, and in a plan with users, theirs. */
export function tiles(units: Plan['units'], figures: Figures, before?: Figures): JSX.Element {
  return h(
    'div',
    { class: 'figures' },
    row(areaTiles(figures, units), figures, before),
    figures.load && row(LOAD_TILES, figures.load, before?.load),
  );
}

function areaTiles(figures: Figures, units: Plan['units']): Tile<Figures>[] {
  const shares: [string, string, (of: Figures) => number][] = [
    ['Jammed', 'The share of the area where interference lowers the rate', (of) => of.jammed],
    [
      'Rate lost',
      'The share of the rate that interference takes, averaged over the area',
      (of) => of.throughputLoss,
    ],
    figures.uplinkBelow10 !== undefined
      ? [
          'Uplink < 10 dB',
          'The share of the area where the uplink SINR is below 10 dB',
          (of) => of.uplinkBelow10 ?? 1,
        ]
      : ['SINR > 10 dB', 'The share of the area where the SINR is above 10 dB', (of) => of.sinrAbove10],
    [
      'No service',
      `The share of ${formatArea(figures.areaM2, units, 'whole')} that has no service even without interference`,
      (of) => of.uncovered,
    ],
  ];
  return shares.map(([label, title, shareOf]) => [label, title, (of) => formatShare(shareOf(of))]);
}

function row<Of>(tiles: Tile<Of>[], now: Of, before?: Of): JSX.Element[] {
  return tiles.map(([label, title, textOf]) =>
    tile(textOf(now), before ? [label, `was ${textOf(before)}`] : [label], title),
  );
}

/** A large figure over its captions. */
export function tile(value: string, captions: string[], title?: string): JSX.Element {
  const lines = captions.map((caption) => h('span', null, caption));
  return h('div', { class: 'figure', title }, h('strong', null, value), lines);
}
