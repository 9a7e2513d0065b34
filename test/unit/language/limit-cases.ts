import { LIMITS } from '../../../src/base';
import { TEXT_LIMITS } from '../../../src/language/syntax/document';
import { lines } from './support';

const BOX = 'outline brick (0, 0) (100, 0) (100, 60) (0, 60)';
const AP = 'ap a at (5, 5) channel 1';
const many = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

export interface LimitCase {
  text: () => string;
  /** The line of the first error, from 1. */
  line: number;
  message: RegExp;
  /** How many structures and access points the plan still has. */
  kept: [number, number];
}

const limit = (text: () => string, line: number, message: RegExp, kept: [number, number]): LimitCase => ({
  text,
  line,
  message,
  kept,
});

export const LIMIT_CASES: Record<string, LimitCase> = {
  'a typo in a wall': limit(
    () => lines(BOX, 'wall wood (0, 0) (8000000, 0)', AP),
    2,
    /8,000,000 m across/,
    [1, 1],
  ),
  'a typo in an outline': limit(
    () => lines(BOX.replace('(100, 0)', '(8000000, 0)'), AP),
    1,
    /m across/,
    [0, 1],
  ),
  'a typo in an access point': limit(() => lines(BOX, AP, 'ap b at (8000000, 0)'), 3, /m across/, [1, 1]),
  'a typo on the first line': limit(
    () => lines('wall wood (-9000, 0) (-9001, 0)', BOX, AP),
    1,
    /m across/,
    [1, 1],
  ),
  'a typo far from the origin': limit(
    () => lines('wall wood (0, 0) (1, 0)', 'outline brick (5e5, 5e6) (500030, 5e6) (500030, 5000020)'),
    1,
    /m across/,
    [1, 0],
  ),
  'a typo in a zone': limit(() => lines(BOX, 'zone z (0, 0) (5, 8000000)'), 2, /m across/, [1, 0]),
  'a repeat that reaches too far': limit(
    () => lines(BOX, 'wall wood (0, 0) (0, 1) repeat 1000000000 by (1, 0)'),
    2,
    /m across/,
    [1, 0],
  ),
  'a repeat of too many walls': limit(
    () => lines(BOX, 'room r wood (0, 0) (1, 1) repeat 999999999 by (0, 0)'),
    2,
    /limit is 200,000/,
    [1, 0],
  ),
  'one wall too many': limit(
    () =>
      lines(`wall wood (0, 0) (0, 1) repeat ${LIMITS.wallSegments} by (0.001, 0)`, 'wall wood (0, 0) (1, 0)'),
    2,
    /200,001 stretches of wall/,
    [LIMITS.wallSegments, 0],
  ),
  'too fine a resolution': limit(() => lines('resolution 0.01', BOX, AP), 1, /pixels.*Use 0\.1,/, [1, 1]),
  'a wall that takes too many pixels': limit(
    () => lines('resolution 0.1', BOX, 'room r wood (0, 0) (5, 900)', AP),
    3,
    /pixels/,
    [1, 1],
  ),
  'a corner that takes too many pixels': limit(
    () => lines('resolution 0.1', BOX.replace('(100, 60)', '(100, 600)'), AP),
    2,
    /pixels/,
    [0, 1],
  ),
  'too many pixels in buildings that stand apart': limit(
    () =>
      lines(
        'resolution 0.1',
        many(19, (n) => `outline brick (${101 * n}, 0) (${101 * n + 90}, 90)`),
        AP,
      ),
    1,
    /19 buildings.*pixels.*Use 0\.125,/,
    [19, 1],
  ),
  'too many radios': limit(
    () => many(LIMITS.radios + 1, (index) => `ap a${index} at (1, 1)`),
    LIMITS.radios + 1,
    /2,000 radios/,
    [0, LIMITS.radios],
  ),
  'too many radios in one': limit(
    () =>
      lines(
        AP,
        many(100_000, () => 'radio 5GHz'),
      ),
    1,
    /2,000 radios/,
    [0, 0],
  ),
  'too many clients': limit(
    () => many(50_000, (index) => `client c${index} at (1, 1)`),
    LIMITS.clients + 1,
    /2,000 clients/,
    [0, 0],
  ),
  'too many floors': limit(
    () => many(1000, (index) => `floor f${index}\n${BOX}`),
    2 * LIMITS.floors + 1,
    /64 floors/,
    [LIMITS.floors, 0],
  ),
  'too large a file': limit(() => `# ${'é'.repeat(LIMITS.planBytes / 2)}`, 1, /16 MiB/, [0, 0]),
  'too long a line': limit(
    () => lines(BOX, '('.repeat(LIMITS.planBytes / 2), AP),
    2,
    /1,000,000 characters/,
    [1, 1],
  ),
  'too many statements': limit(
    () => 'dfs allow\n'.repeat(1_000_000),
    TEXT_LIMITS.statements + 1,
    /250,000 statements/,
    [0, 0],
  ),
  'too many listed values': limit(
    () => `channels 2.4GHz ${'1 '.repeat(100_000)}\n`.repeat(50),
    6,
    /500,000 points/,
    [0, 0],
  ),
  'a file of something else': limit(
    () => many(100_000, (index) => `${index}.5,2.5,lobby,-60`),
    1,
    /Unknown statement/,
    [0, 0],
  ),
  'one name many times': limit(() => many(50_000, () => AP), 2, /already used/, [0, 1]),
  'many names and many typos': limit(
    () => many(25_000, (index) => `wall x${index}y (0, 0) (1, 0)\nmaterial m${index} loss 1`),
    1,
    /Unknown material/,
    [0, 0],
  ),
  'a very long word': limit(() => `ap a at (${'1'.repeat(900_000)}x, 0)`, 1, /not a unit/, [0, 0]),
  'UTF-16 read as bytes': limit(() => [...BOX].join('\0'), 1, /not plain text/, [0, 0]),
};
