import { Matrix } from 'ml-matrix';
import { rootMeanSquare, sum } from '../src/base';
import { distance, segmentsCross } from '../src/plan/geometry';
import type { Plan } from '../src/plan/plan';
import { radiosOf } from '../src/plan/radios';
import { wallsOf } from '../src/plan/walls';
import type { Reading } from '../src/survey';
import { boundedSolution } from '../src/survey/calibrate/bounded-solution';
import { spatialBlocks } from '../src/survey/calibrate/calibrate';

const REFERENCE_M = 1;
const UNBOUNDED = 1e6;
/** Keeps the equations solvable where no line of the training set crosses some material. */
const RIDGE = 1e-6;

/**
 * The cross-validated RMSE of the COST 231 multi-wall model, fitted by least squares on the folds that
 * calibration uses: an offset, a distance exponent, and a loss of 0 or more for each material, and for slabs.
 */
export function multiWallRmseDb(plan: Plan, readings: Reading[]): number {
  const rows = termsOf(plan, readings);
  const limits = rows[0].terms.map((_, term) => [term < 2 ? -UNBOUNDED : 0, UNBOUNDED]);
  const blocks = spatialBlocks(readings).map((block) =>
    block.filter((at) => readings[at].heard).map((at) => rows[at]),
  );
  const errors = blocks.flatMap((block) => {
    const training = blocks.filter((other) => other !== block).flat();
    const design = new Matrix(training.map(({ terms }) => terms)).transpose();
    const normal = design.mmul(design.transpose()).add(Matrix.eye(limits.length, limits.length, RIDGE));
    const right = design.mmul(Matrix.columnVector(training.map(({ gainDb }) => gainDb))).to1DArray();
    const fitted = boundedSolution(normal, right, limits);
    return block.map(({ terms, gainDb }) => sum(terms.map((term, at) => term * fitted[at])) - gainDb);
  });
  return rootMeanSquare(errors);
}

function termsOf(plan: Plan, readings: Reading[]): { terms: number[]; gainDb: number }[] {
  const walls = plan.floors.map((floor) => wallsOf(floor, plan.materials));
  const materials = [...new Set(walls.flat().map(({ material }) => material))];
  const radios = new Map(radiosOf(plan).map((placed) => [placed.radio.name, placed]));
  return readings.flatMap((reading) => {
    const placed = radios.get(reading.radio);
    if (!placed) return [];
    const { at, floor } = placed.accessPoint;
    const crossed = walls[reading.floor].filter(({ from, to }) => segmentsCross(at, reading, from, to));
    const terms = [
      1,
      -10 * Math.log10(Math.max(REFERENCE_M, distance(at, reading))),
      -Math.abs(floor - reading.floor),
      ...materials.map((material) => -crossed.filter((wall) => wall.material === material).length),
    ];
    return { terms, gainDb: reading.levelDbm - placed.radio.powerDbm };
  });
}
