import type { Plan } from '../../plan/plan';
import type { BandCalibration, CalibrationResult } from './calibration-result';
import { withValues } from './with-values';

/** Only what differs from the plan is listed, so the rest of the text stays as it is. */
export function changeOf(plan: Plan, bands: BandCalibration[], stepM?: number): CalibrationResult['change'] {
  const after = bands.reduce(
    (changed, { band, values }) =>
      withValues(
        changed,
        band,
        values.filter(({ beforeDb, afterDb }) => afterDb !== beforeDb),
      ),
    plan,
  );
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
