import { goodputMbps } from '../../wifi';
import type { Transmitter } from '../band-model';
import type { Downlink } from '../downlink';
import type { Contention } from './contention';

/** Rivals collide when their backoffs end in the same slot: in about this share of frames, times the rival's share of time. */
const COLLISIONS = 0.2;

/** One that may send while a radio does. */
interface Disturber {
  transmitter: number;
  /** Its power, as far as it leaks into the radio's channel. */
  leakMw: number;
  /** The share of the radio's frames that it meets, for each share of time that it sends. */
  meets: number;
}

/** All about a radio's links that no demand changes. */
export class Exposure {
  readonly server: Transmitter;
  readonly disturbers: Disturber[] = [];
  /** By rate step: what it carries, and how much more for each factor of e in SINR. */
  readonly goodputs: Float64Array;
  readonly slopes: Float64Array;

  constructor(
    private readonly downlink: Downlink,
    { rivals }: Contention,
    private readonly radio: number,
  ) {
    const { transmitters, tunings, tuning } = downlink;
    this.server = transmitters[radio];
    const { stepMbps, stepLimits } = this.server;
    [this.goodputs, this.slopes] = [new Float64Array(stepMbps.length), new Float64Array(stepMbps.length)];
    const { goodputs, slopes } = this;
    for (let step = 1; step < stepMbps.length; step++) {
      goodputs[step] = goodputMbps(this.server.radio.standard, stepMbps[step]);
      slopes[step - 1] =
        (goodputs[step] - goodputs[step - 1]) / Math.log(stepLimits[step - 1] / stepLimits[step]) || 0;
    }
    const takesTurns = new Set(rivals[radio]);
    for (let other = 0; other < transmitters.length; other++) {
      const leakMw = transmitters[other].powerMw * tunings.factor(tuning[radio], tuning[other]);
      if (other !== radio && leakMw > 0)
        this.disturbers.push({ transmitter: other, leakMw, meets: takesTurns.has(other) ? COLLISIONS : 1 });
    }
  }

  /**
   * A row for each of some `Crowd.place`: the mW of each disturber, and then the signal. The fields lie far apart in
   * memory, so reading them takes longer than all that is done with the rows.
   */
  levelsAt(
    places: number[],
    levelsMw: Float64Array = new Float64Array(places.length * (this.disturbers.length + 1)),
  ): Float64Array {
    const { transmitters, coverage } = this.downlink;
    const { count } = coverage.cells;
    const width = this.disturbers.length + 1;
    for (let column = 0; column < width; column++) {
      const disturber = this.disturbers.at(column);
      const { toCells, toClients } = transmitters[disturber?.transmitter ?? this.radio].reach;
      const mw = disturber?.leakMw ?? this.server.powerMw;
      for (let row = 0; row < places.length; row++) {
        const place = places[row];
        levelsMw[row * width + column] = mw * (place < count ? toCells[place] : toClients[place - count]);
      }
    }
    return levelsMw;
  }
}
