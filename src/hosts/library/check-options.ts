// Programs in plain JavaScript have no compiler to catch a misspelt option, which would change the result silently.
import { inspect } from 'node:util';
import { OPTION_RANGES, type Range } from '../../runtime/threads';
import { MAP_KINDS } from '../../present/maps/kinds';
import { BANDS, CRITERIA, TUNABLES } from '../../plan/radio-terms';
import type * as Of from './options';

type Rule = [wanted: string, accepts: (value: unknown) => boolean];
type Rules<Options> = Record<keyof Options, Rule>;

const ofType = (type: string): Rule => [`a ${type}`, (value) => typeof value === type];
const oneOf = (words: readonly string[]): Rule => [
  `one of ${words.join(', ')}`,
  (value) => words.includes(value as string),
];
const number = ([least, most]: Range): Rule => [
  `a number from ${least} to ${most}`,
  (value) => typeof value === 'number' && value >= least && value <= most,
];
const whole = (range: Range): Rule => [
  `a whole number from ${range.join(' to ')}`,
  (value) => Number.isInteger(value) && number(range)[1](value),
];
const listOf = ([wanted, accepts]: Rule): Rule => [
  `a list in which each is ${wanted}`,
  (value) => Array.isArray(value) && Array.from(value).every(accepts),
];
const [FLAG, TEXT] = [ofType('boolean'), ofType('string')];

function isPoint(value: unknown): boolean {
  const { x, y, ap, floor = '' } = Object(value);
  return [x, y].every(Number.isFinite) && [ap, floor].every(TEXT[1]);
}

const parse: Rules<Of.Options> = {
  directory: TEXT,
  allow: listOf(TEXT),
  readFile: ofType('function'),
  signal: ['an AbortSignal', (value) => value instanceof AbortSignal],
  onProgress: ofType('function'),
};
const simulate: Rules<Of.SimulateOptions> = {
  ...parse,
  carrierSense: number(OPTION_RANGES.carrierSense),
  uplink: FLAG,
};
const optimize: Rules<Of.OptimizeOptions> = {
  ...simulate,
  criterion: oneOf(CRITERIA),
  search: oneOf(['auto', 'paper']),
  seed: whole(OPTION_RANGES.seed),
  seconds: number(OPTION_RANGES.seconds),
  tune: listOf(oneOf(TUNABLES)),
  nonOverlapping: FLAG,
  maxChanges: whole(OPTION_RANGES.maxChanges),
};
const design: Rules<Of.DesignOptions> = {
  ...parse,
  model: TEXT,
  count: whole(OPTION_RANGES.count),
  replace: FLAG,
  margin: number(OPTION_RANGES.margin),
  onlySpots: FLAG,
  seed: optimize.seed,
  uplink: FLAG,
};
const predict: Rules<Of.PredictOptions> = { ...parse, points: listOf(['{ x, y, ap, floor? }', isPoint]) };
const render: Rules<Of.RenderOptions> = {
  ...parse,
  map: oneOf(MAP_KINDS),
  floor: TEXT,
  band: oneOf(BANDS),
  channel: ['a channel, or "all"', (value) => value === 'all' || whole(OPTION_RANGES.channel)[1](value)],
  radio: TEXT,
  width: whole(OPTION_RANGES.width),
  png: FLAG,
};
const RULES = { parse, simulate, optimize, design, predict, render };

/** Throws a `TypeError` that names the option, and says what it takes. */
export function checkArguments(name: keyof typeof RULES, text: unknown, options: unknown): void {
  const refuse = (message: string): never => {
    throw new TypeError(`${name}: ${message}`);
  };
  if (typeof text !== 'string') refuse(`Give the plan's text as a string, as readFile(path, 'utf8') does.`);
  if (typeof options !== 'object' || !options) return refuse('Give the options as an object.');
  const rules = new Map<string, Rule>(Object.entries(RULES[name]));
  for (const [option, value] of Object.entries(options)) {
    const [wanted, accepts] =
      rules.get(option) ??
      refuse(`There is no option "${option}". Choose from ${[...rules.keys()].join(', ')}.`);
    if (value === undefined || accepts(value)) continue;
    const index = Array.isArray(value) && accepts([]) ? value.findIndex((item) => !accepts([item])) : -1;
    const given = inspect(index < 0 ? value : value[index], { breakLength: Infinity });
    refuse(`"${option}" takes ${wanted}, not ${given}${index < 0 ? '' : ` at index ${index}`}.`);
  }
  const { points, search, maxChanges, tune } = options as Partial<Of.PredictOptions & Of.OptimizeOptions>;
  if (name === 'predict' && !points) refuse('Give the option "points", as in [{ x: 3, y: 4, ap: "hall" }].');
  if (search === 'paper' && (maxChanges !== undefined || tune?.length))
    refuse(`The paper's search takes neither "maxChanges" nor "tune".`);
}
