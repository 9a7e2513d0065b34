// The channel search only minimises a criterion. These models of a band are altered so that it pursues another aim.
import { fromDb } from '../../base';
import type { Analysis } from '../../evaluation';
import type { BandModel, Transmitter } from '../../evaluation/band-model';
import { asShares, floorParts } from '../../evaluation/parts';
import { weightsIn } from '../../evaluation/zones';
import type { Requirement } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';

/** A model whose jammed share is the share that interference takes from a requirement on SINR, rate or jamming. */
export function aimedAtArea(
  analysis: Analysis,
  band: Band,
  { metric, threshold, zone }: Requirement,
): BandModel {
  const model = analysis.band(band).downlink;
  const weights = weightsIn(analysis.band(band), zone).slice();
  // The share must hold on each floor, however small.
  for (const { cells, weight } of floorParts(analysis.coverage, weights))
    for (const cell of cells) weights[cell] /= weight;
  const aimed = { ...model, criterion: 'qos' as const, share: asShares(weights) };
  if (metric === 'jammed') return aimed;

  const limitOf = ({ stepMbps, stepLimits }: Transmitter): number =>
    metric === 'sinr'
      ? fromDb(-threshold)
      : (stepLimits[stepMbps.findIndex((mbps) => Math.fround(mbps) >= Math.fround(threshold))] ?? 0);
  const transmitters = model.transmitters.map((each) => ({
    ...each,
    stepMbps: Float64Array.of(0, 1),
    stepLimits: Float64Array.of(Infinity, limitOf(each)),
  }));
  const topStep = model.topStep.map((_, cell) => {
    const server = transmitters[model.server[cell]];
    return Number(server && server.noiseMw / model.signalMw[cell] <= server.stepLimits[1]);
  });
  return { ...aimed, transmitters, topStep };
}

/** Two models that approximate throughput: the rate lost where the users are, and the pairs of radios that take turns. */
export function aimedAtUsers(analysis: Analysis, band: Band): BandModel[] {
  const model = analysis.band(band).downlink;
  const users = analysis.load().usersField(band);
  return [
    { ...model, criterion: 'throughput', share: users.some(Boolean) ? asShares(users) : model.share },
    { ...model, criterion: 'reference' },
  ];
}
