import type { Plan } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import type { BandCalibration, CalibrationFit, FittedValue } from './calibration-result';

export type NewValue = Pick<FittedValue, 'kind' | 'material' | 'floor' | 'afterDb'>;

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
