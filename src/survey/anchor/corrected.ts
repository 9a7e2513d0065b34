import { quickFromDb, toDb } from '../../base';
import type { Coverage, Reach } from '../../plan/coverage';
import type { Plan } from '../../plan/plan';
import { radiosOf } from '../../plan/radios';
import { mountingOf } from '../mountings';
import { pointsOf, type Points } from '../places';
import { ownCorrectionDb, type Anchoring, type OwnCorrection, type Trend } from './anchoring';

/** The solver hands out the same arrays until their radio or the building changes. */
const known = new WeakMap<
  Float32Array,
  { trend: Trend; own?: OwnCorrection; gains: Float32Array; surveyed?: Uint8Array }
>();

export function correctedCoverage(plan: Plan, coverage: Coverage, anchoring: Anchoring): Coverage {
  const [accessPoints, clients] = [plan.accessPoints, plan.clients].map(pointsOf);
  const corrected = (reach: Reach, trend: Trend, own?: OwnCorrection): Reach => {
    let cached = known.get(reach.toCells);
    if (cached?.trend !== trend || cached.own !== own) {
      const gains = correctedGains(reach.toCells, coverage.cells, own, trend);
      cached = { trend, own, gains, surveyed: own && surveyedCells(coverage.cells, own) };
      known.set(reach.toCells, cached);
    }
    return {
      toCells: cached.gains,
      surveyed: cached.surveyed,
      // The trend is largely that of the surveyor's device, which has no part in a link between access points.
      toAccessPoints: correctedGains(reach.toAccessPoints, accessPoints, own),
      toClients: correctedGains(reach.toClients, clients, own, trend),
    };
  };
  const result = {
    ...coverage,
    anchoredErrorsDb: anchoring.errorsDb,
    radios: new Map(coverage.radios),
    clients: new Map(coverage.clients),
  };
  for (const placed of radiosOf(plan)) {
    const { name, band } = placed.radio;
    const [reach, trend] = [coverage.radios.get(name), anchoring.trends.get(band)];
    if (reach && trend) result.radios.set(name, corrected(reach, trend, anchoring.ownOf(mountingOf(placed))));
  }
  for (const { name, band } of plan.clients) {
    const [reach, trend] = [coverage.clients.get(name), anchoring.trends.get(band)];
    if (reach && trend) result.clients.set(name, corrected(reach, trend));
  }
  return result;
}

function surveyedCells({ floor, x, y }: Points, { floors }: OwnCorrection): Uint8Array {
  return floor.map((own, cell) => 100 * (floors.get(own)?.field.explainedAt(x[cell], y[cell]) ?? 0));
}

function correctedGains(
  gains: Float32Array,
  points: Points,
  own?: OwnCorrection,
  trend?: Trend,
): Float32Array {
  const result = new Float32Array(gains.length);
  let floor = 0;
  let ownDb = ownCorrectionDb(own, floor);
  for (let point = 0; point < gains.length; point++) {
    const gain = gains[point];
    if (gain === 0) continue;
    if (points.floor[point] !== floor) ownDb = ownCorrectionDb(own, (floor = points.floor[point]));
    result[point] =
      gain * quickFromDb(ownDb(points.x[point], points.y[point]) + (trend ? trend.at(toDb(gain)) : 0));
  }
  return result;
}
