import { goodputMbps } from '../../wifi';
import { stepAt, type Transmitter } from '../band-model';
import type { Downlink } from '../downlink';
import type { Contention } from './contention';

/** So many of the loudest senders at a place count as on or off. The rest count with their mean power. */
const LOUDEST = 3;
/** Scratch arrays that `listen` fills, loudest first. The extra last entry is always 0. */
const loudMw = new Float64Array(LOUDEST + 1);
const loudOverlap = new Float64Array(LOUDEST + 1);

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

/** What a radio's links carry while it sends, given how much the others do. */
export class Links {
  /** By disturber: the share of the radio's frames that it meets. */
  private readonly overlaps: Float64Array;
  private rowMw?: Float64Array;

  constructor(private readonly exposure: Exposure) {
    this.overlaps = new Float64Array(exposure.disturbers.length);
  }

  /** `own` is the share of time in which each transmitter sends. */
  setShares(own: Float64Array): void {
    const { disturbers } = this.exposure;
    for (let index = 0; index < disturbers.length; index++)
      this.overlaps[index] = disturbers[index].meets * own[disturbers[index].transmitter];
  }

  /** At one of `Crowd.place`. */
  mbpsAt(place: number): number {
    return this.mbpsOf((this.rowMw = this.exposure.levelsAt([place], this.rowMw)), 0);
  }

  /**
   * At a row of `Exposure.levelsAt`. The rate is the one that delivers most: it either bears a loud sender, or loses
   * the frames that meet it.
   */
  mbpsOf(levelsMw: Float64Array, row: number): number {
    const { noiseMw, stepLimits, stepMbps } = this.exposure.server;
    const first = row * (this.overlaps.length + 1);
    const signalMw = levelsMw[first + this.overlaps.length];
    let meanMw = this.listen(levelsMw, first);
    const topStep = stepAt(stepLimits, noiseMw / signalMw);
    const topMbps = Math.min(stepMbps[topStep], this.goodputAt(noiseMw / signalMw, topStep));
    let best = 0;
    for (let loud = 0, clear = 1; loud <= LOUDEST && clear * topMbps > best; loud++) {
      meanMw -= loudOverlap[loud] * loudMw[loud];
      const load = (noiseMw + Math.max(0, meanMw) + loudMw[loud]) / signalMw;
      best = Math.max(
        best,
        clear * Math.min(topMbps, this.goodputAt(load, stepAt(stepLimits, load, topStep))),
      );
      clear *= loudMw[loud] > 0 ? 1 - loudOverlap[loud] : 0;
    }
    return best;
  }

  /** Notes the loudest disturbers of the row that starts at `first`, and returns the mean power of all. */
  private listen(levelsMw: Float64Array, first: number): number {
    const { overlaps } = this;
    let meanMw = 0;
    for (let at = 0; at < LOUDEST; at++) loudMw[at] = 0;
    for (let index = 0; index < overlaps.length; index++) {
      const overlap = overlaps[index];
      const mw = levelsMw[first + index];
      meanMw += overlap * mw;
      if (mw <= loudMw[LOUDEST - 1] || overlap === 0) continue;
      let at = LOUDEST - 1;
      for (; at > 0 && loudMw[at - 1] < mw; at--) {
        loudMw[at] = loudMw[at - 1];
        loudOverlap[at] = loudOverlap[at - 1];
      }
      loudMw[at] = mw;
      loudOverlap[at] = overlap;
    }
    return meanMw;
  }

  /** Rate control hunts between two steps, so they are joined by straight lines in dB. */
  private goodputAt(load: number, step: number): number {
    const { server, goodputs, slopes } = this.exposure;
    const slope = slopes[step];
    return goodputs[step] + (slope && slope * Math.log(server.stepLimits[step] / load));
  }
}
