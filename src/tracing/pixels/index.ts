import { cached, partOf, Tally, type Control } from '../../base';
import type { Bounds } from '../../plan/geometry';
import type { Point, Structure } from '../../plan/plan';
import { edgesAlong, withoutClicked, type Edge } from './edges';
import { evidenceIn, type Evidence } from './evidence';
import type { Grid, Raster } from './grid';
import { Frame, inkOf } from './ink';
import { wallsLike, withTaken, type TakenWall } from './likeness';
import { middlesOf } from './middles';
import { axesOf } from './rulers';
import { statementsFor } from './statements';
import { straightened } from './straighten';

export type { Raster };

/** Finer pictures tell the finder nothing more. */
export const USEFUL_PIXELS_PER_M = 64;
/** The review's slider starts here too. */
const USUAL_SENSITIVITY = 0.5;

/** The network has learnt plans from 16 to 42 pixels a metre. A large floor is looked at more coarsely, to be quick. */
const BEST_PIXELS_PER_M = 32;
const LEAST_PIXELS_PER_M = 16;
const QUICK_PIXELS = 5_000_000;
const MOST_PIXELS = 24_000_000;
/** Below this, a partition is about one pixel thick. */
const COARSE_PIXELS_PER_M = 12;

/** Places are in metres from the picture's lower left corner. */
export interface Mending {
  /** From 0, only what is surely a wall, to 1. */
  sensitivity?: number;
  crop?: Bounds;
  /** Missed walls: each is taken, with those like it. */
  take?: Point[];
  /** What was wrongly found at each is left out. */
  drop?: Point[];
}

/** Looks at a picture once, which is the slow part, and then gives its walls under any mending. */
export class WallFinder {
  readonly warnings: string[] = [];
  private readonly ink: Grid;
  private readonly inkFrame: Frame;
  private readonly evidence: Evidence;
  private readonly takenByClick = new Map<string, TakenWall[]>();

  constructor(raster: Raster, widthM: number, control: Control) {
    const heightM = (widthM * raster.height) / raster.width;
    const giving = (pixels: number): number => Math.sqrt(pixels / (widthM * heightM));
    const pixelsPerM = Math.min(
      BEST_PIXELS_PER_M,
      Math.max(LEAST_PIXELS_PER_M, giving(QUICK_PIXELS)),
      giving(MOST_PIXELS),
    );
    const ownPixelsPerM = raster.width / widthM;
    if (Math.min(pixelsPerM, ownPixelsPerM) < COARSE_PIXELS_PER_M) {
      this.warnings.push(
        ownPixelsPerM <= pixelsPerM
          ? `The picture has only ${ownPixelsPerM.toPrecision(2)} pixels a metre, so thin walls may be missed. Check the scale, or use a sharper picture.`
          : `The picture covers so much that it was read at ${pixelsPerM.toPrecision(2)} pixels a metre, and thin walls may be missed. Check the scale, or cut the picture down.`,
      );
    }
    control.progress(0, 'Finding walls');
    this.ink = inkOf(raster, pixelsPerM / ownPixelsPerM);
    this.inkFrame = new Frame(1 / pixelsPerM, heightM, this.ink.width);
    this.evidence = evidenceIn(this.ink, partOf(control, 0.1, 1));
  }

  /** Walls, doors and windows, in metres from the picture's lower left corner. */
  walls(
    { sensitivity = USUAL_SENSITIVITY, crop, take = [], drop = [] }: Mending,
    leftOut: Tally,
  ): Structure[] {
    const frame = this.inkFrame.halved();
    const edgesIn = ({ barrier }: Evidence, tally: Tally): Edge[] =>
      edgesAlong(middlesOf(barrier, frame, sensitivity, crop, tally), frame.cellM);
    const taken = take.flatMap((click) => {
      const walls = cached(this.takenByClick, `${click.x} ${click.y}`, () =>
        wallsLike(this.ink, this.inkFrame, click, axesOf(edgesIn(this.evidence, new Tally())).slice(0, 2)),
      );
      leftOut.add('click(s) with no line near', Number(walls.length === 0));
      return walls;
    });
    const evidence = withTaken(this.evidence, frame, taken);
    const edges = withoutClicked(edgesIn(evidence, leftOut), drop);
    return statementsFor(straightened(edges), evidence, frame);
  }
}
