import { partOf, UNCONTROLLED, type Control } from '../base';
import type { Coverage, Footprint, Trial } from '../plan/coverage';
import type { Anchor } from '../plan/measurements';
import type { Plan } from '../plan/plan';
import { heardRadios, radiosOf } from '../plan/radios';
import {
  leastGainDbOf,
  refuseIfTooLarge,
  type CoverOptions,
  type PredictionPoint,
  type Propagator,
} from '../propagation';
import { Anchoring, ownCorrectionDb } from './anchor/anchoring';
import { correctedCoverage } from './anchor/corrected';
import { mountingsIn } from './mountings';
import { NeighbourReaches } from './networks/between-scans';
import { simulatedAreas } from './read/outside';
import type { Predictor } from './survey';

/** The model's share of the progress, where the survey has to be predicted too. */
const MODEL_SHARE = 0.7;

/** The solver follows signal some way under its limit: this far under it, a level is still within about 0.2 dB. */
const SLACK_DB = 10;

/** The model, corrected by a plan's anchored surveys and with its measured neighbours. Without those, the model alone. */
export class MeasuredSolver {
  private fitted?: { key: string; anchors: Anchor[]; anchoring: Anchoring };
  private reaches?: NeighbourReaches;

  /** The model alone, for comparing with readings. */
  readonly predictor: Predictor;

  constructor(readonly model: Propagator) {
    this.predictor = sparingPredictor(model);
  }

  cover(plan: Plan, options: CoverOptions = {}): Coverage {
    const { control = UNCONTROLLED, coarse, pixelsOf, only = pixelsOf } = options;
    if (!plan.measurements) return this.model.cover(plan, options);
    const { anchors, scans } = plan.measurements;
    const modelShare = anchors.length > 0 ? MODEL_SHARE : 1;
    const modelled = this.model.cover(plan, { ...options, control: partOf(control, 0, modelShare) });
    // A new correction needs the fine grid, so a coarse first look reuses the last one.
    const anchoring =
      coarse && anchors.length > 0
        ? this.fitted?.anchoring
        : this.anchoring(plan, partOf(control, modelShare, 1));
    const coverage = anchoring ? correctedCoverage(plan, modelled, anchoring) : modelled;

    const heard = heardRadios(plan, only?.band);
    if (heard.length === 0) return coverage;
    refuseIfTooLarge(plan, coverage.cells.count, coverage.radios.size + heard.length, pixelsOf !== undefined);
    if (this.reaches?.scans !== scans) this.reaches = new NeighbourReaches(scans);
    return {
      ...coverage,
      radios: new Map([...coverage.radios, ...this.reaches.of(heard, plan, coverage.cells)]),
    };
  }

  /** A new access point has no readings of its own, so it gets its band's trend. */
  footprints(plan: Plan, trial: Trial, control: Control = UNCONTROLLED): Footprint[] {
    const { band, powerDbm } = trial.radio;
    const trend = this.anchoring(plan, partOf(control, 0, 0))?.trends.get(band);
    if (!trend) return this.model.footprints(plan, trial, control);
    const leastDbm = powerDbm + trend.source(trial.leastDbm - powerDbm);
    return this.model.footprints(plan, { ...trial, leastDbm }, control).map(({ cells, levelsDbm }) => ({
      cells,
      levelsDbm: levelsDbm.map((levelDbm) => levelDbm + trend.at(levelDbm - powerDbm)),
    }));
  }

  predict(plan: Plan, points: PredictionPoint[], control: Control = UNCONTROLLED): Float64Array {
    const anchoring = this.anchoring(plan, partOf(control, 0, 1 - MODEL_SHARE));
    if (!anchoring) return this.model.predict(plan, points, control);
    const mountings = mountingsIn(plan);
    return this.model.predict(plan, points, partOf(control, 1 - MODEL_SHARE, 1)).map((levelDbm, index) => {
      const { radio, floor, x, y } = points[index];
      const mounting = mountings.get(radio);
      const trend = mounting && anchoring.trends.get(mounting.band);
      if (!trend) return levelDbm;
      const ownDb = ownCorrectionDb(anchoring.ownOf(mounting), floor)(x, y);
      return levelDbm + trend.at(levelDbm - mounting.powerDbm) + ownDb;
    });
  }

  /** Undefined without anchors. It is kept until the building or the survey changes. */
  anchoring(plan: Plan, control: Control): Anchoring | undefined {
    const { anchors = [] } = plan.measurements ?? {};
    if (anchors.length === 0) return undefined;
    const key = keyOf(plan, anchors);
    const { fitted } = this;
    if (fitted?.key === key && anchors.every(({ levels }, at) => levels === fitted.anchors[at].levels))
      return fitted.anchoring;
    this.fitted = { key, anchors, anchoring: new Anchoring(plan, anchors, this.predictor, control) };
    return this.fitted.anchoring;
  }
}

/** All that the prediction of the readings depends on. */
function keyOf(plan: Plan, anchors: Anchor[]): string {
  const { floors, materials, calibration, receiver, resolution, antennaFiles } = plan;
  const building = [
    floors,
    [...materials],
    calibration,
    receiver,
    resolution,
    antennaFiles,
    simulatedAreas(plan),
  ];
  return JSON.stringify([building, anchors], (key, value: unknown) =>
    key === 'line' || key === 'levels' ? undefined : value,
  );
}

/** Reuses the fields of the maps, which leave out faint signal. A radio is solved in full only if it was heard that faintly. */
function sparingPredictor(solver: Propagator): Predictor {
  return {
    predict(plan, points, control = UNCONTROLLED) {
      const levelsDbm = solver.predict(plan, points, partOf(control, 0, 0.7), false);
      const leastDbm = new Map(
        radiosOf(plan).map(({ radio }) => [radio.name, radio.powerDbm + leastGainDbOf(plan) - SLACK_DB]),
      );
      const faint = [...points.keys()].filter(
        (at) => points[at].heard !== false && levelsDbm[at] < (leastDbm.get(points[at].radio) ?? NaN),
      );
      if (faint.length === 0) return levelsDbm;
      const asked = faint.map((at) => points[at]);
      solver
        .predict(plan, asked, partOf(control, 0.7, 1))
        .forEach((dbm, index) => (levelsDbm[faint[index]] = dbm));
      return levelsDbm;
    },
  };
}
