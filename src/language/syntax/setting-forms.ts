import { DEFAULTS, RECEIVER_LOSSES_DB } from '../../plan/defaults';
import { CRITERIA, RECEIVER_KINDS } from '../../plan/radio-terms';
import { length, measure, whole } from './quantities';
import { readChannelList, readListsBand } from './radio-values';
import * as slots from './slots';
import { amount, choice, name, slot } from './slots';
import { form, type Slot, type StatementForm } from './statement';
import { readReceiver, readRegion, readUnits } from './values';

function setting<Keyword extends string>(
  keyword: Keyword,
  example: string,
  value: Slot,
  ...options: Slot[]
): StatementForm<Keyword> {
  const snippet = value.choices ? `\${1|${value.choices.join()}|}` : example.replace(/[^"]+/, '$${1:$&}');
  return form('setting', keyword, { summary: value.summary, example, snippet, fixed: [value], options });
}

const LEVEL = measure('a level', ['dBm'], -130, -30);
const RECEIVER = slot(
  'receiver',
  'phone|laptop|ideal|loss DB',
  `The users' device. A phone reads ${RECEIVER_LOSSES_DB.phone} dB less than an ideal receiver, and a laptop ${RECEIVER_LOSSES_DB.laptop}. Default: phone.`,
  readReceiver,
);
const STREAMS = amount(
  'streams',
  'N',
  whole('a number of streams', 1, 8),
  'Its spatial streams, which multiply the rates from 802.11n on. Default: 1.',
);

/** The first rows of `FORMS`. */
export const SETTING_FORMS = [
  setting('site', '"City library"', name('The title of the plan.')),
  setting('units', 'ft', {
    ...choice('units', ['m', 'ft'], 'The unit of lengths that carry none. Default: m.'),
    read: readUnits,
  }),
  setting(
    'region',
    'EU',
    slot(
      'region',
      'COUNTRY',
      "A country's two-letter code, or EU. It decides the legal channels and powers. Default: only what the EU, the US and Japan all allow.",
      readRegion,
    ),
  ),
  setting('receiver', 'phone', { ...RECEIVER, choices: RECEIVER_KINDS }, STREAMS),
  setting('standard', '802.11ax', {
    ...slots.STANDARD,
    summary: 'The standard of radios that state none. Default: 802.11ax.',
  }),
  form('setting', 'channels', {
    summary: 'The channels that the search may use in a band. Default: all that are legal.',
    example: '2.4GHz 1, 6, 11',
    snippet: '${1|2.4GHz,5GHz,6GHz|} $0',
    fixed: [
      { ...slots.BAND, read: readListsBand },
      slot(
        'channels',
        'LIST',
        'Channels and ranges, such as `36..48, 149`. A range must hold a whole bonded block; a lone channel stands for its own.',
        readChannelList,
      ),
    ],
  }),
  setting(
    'dfs',
    'avoid',
    choice(
      'dfs',
      ['allow', 'avoid'],
      'Whether the search may use channels shared with radar. Default: allow.',
    ),
  ),
  setting(
    'noise',
    '-92',
    amount(
      'level',
      'DBM',
      LEVEL,
      'Noise in 20 MHz, in dBm; 3 dB more for each doubling of the width. Default: -92.',
    ),
  ),
  setting(
    'carrier-sense',
    '-82',
    amount(
      'level',
      'DBM',
      LEVEL,
      'The level in dBm from which a radio hears another and waits for it. Default: -82.',
    ),
  ),
  setting(
    'resolution',
    '0.1',
    amount(
      'step',
      'LENGTH',
      length('a grid step', 0.005, 5),
      `The step of the solver's grid. Default: ${DEFAULTS.stepM} m, coarser where a building is too large for that. Over 0.2 m the levels lose accuracy.`,
    ),
  ),
  setting(
    'criterion',
    'qos',
    choice(
      'criterion',
      CRITERIA,
      'What the search minimises. Default: qos for 802.11a, b and g, otherwise throughput.',
    ),
  ),
];
