import { inFile, InputError, UsageError } from '../base';
import { decodeText, PlanNames, readPointList, writePointList } from '../formats';
import type { Plan } from '../plan/plan';
import type { PredictionPoint } from '../propagation';
import { pictureSizes } from '../runtime/pictures';
import { measuredOf } from './figures';
import { diagnosticsJson, surveyNotes } from './notes';
import type { Answer, Note, Operation } from './operation';
import { listOf } from './options';
import type { PredictInput, PredictResult } from './published';

type GivenPoint = PredictInput['points'][number];

const NO_FLOOR = 'A point without "floor" is taken to be on the floor of its access point.';

/** For a program's list of points. */
export const predict: Operation<PredictInput, PredictResult, PredictResult> = {
  options: { points: { ...listOf({ wanted: '{ x, y, ap, floor? }', accepts: isPoint }), isRequired: true } },
  run(session, input, context) {
    const { plan, solver } = session;
    const points = resolved(input.points, plan);
    const levelsDbm = solver.predict(plan, points, context);
    const isUnsaid = plan.floors.length > 1 && input.points.some(({ floor }) => floor === undefined);
    const notes: Note[] = isUnsaid ? [{ severity: 'note', message: NO_FLOOR }] : [];
    return {
      points: points.map(({ x, y, radio, floor }, index) => ({
        floor: plan.floors[floor].name,
        x,
        y,
        ap: radio,
        predictedDbm: levelsDbm[index],
      })),
      diagnostics: diagnosticsJson(session, [
        ...notes,
        ...surveyNotes(session, measuredOf(session, false, context)),
      ]),
    };
  },
  answer: (json) => ({ json }),
};

/** Gives a table of points back, with a column added. */
export const predictTable: Operation<{ path: string; bytes: Uint8Array }, Answer<never>> = {
  async run(session, { path: file, bytes }, context) {
    const { plan, solver, revision } = session;
    const sizes = await pictureSizes(revision);
    const decoded = inFile(file, () => decodeText(bytes));
    const list = inFile(file, () => readPointList(decoded.text, plan, sizes));
    const levelsDbm = solver.predict(plan, list.points, context);
    const warnings = [...decoded.warnings, ...list.warnings];
    const outside = list.points.filter((_, index) => Number.isNaN(levelsDbm[index]));
    if (outside.length > 0) {
      const which = outside.length > 1 ? `This point and ${outside.length - 1} more lie` : 'This point lies';
      const message = `${which} outside the simulated area, so predicted_dbm is left empty. Check the units, or widen the outline.`;
      warnings.push({ message, line: outside[0].line });
    }
    return {
      notes: [
        ...surveyNotes(session, measuredOf(session, false, context)),
        ...warnings.map((warning): Note => ({ severity: 'warning', file, ...warning })),
      ],
      content: writePointList(list, levelsDbm),
    };
  },
  answer: (answer) => answer,
};

function isPoint(value: unknown): value is GivenPoint {
  const { x, y, ap, floor = '' } = Object(value);
  return [x, y].every(Number.isFinite) && [ap, floor].every((name) => typeof name === 'string');
}

function resolved(points: readonly GivenPoint[], plan: Plan): PredictionPoint[] {
  const names = new PlanNames(plan);
  return points.map(({ x, y, ap, floor }, index) => {
    try {
      const { radio, accessPoint } = names.radio(ap, index);
      return {
        x,
        y,
        radio: radio.name,
        floor: floor === undefined ? accessPoint.floor : names.floor(floor, index),
      };
    } catch (error) {
      throw error instanceof InputError ? new UsageError(`points[${index}]: ${error.message}`) : error;
    }
  });
}
