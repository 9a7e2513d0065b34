// What the network is needed for: its users, and what it must meet.
import { CEILING_METRICS } from '../../plan/defaults';
import { measure, readAmount, THROUGHPUT, whole } from './quantities';
import type { Reader } from './reader';
import { after, amount, BAND, choice, reference, slot } from './slots';
import { form, type Fields } from './statement';
import { readShare } from './values';

const USERS = whole('a number of users', 1, 1e6);
const AMOUNTS = {
  signal: measure('a signal level', ['dBm'], -120, 0),
  'second-signal': measure('a signal level', ['dBm'], -120, 0),
  snr: measure('an SNR', ['dB'], -20, 100),
  sinr: measure('an SINR', ['dB'], -20, 100),
  rate: measure('a data rate', ['Mb/s', 'Mbps', 'Mbit/s'], 0, 100_000),
  throughput: THROUGHPUT,
  users: USERS,
};

export const DEMAND = amount(
  'demand',
  'MBPS',
  THROUGHPUT,
  'What each device downloads, in Mb/s. Default: all that it can get.',
);

export const NEED_FORMS = [
  form('requirement', 'users', {
    summary: 'Devices that are active at once, spread evenly over a zone or the whole building.',
    example: '150 in hall demand 2',
    snippet: '${1:50} demand ${2:2}',
    fixed: [amount('count', 'N', USERS, 'How many devices are active at once.')],
    options: [
      after('in', reference('zone', 'a zone', 'Where they are. Default: the service area of all floors.')),
      DEMAND,
      {
        ...BAND,
        summary: 'Their band. Default: the highest that serves them well; only half have 6GHz.',
      },
    ],
  }),
  form('requirement', 'require', {
    summary: 'Something that the plan must meet; `wilde check` fails where it does not.',
    example: 'signal -67 over 95%',
    snippet: 'signal ${1:-67} over ${2:95}%',
    fixed: [
      choice(
        'metric',
        ['signal', 'second-signal', 'snr', 'sinr', 'rate', 'jammed', 'throughput', 'airtime', 'users'],
        "What is required. `rate` is that of a link alone, and `throughput` a user's part of it.",
      ),
      slot(
        'threshold',
        'VALUE',
        'The least signal in dBm, SNR or SINR in dB, or rate or throughput in Mb/s; for `jammed` and `airtime`, the largest share of the area or the time; for `users`, the most on one radio.',
        readThreshold,
      ),
    ],
    options: [
      after(
        'over',
        slot(
          'share',
          'PERCENT',
          'The share of the area, or for `throughput` of the users, that must reach the value on each floor. Default: 100%.',
          (reader) => readShare(reader),
        ),
      ),
      after('in', reference('zone', 'a zone', 'Only this zone counts. Default: the whole plan.')),
      { ...BAND, summary: 'Only this band counts. Default: each band that the plan serves.' },
    ],
  }),
];

function readThreshold(reader: Reader, { metric }: Fields): number {
  const { value: name = 'jammed' } = metric ?? {};
  // Only a sign that points the way that the requirement does anyway.
  reader.skipSign(CEILING_METRICS.includes(name) ? /^(<=?|≤)/ : /^(>=?|≥)/);
  return name === 'jammed' || name === 'airtime'
    ? readShare(reader, name === 'jammed')
    : readAmount(reader, AMOUNTS[name]).value;
}
