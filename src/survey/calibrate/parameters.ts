import type { Plan } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { radiosOf } from '../../plan/radios';
import { wallsOf } from '../../plan/walls';
import type { SurveyPoint } from '../survey';
import type { BandCalibration, CalibrationFit, FittedValue } from './calibration-result';

type Identity = Pick<FittedValue, 'kind' | 'material' | 'floor' | 'beforeDb'>;

/** One number of the model that calibration may change, with a prior about its value in the plan. */
export interface Parameter extends Identity {
  /** Near the plan's value; see `priorAt`. */
  priorDeviationDb: number;
  leastDb: number;
  mostDb: number;
  /** Where the solver is run to learn the effect. They depend on the plan alone, never on the levels. */
  probesDb: number[];
}

/** A wall without loss would vanish from the plan, and its reflection with it. */
const LEAST_LOSS_DB = 0.5;
const MOST_LOSS_DB = 60;
/** The logarithm of a loss plus this is normal: concrete is likelier to have twice its loss than none. */
const LOSS_SHIFT_DB = 3;
const LOSS_DEVIATION_SHARE = 0.4;

/** The offset comes first and the decay second. */
export function parametersOf(plan: Plan, band: Band, points: SurveyPoint[]): Parameter[] {
  const { offsetDb, decayDb } = plan.calibration[band];
  const floors = floorsCrossed(plan, band, points);
  const materials = new Set(
    floors.flatMap((floor) =>
      wallsOf(plan.floors[floor], plan.materials).map(({ materials }) => materials[band]),
    ),
  );
  return [
    parameter({ kind: 'offset', beforeDb: offsetDb }, 20, [-60, 60], [1]),
    // With 20 dB a decade in free space, these limits are distance exponents from 1 to 4.
    parameter({ kind: 'decay', beforeDb: decayDb }, 4, [-10, 20], [1]),
    ...[...materials].flatMap(({ name, lossDb, reflectionDb }) => [
      lossParameter({ kind: 'loss', material: name, beforeDb: lossDb[band] }),
      parameter({ kind: 'reflection', material: name, beforeDb: reflectionDb[band] }, 3, [1, 30], [-3, 4]),
    ]),
    ...floors
      .slice(1)
      .map((floor) => lossParameter({ kind: 'slab', floor, beforeDb: plan.floors[floor].slabLossDb[band] })),
  ];
}

/** Whether the levels follow it in exact proportion, so that a new value needs no run of the solver. */
export function isLinear({ kind }: Parameter): boolean {
  return kind === 'offset' || kind === 'decay';
}

/** How many standard deviations a value lies above the plan's, and how many dB one of them is there. */
export function priorAt(
  { kind, beforeDb, priorDeviationDb }: Parameter,
  valueDb: number,
): { excess: number; deviationDb: number } {
  if (kind !== 'loss' && kind !== 'slab') {
    return { excess: (valueDb - beforeDb) / priorDeviationDb, deviationDb: priorDeviationDb };
  }
  const ratio = (valueDb + LOSS_SHIFT_DB) / (beforeDb + LOSS_SHIFT_DB);
  return { excess: Math.log(ratio) / LOSS_DEVIATION_SHARE, deviationDb: ratio * priorDeviationDb };
}

function lossParameter(identity: Identity): Parameter {
  const deviationDb = LOSS_DEVIATION_SHARE * (identity.beforeDb + LOSS_SHIFT_DB);
  return parameter(identity, deviationDb, [LEAST_LOSS_DB, MOST_LOSS_DB], [-deviationDb, 2 * deviationDb]);
}

function parameter(
  identity: Identity,
  priorDeviationDb: number,
  limitsDb: number[],
  stepsDb: number[],
): Parameter {
  const { beforeDb } = identity;
  const [leastDb, mostDb] = [Math.min(beforeDb, limitsDb[0]), Math.max(beforeDb, limitsDb[1])];
  const probesDb = stepsDb
    .map((stepDb) => Math.max(leastDb, beforeDb + stepDb))
    .filter((probeDb) => Math.abs(probeDb - beforeDb) > 0.2);
  return { ...identity, priorDeviationDb, leastDb, mostDb, probesDb };
}

/** From the lowest to the highest floor that holds a reading or its radio. */
function floorsCrossed(plan: Plan, band: Band, points: SurveyPoint[]): number[] {
  const surveyed = new Set(points.map(({ radio }) => radio));
  const senders = radiosOf(plan, band).filter(({ radio }) => surveyed.has(radio.name));
  const used = new Set(
    [...points, ...senders.map(({ accessPoint }) => accessPoint)].map(({ floor }) => floor),
  );
  return [...plan.floors.keys()].slice(Math.min(...used), Math.max(...used) + 1);
}

type NewValue = Pick<FittedValue, 'kind' | 'material' | 'floor' | 'afterDb'>;

/** A copy of the plan with other values in one band. What does not change is shared with the original. */
export function withValues(plan: Plan, band: Band, values: NewValue[]): Plan {
  return values.reduce((changed, value) => withValue(changed, band, value), plan);
}

function withValue(plan: Plan, band: Band, { kind, material: name, floor: index, afterDb }: NewValue): Plan {
  switch (kind) {
    case 'offset':
    case 'decay': {
      const calibration = { ...plan.calibration[band], [`${kind}Db`]: afterDb };
      return { ...plan, calibration: { ...plan.calibration, [band]: calibration } };
    }
    case 'loss':
    case 'reflection': {
      const field = `${kind}Db` as const;
      const materials = [...plan.materials].map(([key, material]) => {
        const changed = { ...material, [field]: { ...material[field], [band]: afterDb } };
        return [key, material.name === name ? changed : material] as const;
      });
      return { ...plan, materials: new Map(materials) };
    }
    case 'slab': {
      const floors = plan.floors.map((floor, at) =>
        at === index ? { ...floor, slabLossDb: { ...floor.slabLossDb, [band]: afterDb } } : floor,
      );
      return { ...plan, floors };
    }
  }
}

/** Only what differs from the plan is listed, so the rest of the text stays as it is. */
export function changeOf(plan: Plan, bands: BandCalibration[], stepM?: number): CalibrationFit['change'] {
  let after = plan;
  for (const { band, values } of bands)
    for (const value of values) if (value.afterDb !== value.beforeDb) after = withValue(after, band, value);
  return {
    kind: 'calibrate',
    materials: [...after.materials]
      .filter(([key, material]) => material !== plan.materials.get(key))
      .map(([, { name, lossDb, reflectionDb }]) => ({ name, lossDb, reflectionDb })),
    slabs: after.floors
      .map(({ slabLossDb }, floor) => ({ floor, lossDb: slabLossDb }))
      .filter(({ floor }) => after.floors[floor] !== plan.floors[floor]),
    bands: bands
      .filter(({ band }) => after.calibration[band] !== plan.calibration[band])
      .map(({ band }) => ({ band, ...after.calibration[band] })),
    ...(stepM && { stepM }),
  };
}
