import { goodputMbps } from '../../wifi';
import { stepAt, type Transmitter } from '../band-model';
import type { Downlink } from '../downlink';
import type { Contention } from './contention';

/** So many of the loudest senders at a place count as on or off. The rest count with their mean power. */
const LOUDEST = 3;
/** Rivals collide when their backoffs end in the same slot: in about this share of frames, times the rival's share of time. */
const COLLISIONS = 0.2;

/** One that may send while a radio does. */
interface Disturber {
  transmitter: number;
  toCells: Float32Array;
  toClients: Float32Array;
  /** Its power, as far as it leaks into the radio's channel. */
  leakMw: number;
  /** The share of the radio's frames that it meets: for each share of time that it sends, and as it sends now. */
  meets: number;
  overlap: number;
}

/** What a radio's links carry while it sends, given how much the others do. */
export class Links {
  private readonly server: Transmitter;
  private readonly disturbers: Disturber[] = [];
  /** By rate step: what it carries, and how much more for each factor of e in SINR. */
  private readonly goodputs: Float64Array;
  private readonly slopes: Float64Array;
  private readonly cellCount: number;
  private readonly loudMw = new Float64Array(LOUDEST + 1);
  private readonly loudOverlap = new Float64Array(LOUDEST + 1);

  constructor(downlink: Downlink, { rivals }: Contention, radio: number) {
    const { transmitters, tunings, tuning, coverage } = downlink;
    this.server = transmitters[radio];
    this.cellCount = coverage.cells.count;
    const { stepMbps, stepLimits } = this.server;
    const goodputs = stepMbps.map((mbps) => mbps && goodputMbps(this.server.radio.standard, mbps));
    this.goodputs = goodputs;
    this.slopes = goodputs.map(
      (mbps, step) => (goodputs[step + 1] - mbps) / Math.log(stepLimits[step] / stepLimits[step + 1]) || 0,
    );
    const takesTurns = new Set(rivals[radio]);
    transmitters.forEach(({ powerMw, reach: { toCells, toClients } }, other) => {
      const leakMw = other === radio ? 0 : powerMw * tunings.leakage(tuning[radio], tuning[other]);
      const meets = takesTurns.has(other) ? COLLISIONS : 1;
      if (leakMw > 0)
        this.disturbers.push({ transmitter: other, toCells, toClients, leakMw, meets, overlap: 0 });
    });
  }

  /** `own` is the share of time in which each transmitter sends. */
  setShares(own: Float64Array): void {
    for (const disturber of this.disturbers) disturber.overlap = disturber.meets * own[disturber.transmitter];
  }

  /**
   * At one of `Crowd.place`. The rate is the one that delivers most: it either bears a loud sender, or loses the frames
   * that meet it.
   */
  mbpsAt(place: number): number {
    const { server, loudMw, loudOverlap, cellCount } = this;
    const { reach, powerMw, noiseMw, stepLimits, stepMbps } = server;
    const signalMw =
      powerMw * (place < cellCount ? reach.toCells[place] : reach.toClients[place - cellCount]);
    let meanMw = this.listen(place);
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

  /** Notes the loudest disturbers at a place, loudest first, and returns the mean power of all. */
  private listen(place: number): number {
    const { disturbers, loudMw, loudOverlap, cellCount } = this;
    let meanMw = 0;
    for (let at = 0; at < LOUDEST; at++) loudMw[at] = 0;
    for (let index = 0; index < disturbers.length; index++) {
      const { toCells, toClients, leakMw, overlap } = disturbers[index];
      if (overlap === 0) continue;
      const mw = leakMw * (place < cellCount ? toCells[place] : toClients[place - cellCount]);
      meanMw += overlap * mw;
      if (mw <= loudMw[LOUDEST - 1]) continue;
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
    const slope = this.slopes[step];
    return this.goodputs[step] + (slope && slope * Math.log(this.server.stepLimits[step] / load));
  }
}
