import { median } from '../../base';
import type { Offer } from '../../plan/coverage';
import { distance } from '../../plan/geometry';
import type { Point } from '../../plan/plan';
import { indexSegments } from '../../plan/segment-index';
import type { MapFrame } from './frame';

/** An offer speaks for what lies within this many times the usual gap between offers. */
const REACH_IN_GAPS = 1.2;

type Offering = Pick<MapFrame, 'floor' | 'offers'>;

/** Finds the offer that a point of the floor stands for, if any. */
export function offerFinder({ floor, offers = [] }: Offering): (at: Point) => Offer | undefined {
  const here = offers.filter((offer) => offer.floor === floor);
  if (here.length < 2) return () => here.at(0);
  const index = indexSegments(here.map(({ at }) => ({ from: at, to: at })));
  const gapsM = here.map(({ at }) => distance(at, here[index.neighbors(at.x, at.y, 2)[1]].at));
  const reachM = REACH_IN_GAPS * median(gapsM);
  return ({ x, y }) => here[index.neighbors(x, y, 1, reachM)[0]];
}

/** Of the floor. Undefined where none mends anything. */
export function bestOffer({ floor, offers = [] }: Offering): Offer | undefined {
  const here = offers.filter((offer) => offer.floor === floor && offer.gainM2 > 0);
  return here.sort((a, b) => b.gainM2 - a.gainM2).at(0);
}
