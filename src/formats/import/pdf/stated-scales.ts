import { groupBy, median, METRES_PER, plainCharacters, rounded } from '../../../base';
import { distance, longerSide, type Bounds } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import type { Label } from '../sheets/reader';
import { titlesAmong, type SizedLabel, type Subject } from './labels';

export interface StatedScale {
  /** N of 1:N, on this page's paper. */
  ratio: number;
  /** As the sheet puts it. */
  text: string;
  at: Point;
  /** Of the title beside it. */
  subject?: Subject;
}

const METRIC = /(?<![\d:.,/])1 ?([:/]) ?(\d[ ,.']\d\d0|\d{2,4})(?![\d:/]|[.,]\d)/g;
/** Inches of paper, then feet and inches. */
const IMPERIAL =
  /(?<![\d./])(\d*\.?\d+)(?: ?\/ ?(\d+))? ?(?:"|in(?:ch)?\.?) ?= ?(\d+) ?(?:'|ft\.?|f[eo]+t)(?: ?-? ?(\d+) ?")?/gi;
const PAPER = /^ ?(?:@|at|on|bei|\() ?(?:DIN |ISO )?A([0-4])\b\)?/i;
const A0_MM = 1189;
const SCALE_WORD =
  /scale|ma(ß|ss)stab|\bM\b|[ée]ch(elle|\.)|esc(ala|\.)|scala|schaal|skala|масштаб|比例|縮尺/i;
const SLOPE_WORD = /slope|ramp|fall|pitch|gradient|gef[äa]lle|neigung|pente|\b[ap]m\b/i;
/** Only these count without a word for scale, as a time or a mixture reads the same. */
const METRIC_RATIOS = [20, 25, 50, 75, 100, 125, 150, 200, 250, 300, 400, 500, 750, 1000];
const IMPERIAL_RATIOS = [24, 32, 48, 64, 96, 128, 192, 240, 360, 384];
const USUAL_RATIOS = [...METRIC_RATIOS, ...IMPERIAL_RATIOS];
/** No floor is drawn larger or smaller. */
const RATIOS = [15, 2500];
const TITLE_REACH_MM = 60;

const FEET = /^(\d+)' ?-? ?(\d+)(?: (\d+)\/(\d+))?"$/;
/** Whole numbers could be those of rooms. */
const METRES = /^(\d{1,2})[.,](\d{2,3})(?: ?m)?$/;
const LEAST_PAIRS = 4;
const TOLERANCE = 0.02;

export function statedScales(labels: SizedLabel[], frame: Bounds): StatedScale[] {
  const titles = titlesAmong(labels);
  return labels.flatMap(({ text, at }) =>
    scalesIn(text, longerSide(frame)).map((scale) => {
      const near = titles.filter((title) => distance(title.at, at) < TITLE_REACH_MM);
      near.sort((a, b) => distance(a.at, at) - distance(b.at, at));
      return { ...scale, at, subject: near.at(0)?.subject };
    }),
  );
}

function scalesIn(label: string, paperMm: number): Pick<StatedScale, 'ratio' | 'text'>[] {
  const text = plainCharacters(label.replace(/[¼½¾⅛⅜]/g, ' $&').normalize('NFKC'))
    .replace(/''|′′/g, '"')
    .replaceAll('′', "'")
    .replaceAll('⁄', '/');
  const named = SCALE_WORD.test(text);
  if (!named && SLOPE_WORD.test(text)) return [];
  const metric = [...text.matchAll(METRIC)]
    .map((match) => ({ match, ratio: Number(match[2].replace(/\D/, '')) }))
    .filter(({ match, ratio }) => named || (match[1] === ':' && USUAL_RATIOS.includes(ratio)));
  const imperial = [...text.matchAll(IMPERIAL)].map((match) => {
    const [, over, under = 1, feet, inches = 0] = match;
    // Of 1 1/2", the whole inch. Before any other fraction, a number is that of the view.
    const whole = /\b1[ -]1\/2/.test(text) && under === '2' ? 1 : 0;
    return { match, ratio: (12 * Number(feet) + Number(inches)) / (whole + Number(over) / Number(under)) };
  });
  return [...metric, ...imperial]
    .filter(({ ratio }) => ratio >= RATIOS[0] && ratio <= RATIOS[1])
    .map(({ match, ratio }) => {
      const paper = PAPER.exec(text.slice(match.index + match[0].length));
      const shrunk = paper ? A0_MM / Math.SQRT2 ** Number(paper[1]) / paperMm : 1;
      const steps = Math.SQRT2 ** Math.round(2 * Math.log2(shrunk));
      const factor = Math.abs(shrunk / steps - 1) < 0.02 ? steps : shrunk;
      return { ratio: rounded(ratio * factor, 1), text: match[0] + (paper?.[0] ?? '') };
    });
}

/**
 * N of the scale 1:N that the chains of dimensions agree on, if they do. Each figure stands at the middle of its
 * length, so two neighbours are the mean of their lengths apart.
 */
export function dimensionedRatio(labels: Label[]): number | undefined {
  const figures = labels
    .map(({ text, at }) => ({ ...at, metres: metresIn(text) }))
    .filter(({ metres }) => metres > 0);
  const ratiosAlong = (axis: 'x' | 'y', across: 'x' | 'y'): number[] =>
    [...groupBy(figures, (figure) => Math.round(figure[across])).values()].flatMap((chain) =>
      chain
        .sort((a, b) => a[axis] - b[axis])
        .slice(1)
        .map((next, at) => (500 * (chain[at].metres + next.metres)) / (next[axis] - chain[at][axis])),
    );
  const ratios = [...ratiosAlong('x', 'y'), ...ratiosAlong('y', 'x')];
  const middle = median(ratios);
  const agreeing = ratios.filter((ratio) => Math.abs(ratio / middle - 1) < TOLERANCE);
  return agreeing.length >= Math.max(LEAST_PAIRS, ratios.length / 2) ? median(agreeing) : undefined;
}

/** 0 for any other text. */
function metresIn(label: string): number {
  const text = plainCharacters(label);
  const [, feet = 0, inches = 0, over = 0, under = 1] = FEET.exec(text) ?? [];
  const [, whole = 0, decimals = 0] = METRES.exec(text) ?? [];
  const imperial = (12 * Number(feet) + Number(inches) + Number(over) / Number(under)) * METRES_PER.in;
  return imperial || Number(`${whole}.${decimals}`);
}
