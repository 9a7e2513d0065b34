// The fields that docs/command-line.md and docs/library.md promise. Scripts read them, so each must stay, with its
// type. Fields may be added. A name that ends in `?` may be absent, and a list gives the type of its items.
export type Type = string | [Type] | { [name: string]: Type };

const all = (type: Type, names: string) => Object.fromEntries(names.split(' ').map((name) => [name, type]));

const PLACE = { floor: 'string', x: 'number', y: 'number' };
const DIAGNOSTICS: Type = [{ ...all('string', 'severity message'), ...all('number', 'line column') }];
const SETTINGS = {
  name: 'string',
  channel: 'number|null',
  width: 'number',
  power: 'number',
  locked: 'boolean',
};
const SHARES = 'jammed sinrAbove10 referenceCost throughputLoss';
const AREA = all('number', `area ${SHARES} uncovered meanRateMbps uplinkBelow10?`);
const USERS = { ...all('number', 'count short unserved typicalMbps totalMbps'), rough: 'boolean' };
const ERRORS = { count: 'number', ...all('number|null', 'biasDb rmseDb spreadDb') };
const UNUSABLE: Type = [{ reason: 'string', count: 'number', places: [{ line: 'number' }] }];
const FIT = {
  ...all('number', 'count beforeRmseDb offsetOnlyRmseDb afterRmseDb fittedRmseDb'),
  helps: 'boolean',
};
const SEARCH = { text: 'string', files: 'object', ...all('boolean', 'interrupted written') };

const REQUIREMENTS: Type = [
  {
    metric: 'string',
    ...all('number', 'line threshold achieved failingArea'),
    ...all('number|null', 'over marginDb expected'),
    ...all('string|null', 'zone band floor'),
    ...all('boolean', 'passed atRisk'),
  },
];

const BAND: Record<string, Type> = {
  ...all('string', 'band criterion'),
  ...AREA,
  radios: [
    {
      ...SETTINGS,
      floor: 'string',
      worstJammer: 'string|null',
      ...all('number', 'servedArea jammedArea jamsOthersArea users airtime'),
    },
  ],
  clients: [
    {
      name: 'string',
      server: 'string|null',
      ...all('number|null', 'signalDbm downlinkSinrDb uplinkSinrDb demandMbps'),
      ...all('number', 'downlinkMbps uplinkMbps throughputMbps'),
    },
  ],
};

const FIGURES: Record<string, Type> = {
  floors: [{ name: 'string', step: 'number', pixels: ['number'] }],
  bands: [BAND],
  requirements: REQUIREMENTS,
  diagnostics: DIAGNOSTICS,
  timing: all('number', 'preprocessMs propagateMs searchMs'),
};

export const FIELDS = {
  check: { passed: 'boolean', diagnostics: DIAGNOSTICS, requirements: REQUIREMENTS },
  simulate: {
    ...FIGURES,
    'users?': {
      ...USERS,
      groups: [{ ...USERS, line: 'number', ...all('string|null', 'zone band'), demandMbps: 'number|null' }],
    },
    'survey?': {
      ...ERRORS,
      bands: [{ ...ERRORS, band: 'string' }],
      radios: [
        {
          ...ERRORS,
          radio: 'string',
          notHeard: 'number',
          'suspicion?': { ...all('string', 'kind message'), 'likelyPowerDbm?': 'number' },
        },
      ],
      unusable: UNUSABLE,
    },
    'measured?': {
      anchored: [{ band: 'string', ...all('number', 'offsetDb slope') }],
      radios: [{ ...all('string', 'radio state'), surveyedDbm: 'number|null' }],
      neighbours: 'number',
      notes: ['string'],
    },
  },
  optimize: {
    ...FIGURES,
    ...SEARCH,
    bands: [
      { ...BAND, provenOptimal: 'boolean', before: AREA, 'capacity?': all('number', 'beforeMbps afterMbps') },
    ],
    changes: [
      {
        radio: 'string',
        ...all('number|null', 'from to'),
        ...all(all('number', 'from? to'), 'width? power?'),
      },
    ],
    ...all(['string'], 'summary warnings advice'),
  },
  design: {
    ...FIGURES,
    ...SEARCH,
    placed: [{ ...PLACE, name: 'string', spot: 'string|null' }],
    ...all('boolean', 'met keepsMargin'),
    ...all('number', 'atLeast candidates'),
    ...all('string', 'model headline'),
    onPaper: 'number|null',
    counts: [
      { ...all('number', 'count coverage'), marginDb: 'number|null', ...all('boolean', 'met passesOnPaper') },
    ],
    failures: [
      {
        line: 'number',
        band: 'string|null',
        reason: 'string',
        places: [{ ...PLACE, area: 'number', room: 'string|null' }],
      },
    ],
    notes: ['string'],
  },
  compare: {
    ...all('number', 'runs carrierSense'),
    bands: [
      {
        band: 'string',
        rows: [
          {
            ...all('string', 'method label'),
            runs: 'number',
            provenOptimal: 'boolean',
            best: [{ radio: 'string', channel: 'number' }],
            ...all(all('number', 'mean deviation'), SHARES),
          },
        ],
      },
    ],
  },
  survey: {
    networks: [
      {
        ...all(['string'], 'names addresses'),
        band: 'string',
        ...all('number', 'channel loudestDbm places'),
        width: 'number|null',
        ...all('string|null', 'radio guess'),
        ignored: 'boolean',
      },
    ],
    next: [PLACE],
  },
  calibrate: {
    ...FIT,
    summary: 'string',
    written: 'boolean',
    unusable: UNUSABLE,
    bands: [
      {
        ...FIT,
        band: 'string',
        values: [{ ...all('string', 'kind material?'), ...all('number', 'beforeDb afterDb uncertaintyDb') }],
      },
    ],
  },
  export: {
    ...all('string', 'site region'),
    radios: [
      {
        ...PLACE,
        ...all('string', 'name accessPoint band'),
        ...all('number', 'heightM channel widthMhz powerDbm'),
      },
    ],
  },
} satisfies Record<string, Type>;
