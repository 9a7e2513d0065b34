import { groupBy } from '../../base';
import type { Level } from '../../plan/measurements';
import { unlistedDbm } from '../hearing-limit';
import { placeKey, type FloorPoint } from '../places';
import type { Remarks } from '../read/remarks';
import type { Series, SurveyRow } from '../survey';

/** A walking survey misses radios now and then, so a miss counts only at least one such square away from all its readings. */
const SQUARE_M = 2;
/** A miss more than so many squares from all of a radio's readings is expected, and is left out. */
const TELLING_SQUARES = 10;

/** Of the rows of one file. */
export function seriesOf(rows: SurveyRow[], remarks: Remarks): Series[] {
  const ours = rows.filter(({ stranger }) => !stranger || stranger === 'former');
  const silences = new Silences(rows);
  return [...groupBy(ours, ({ radio }) => radio)].flatMap(([radio, ofRadio]) =>
    [...groupBy(ofRadio, ({ mounting }) => mounting)].map(([mounting, own]): Series => {
      const isOfThen = ({ place }: SurveyRow): boolean =>
        remarks.mountingAt(mounting?.radio ?? radio, place.line ?? 0) === mounting;
      return { radio, mounting, levels: [...own.map(levelOf), ...silences.around(own, isOfThen)] };
    }),
  );
}

function levelOf({ floor, x, y, levelDbm, heard, isSaturated }: SurveyRow): Level {
  return { floor, x, y, levelDbm, bound: heard ? (isSaturated ? 'least' : undefined) : 'most' };
}

/** A scan lists all that it hears, so it also tells of the radios that it does not list. */
class Silences {
  /** A row of one scan in each square. */
  private readonly scans = new Map<string, SurveyRow>();
  private readonly levelDbm: number;

  constructor(rows: SurveyRow[]) {
    const listed = rows.filter(({ network }) => network);
    this.levelDbm = unlistedDbm(listed);
    // Some tools note only the network that they are joined to.
    for (const here of groupBy(listed, placeKey).values())
      if (here.some(({ network }) => network?.name !== here[0].network?.name))
        this.scans.set(squareOf(here[0], SQUARE_M), here[here.length - 1]);
  }

  around(readings: SurveyRow[], isOfThen: (scan: SurveyRow) => boolean): Level[] {
    const listed = readings.filter(({ network }) => network);
    const [near, telling] = [SQUARE_M, TELLING_SQUARES * SQUARE_M].map((sideM) =>
      squaresAround(listed, sideM),
    );
    return [...this.scans]
      .filter(
        ([square, scan]) =>
          !near.has(square) && telling.has(squareOf(scan, TELLING_SQUARES * SQUARE_M)) && isOfThen(scan),
      )
      .map(([, { floor, x, y }]) => ({ floor, x, y, levelDbm: this.levelDbm, bound: 'most' }));
  }
}

function squareOf({ floor, x, y }: FloorPoint, sideM: number): string {
  return `${floor} ${Math.floor(x / sideM)} ${Math.floor(y / sideM)}`;
}

function squaresAround(points: FloorPoint[], sideM: number): Set<string> {
  const squares = new Set<string>();
  for (const [{ floor, x, y }] of groupBy(points, (point) => squareOf(point, sideM)).values())
    for (const dx of [-sideM, 0, sideM])
      for (const dy of [-sideM, 0, sideM]) squares.add(squareOf({ floor, x: x + dx, y: y + dy }, sideM));
  return squares;
}
