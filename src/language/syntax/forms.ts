import { LIMITS } from '../../base';
import type { Kind } from '../../plan/contents';
import { DEFAULTS } from '../../plan/defaults';
import { DEMAND, NEED_FORMS } from './need-forms';
import { length, measure } from './quantities';
import { SETTING_FORMS } from './setting-forms';
import * as slots from './slots';
import { after, amount, height, name, points, power } from './slots';
import { form, type Slot, type Statement as AnyStatement, type StatementForm } from './statement';

const OFFSET = measure('an offset', ['dB'], -100, 100);
const DECAY = measure('a decay', ['dB'], -100, 100);
const BREADTH = length('a width', 0.001, 50 * LIMITS.floorSpanM);
const TWO_POINTS = '(${3:0}, ${4:0}) (${5:5}, ${6:4})';
const NAME_AT = '${1:name} at (${2:0}, ${3:0})';
const OPENING = [slots.MATERIAL, points('POINT POINT', 'Its two ends.', 2)];
const ACCESS_POINT_NAME = name('Unique among access points and neighbours.');
const HARDWARE_OPTIONS = [
  height(0, `Height above its floor. Default: ${DEFAULTS.accessPointHeightM} m.`),
  ...slots.RADIO_OPTIONS,
  { ...slots.BAND, summary: 'Short for one `radio` line below. Default: 2.4GHz.' },
];
const ACCESS_POINT_OPTIONS = [slots.MODEL, ...HARDWARE_OPTIONS];

const KIND_FORMS: { [Each in Kind | 'radio']: StatementForm<Each> } = {
  outline: form('shape', 'outline', {
    summary: 'A closed outer wall, and the area to serve. The material `none` bounds an area without a wall.',
    example: 'concrete (0, 0) (30, 0) (30, 20) (0, 20)',
    snippet: '${1:concrete} (0, 0) (${2:30}, 0) (${2:30}, ${3:20}) (0, ${3:20})',
    fixed: [slots.MATERIAL, slots.SHAPE],
  }),
  wall: form('shape', 'wall', {
    summary: 'A line of walls.',
    example: 'brick (0, 5) (10, 5)',
    snippet: `\${1:drywall} ${TWO_POINTS}`,
    fixed: [slots.MATERIAL, points('POINT POINT...', 'The ends and corners, in order.')],
    options: [slots.REPEAT],
  }),
  room: form('shape', 'room', {
    summary: 'A named rectangle or polygon with walls.',
    example: '"Office" drywall (0, 0) (5, 6)',
    snippet: `"\${1:Office}" \${2:drywall} ${TWO_POINTS}`,
    fixed: [name('Its label on the plan.'), slots.MATERIAL, slots.SHAPE],
    options: [slots.REPEAT],
  }),
  door: form('shape', 'door', {
    summary: 'Replaces the stretch of wall that it lies on, or stands alone.',
    example: 'wood (1, 6) (1.9, 6)',
    snippet: '${1:wood} (${2:1}, ${3:0}) (${4:1.9}, ${5:0})',
    fixed: OPENING,
    options: [slots.REPEAT],
  }),
  window: form('shape', 'window', {
    summary: 'Replaces the stretch of wall that it lies on, or stands alone.',
    example: 'glass (2, 20) (12, 20)',
    snippet: '${1:glass} (${2:1}, ${3:0}) (${4:3}, ${5:0})',
    fixed: OPENING,
    options: [slots.REPEAT],
  }),
  zone: form('shape', 'zone', {
    summary: 'An area that counts more, less or not at all, or has requirements of its own.',
    example: 'hall (0, 0) (10, 8) weight 3',
    snippet: `\${1:name} ${TWO_POINTS}`,
    fixed: [name('Zones of one name are one zone to a requirement.', 'zone'), slots.SHAPE],
    options: slots.ZONE_OPTIONS,
  }),
  area: form('shape', 'area', {
    summary: 'An area that weakens signal with each metre, such as racks or a crowd.',
    example: 'racks (2, 2) (4, 18) loss 3',
    snippet: `\${1:name} ${TWO_POINTS} loss \${7:3}`,
    fixed: [name('Its label on the plan.'), slots.SHAPE],
    options: [slots.AREA_LOSS],
  }),
  ap: form('device', 'ap', {
    summary:
      'An access point. It has one 2.4 GHz radio unless `radio` lines follow, for which its options are defaults.',
    example: 'lobby at (8, 13) channel 6',
    snippet: NAME_AT,
    fixed: [ACCESS_POINT_NAME, { ...slots.AT, instead: slots.UNPLACED }],
    options: ACCESS_POINT_OPTIONS,
  }),
  neighbour: form('device', 'neighbour', {
    summary: "Someone else's access point: it interferes, serves nobody and is never retuned.",
    example: 'cafe at (-5, 3) channel 6',
    snippet: `${NAME_AT} channel \${4:6}`,
    fixed: [ACCESS_POINT_NAME, slots.AT],
    options: ACCESS_POINT_OPTIONS,
  }),
  radio: form('device', 'radio', {
    summary: 'A radio of the `ap`, `neighbour` or `model` above.',
    example: '5GHz width 40 channel 36',
    snippet: '${1|2.4GHz,5GHz,6GHz|}',
    fixed: [slots.BAND],
    options: slots.RADIO_OPTIONS,
  }),
  spot: form('device', 'spot', {
    summary:
      'A place that has a cable. A design may use it whatever the rules on places say, and prefers it.',
    example: 'drop-1 at (10, 4)',
    snippet: NAME_AT,
    fixed: [name('Unique among the spots.'), slots.AT],
    options: [height(0, "Of an access point there, above its floor. Default: its model's.")],
  }),
  client: form('device', 'client', {
    summary: `One user's device, ${DEFAULTS.receiverHeightM} m above the floor, with its link and its throughput.`,
    example: 'desk at (3, 4)',
    snippet: NAME_AT,
    fixed: [name('Unique among the clients.'), slots.AT],
    options: [
      power(DEFAULTS.clientPowerDbm),
      { ...slots.BAND, summary: 'Its band. Default: the lowest that the plan serves.' },
      DEMAND,
    ],
  }),
};

/** The language. Parser, completion, hover and formatter all work from this table. */
export const FORMS = [
  ...SETTING_FORMS,
  form('definition', 'material', {
    summary: 'Declares a material, or redefines a built-in one.',
    example: 'shelving loss 5',
    snippet: '${1:name} loss ${2:5}',
    fixed: [name('Letter case does not matter.', 'material')],
    options: [slots.WALL_LOSS, slots.REFLECTION],
  }),
  form('definition', 'antenna', {
    summary: 'Declares an antenna pattern from an MSI/Planet file.',
    example: 'panel file "panel.msi"',
    snippet: '${1:name} file "${2:pattern.msi}"',
    fixed: [name('Letter case does not matter.', 'antenna'), after('file', slots.PATH)],
  }),
  form('definition', 'model', {
    summary: 'Declares a kind of access point, with the `radio` lines below it.',
    example: 'ceiling price 180 height 2.7',
    snippet: '${1:ceiling} price ${2:180}\n  radio 2.4GHz power ${3:11}\n  radio 5GHz power ${4:14}',
    fixed: [name('Letter case does not matter.', 'model')],
    options: [slots.PRICE, ...HARDWARE_OPTIONS],
  }),
  form('definition', 'survey', {
    summary: 'Names a CSV file of measured signal, to check and calibrate the prediction.',
    example: '"walk.csv"',
    snippet: '"${1:walk.csv}"',
    fixed: [slots.PATH],
    options: [
      slots.flag(
        'anchored',
        'Its readings correct the prediction near them, in all maps, figures and searches.',
      ),
      slots.flag(
        'neighbours',
        'The networks in it that are not ours interfere, at the levels and on the channels heard.',
      ),
    ],
  }),
  form('setting', 'calibration', {
    summary: 'Corrects every predicted level in a band. Calibrating from a survey writes it.',
    example: '2.4GHz offset -3 decay 2',
    snippet: '${1|2.4GHz,5GHz,6GHz|} offset ${2:0}',
    fixed: [slots.BAND],
    options: [
      amount('offset', 'DB', OFFSET, 'Added to every level, in dB.'),
      amount('decay', 'DB', DECAY, 'Extra loss in dB for each tenfold distance from 1 m.'),
    ],
  }),
  form('floor', 'floor', {
    summary: 'Starts a storey, lowest first. Optional for one storey.',
    example: '"Ground" height 3',
    snippet: '"${1:Ground}"',
    fixed: [name('Unique among the floors.')],
    options: [height(0.1, `From this floor to the next. Default: ${DEFAULTS.floorHeightM} m.`), slots.SLAB],
  }),
  form('shape', 'picture', {
    summary: 'A PNG, JPEG or SVG behind the floor, to draw over.',
    example: '"ground.png" at (0, 0) width 30',
    snippet: '"${1:ground.png}" at (${2:0}, ${3:0}) width ${4:30}',
    fixed: [slots.PATH],
    options: [
      { ...slots.AT, summary: 'The lower left corner. Default: (0, 0).' },
      {
        ...amount('breadth', 'LENGTH', BREADTH, 'The width of the whole picture on the floor.'),
        word: 'width',
        required: true,
      },
    ],
  }),
  ...Object.values(KIND_FORMS),
  ...NEED_FORMS,
];

export type Keyword = (typeof FORMS)[number]['keyword'];
export type Form = StatementForm<Keyword>;
export type Statement = AnyStatement<Keyword>;

export const FORM_BY_WORD = new Map<string, Form>(FORMS.map((each) => [each.keyword, each]));

export function usageOf({ keyword, fixed, options }: Form): string {
  const optional = options.map((option) => (option.required ? slotUsage(option) : `[${slotUsage(option)}]`));
  const parts = fixed.map((part) => slotUsage(part) + (part.instead ? `|${slotUsage(part.instead)}` : ''));
  return [keyword, ...parts, ...optional].join(' ');
}

export function slotUsage({ word, placeholder }: Slot): string {
  return [word, placeholder].filter(Boolean).join(' ');
}
