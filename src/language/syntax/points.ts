import type { Point } from '../../plan/plan';
import type { Span } from '../text';
import { cite } from '../wording';
import { isUnit, leadingNumber, length, readAmount, type Amount } from './quantities';
import type { Reader } from './reader';

/** A point with the columns of its brackets and of its two numbers, so that an edit can be narrow. */
export interface TypedPoint extends Span {
  x: Amount;
  y: Amount;
}

/** Holds any map projection, and still leaves a double its micrometres. */
const COORDINATE = length('a coordinate', -1e8, 1e8);
const BETWEEN_POINTS = /^(-+>?|→|to|;)$/;
const LONGEST_POINT_TOKENS = 12;
const DECIMAL = String.raw`([+-]?\d+(?:[.,]\d+)?(?: ?[a-z]{1,2})?)`;
const LOOSE_POINT = new RegExp(String.raw`^\( ?${DECIMAL}(?: ?[,;] | ?; ?| )${DECIMAL} ?\)$`, 'i');

export function plainPoint({ x, y }: TypedPoint): Point {
  return { x: x.value, y: y.value };
}

/** Whether a point stands so many tokens ahead, with its brackets or without. */
export function startsPoint(reader: Reader, ahead = 0): boolean {
  if (reader.peek(ahead)?.kind === '(') return true;
  const comma = ahead + (isUnit(reader.word(ahead + 1)) ? 2 : 1);
  return leadingNumber(reader.word(ahead)) !== '' && reader.peek(comma)?.kind === ',';
}

export function readPoint(reader: Reader): TypedPoint {
  const open = reader.peek();
  if (!open || !startsPoint(reader)) {
    refuseOtherBrackets(reader);
    reader.expected('a point such as (3, 4.5)');
  }
  const bracketed = open.kind === '(';
  if (bracketed) {
    refuseLoosePoint(reader, open.start);
    reader.take();
  }
  const x = readAmount(reader, COORDINATE, true);
  if (!reader.accept(',')) reader.expected('a comma and the y coordinate');
  const y = readAmount(reader, COORDINATE, true);
  if (bracketed && !reader.accept(')')) reader.expected('a closing bracket');
  const last = reader.peek(-1);
  if (!bracketed && last) {
    open.tidy = `(${open.tidy ?? open.text}`;
    last.tidy = `${last.tidy ?? last.text})`;
  }
  return { x, y, start: open.start, end: reader.column };
}

/** Commas, dashes, arrows and `to` between the points are allowed. */
export function readPoints(reader: Reader, most: number): TypedPoint[] {
  const points: TypedPoint[] = [];
  reader.skip(/^from$/);
  do {
    points.push(readPoint(reader));
    if (!startsPoint(reader, 1)) continue;
    if (!reader.accept(',')) reader.skip(BETWEEN_POINTS);
  } while (points.length < 2 || startsPoint(reader));
  refuseIfAmbiguous(reader, points);
  if (points.length > most) {
    reader.refuse(
      { start: points[most].start, end: reader.column },
      `Give just two points, as in: ${reader.example}`,
    );
  }
  // An array that grew by `push` holds room for 17, which a large plan would keep 50,000 times.
  return points.slice();
}

/** `0,0 8,0 8,5 0,5` is four points here, and two to someone who writes decimals with a comma. */
function refuseIfAmbiguous(reader: Reader, points: TypedPoint[]): void {
  const looksDecimal = ({ start, x, y }: TypedPoint): boolean =>
    start === x.start && y.start === x.end + 1 && y.end === y.start + 1 && !x.unit && !y.unit;
  if (points.length < 4 || points.length % 2 !== 0 || !points.every(looksDecimal)) return;
  const textAt = (column: number): string | undefined =>
    reader.tokens.find(({ start }) => start === column)?.text;
  if (points.some(({ x }) => textAt(x.start)?.includes('.'))) return;
  reader.refuse(
    { start: points[0].start, end: reader.column },
    'Put each point in brackets: without them, these could also be decimals with a comma.',
    points.map(({ x, y }) => `(${textAt(x.start)}, ${textAt(y.start)})`).join(' '),
  );
}

function refuseOtherBrackets(reader: Reader): void {
  const open = reader.peek();
  if (!open || !/^[[{]/.test(reader.word())) return;
  const rest = reader.tokens.filter(({ start }) => start >= open.start);
  const typed = rest.slice(0, rest.findLastIndex(({ text }) => /[\]}]$/.test(text)) + 1);
  if (typed.length === 0) return;
  const text = typed
    .map((token, index) => (index > 0 && token.kind !== ',' ? ' ' : '') + token.text)
    .join('');
  const better = text.replace(/[[{] ?/g, '(').replace(/ ?[\]}]/g, ')');
  const span = { start: open.start, end: typed[typed.length - 1].end };
  reader.refuse(span, 'A point takes round brackets.', better);
}

/** Names the slips that other countries and other tools lead to: `(1,5, 2,5)`, `(1; 2)`, `(1 2)`, `(1, 2, 3)`. */
function refuseLoosePoint(reader: Reader, start: number): void {
  if (reader.peek(2)?.kind === ',' && reader.peek(4)?.kind === ')' && !reader.peek(3)?.text.includes(';'))
    return;
  let typed = '';
  let end = start;
  for (let ahead = 0; ahead < LONGEST_POINT_TOKENS && !typed.endsWith(')'); ahead++) {
    const token = reader.peek(ahead);
    if (!token) return;
    typed += (token.start > end ? ' ' : '') + token.text;
    end = token.end;
  }
  if (!typed.endsWith(')')) return;
  const commas = typed.split(',').length - 1;
  const [, x, y] = LOOSE_POINT.exec(typed) ?? /^\((-?\d+,\d+),(-?\d+,\d+)\)$/.exec(typed) ?? [];
  const better = x && `(${x.replace(',', '.')}, ${y.replace(',', '.')})`;
  if (better && `${x}${y}`.includes(',')) {
    if (/(?<!\d)[1-9]\d{0,2},\d{3}(?!\d)/.test(`${x} ${y}`))
      reader.refuse({ start, end }, 'Write decimals with a point, and thousands without a separator.');
    reader.refuse({ start, end }, `Write decimals with a point, not a comma: ${better}.`, better);
  }
  if (better && (commas === 0 || typed.includes(';'))) {
    reader.refuse({ start, end }, `Put a comma between x and y: ${better}.`, better);
  }
  if (commas > 1) {
    const advice = 'Write decimals with a point, not a comma, and a height as the option "height".';
    reader.refuse({ start, end }, `A point is two numbers, but ${cite(typed)} has more. ${advice}`);
  }
}
