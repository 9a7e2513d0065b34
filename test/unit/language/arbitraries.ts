import fc from 'fast-check';
import { quote } from '../../../src/language/literals';
import { FORMS } from '../../../src/language/syntax/forms';

/** `WILDE_FUZZ=200` runs 200 times as many cases, from a new seed. */
const FUZZ = Number(process.env.WILDE_FUZZ ?? 0);
export const runs = (numRuns: number) => (FUZZ ? { numRuns: numRuns * FUZZ } : { numRuns, seed: 2006 });

export const pick = fc.constantFrom;
const phrase = (...parts: (string | fc.Arbitrary<string | number>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.filter((part) => part !== '').join(' '));
const maybe = (...parts: Parameters<typeof phrase>) => fc.oneof(fc.constant(''), phrase(...parts));
const tenths = (min: number, max: number) =>
  fc.integer({ min: min * 10, max: max * 10 }).map((value) => value / 10);

export const place = fc.record({ x: tenths(-5, 25), y: tenths(-5, 25) });
const point = fc.tuple(place, pick('', '', '', 'm', ' ft')).map(([{ x, y }, unit]) => `(${x}${unit}, ${y})`);
const pointList = fc.array(point, { minLength: 2, maxLength: 5 }).map((all) => all.join(' '));
const name = fc.oneof(
  fc.stringMatching(/^[a-zé会]{1,6}$/),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 6 }).map(quote),
  pick('"# (a)"', '"\\\\"'),
);
const material = pick('brick', 'Wood', 'none', 'foam');
const band = pick('2.4GHz', '5GHz', '6GHz');
const loss = fc.oneof(tenths(0, 30), phrase('2.4GHz', tenths(0, 30), '6GHz', tenths(0, 30)));
const repeat = maybe('repeat', fc.integer({ min: 1, max: 3 }), 'by', point);
const radioOptions = phrase(
  maybe('power', pick('9', '20mW', '-3.5 dBm')),
  maybe('width 40'),
  maybe('locked'),
  pick('', '', '', 'off'),
  maybe(
    'antenna',
    pick('patch', 'Dish'),
    maybe('gain 2'),
    maybe('direction', tenths(0, 359)),
    maybe('tilt 10'),
  ),
);
const radio = fc.oneof(
  phrase('radio 2.4GHz', radioOptions, maybe('channel', pick(1, 6, 11))),
  phrase('radio 2.4GHz width 40 channel 6 bond', pick('up', 'down')),
  phrase('radio 5GHz', radioOptions, maybe('channel', pick(36, 44)), maybe('standard 802.11n')),
  phrase('radio 6GHz', radioOptions, maybe('channel 5')),
);

const shape = fc.oneof(
  phrase('wall', material, pointList, repeat),
  phrase('room', name, material, pointList, repeat),
  phrase(pick('door', 'window'), material, point, point, repeat),
  phrase('outline', material, '(-6, -6)', pick('(26, 26)', '(26, -6) (26, 26) (-6, 26)')),
  phrase('zone', name, pointList, pick('', 'excluded', 'weight 2.5', 'no-ap')),
  phrase('area', name, pointList, 'loss', loss),
);

/** Statements that belong together. `@` stands for a number that makes a name unique. */
export const block = fc.oneof(
  { weight: 4, arbitrary: shape.map((line) => [line]) },
  phrase(
    pick('ap a@', 'neighbor "n @"'),
    'at',
    point,
    maybe('height 2'),
    radioOptions,
    maybe('channel 6'),
  ).map((line) => [line]),
  fc
    .tuple(phrase('ap b@ at', point, radioOptions), fc.array(radio, { minLength: 1, maxLength: 3 }))
    .map((all) => all.flat()),
  phrase('spot s@ at', point, maybe('height 2.2')).map((line) => [line]),
  phrase('client c@ at', point, maybe('power 10'), maybe('band', band), maybe('demand 2.5')).map((line) => [
    line,
  ]),
);

const unbondedRadio = radio.filter((line) => !line.includes('bond'));

/** A model, and an access point that overrides any of it. */
export const modelText = fc
  .tuple(
    phrase('model m', maybe('price 99.5'), maybe('height 2.2'), radioOptions),
    fc.array(unbondedRadio, { minLength: 1, maxLength: 3 }),
    phrase('ap a at', point, 'model m', maybe('height 2'), radioOptions),
    fc.array(unbondedRadio, { maxLength: 3 }),
  )
  .map((all) => ['region GB', 'antenna dish file "a.msi"', ...all.flat()].join('\n'));

export const head = fc.tuple(
  maybe('site', name),
  maybe('units ft'),
  maybe('region', pick('EU', 'US', 'JP', 'GB', 'uk', 'New Zealand')),
  maybe('receiver', pick('phone', 'loss 7.5'), maybe('streams 2')),
  maybe('standard 802.11be'),
  maybe('channels 5GHz 36..64, 100'),
  maybe('resolution 20cm'),
  maybe('calibration', band, 'offset', tenths(-9, 9)),
  phrase('material Foam loss', loss, maybe('reflection', loss)),
  fc.constant('antenna dish file "a b.msi"'),
  maybe(
    'require',
    pick(
      'signal -67 over 95.5%',
      'jammed 7%',
      'rate 54',
      'snr 25',
      'throughput 2 over 90%',
      'airtime 70%',
      'users 40',
    ),
    maybe('band', band),
  ),
  maybe('users 40', maybe('demand', pick('2', '64 kbps')), maybe('band', band)),
);

export function numbered(blocks: string[][]) {
  return blocks.map((all, index) => all.map((line) => line.replace(/^(\w+ "?\w ?)@/, `$1${index}`)));
}

const floorLine = phrase('floor f@', maybe('height 4'), maybe('slab', loss)).map((line) => [line]);
const statements = fc
  .tuple(head, fc.array(fc.oneof({ weight: 9, arbitrary: block }, floorLine), { maxLength: 12 }))
  .map(([settings, blocks]) => [...settings, ...numbered(blocks).flat()]);

const layout = fc.record({
  indent: pick('', '', '  ', '\t'),
  gap: pick(' ', ' ', '   ', '\t', '\u00a0'),
  comment: pick('', '', ' # note', '#"(1,2', '      # channel 1'),
  below: pick([], [], [''], ['', ' ', '# about the next line']),
});

/** A plan without errors, laid out in any way. */
export const planText = fc
  .tuple(statements, fc.infiniteStream(layout), pick('\n', '\r\n', '\r'), pick('', '\ufeff'))
  .map(([all, layouts, lineEnd, mark]) => {
    const laidOut = all.flatMap((line) => {
      const { indent, gap, comment, below } = layouts.next().value!;
      return [indent + (line.includes('"') ? line : line.replaceAll(' ', gap)) + comment, ...below];
    });
    return mark + laidOut.join(lineEnd);
  });

const fragment = fc.oneof(
  pick(
    ...FORMS.flatMap(({ keyword, options, example }) => [
      keyword,
      example,
      ...options.map(({ word }) => word!),
    ]).map((word) => ` ${word} `),
  ),
  pick(...'()",#\\.-%;\' \t\n\r\0“”−\ufeff\u2028\u200b'),
  pick(
    '..',
    '0',
    '00',
    '000',
    '8000000',
    '1e308',
    '1e-9',
    '-0',
    'NaN',
    'mW',
    'GHz',
    ' in ',
    '__proto__',
    '\\u{d800}',
    '(0,0)',
    '(900, 3)',
    '\nresolution 0.01\n',
  ),
  fc.string({ unit: 'binary', maxLength: 3 }),
);
const slip = fc.record({ at: fc.nat(), cut: pick(0, 0, 1, 3, 20), paste: fragment });

/** A plan in mid-edit, or fragments of the language in no order. */
export const anyText = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.tuple(planText, fc.array(slip, { maxLength: 12 })).map(([text, slips]) =>
      slips.reduce((damaged, { at, cut, paste }) => {
        const index = at % (damaged.length + 1);
        return damaged.slice(0, index) + paste + damaged.slice(index + cut);
      }, text),
    ),
  },
  fc.array(fragment, { maxLength: 40 }).map((all) => all.join('')),
);
