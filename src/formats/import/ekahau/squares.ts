import { sum } from '../../../base/statistics';
import type { PlacedNetwork } from '../../csv/scan-rows';

interface Square {
  count: number;
  sumX: number;
  sumY: number;
  byAddress: Map<string | undefined, { first: PlacedNetwork; count: number; sumDbm: number }>;
}

/** Averages, in dB, the readings of each address within each square of a grid. */
export class Squares {
  private readonly squares = new Map<string, Square>();

  constructor(readonly sideM: number) {}

  get rowCount(): number {
    return sum([...this.squares.values()].map(({ byAddress }) => byAddress.size));
  }

  /** `count` is the number of readings that the row stands for. */
  add(row: PlacedNetwork, count = 1): void {
    const { x, y, floor, network } = row;
    const key = `${Math.floor(x / this.sideM)} ${Math.floor(y / this.sideM)} ${floor}`;
    const square: Square = this.squares.get(key) ?? { count: 0, sumX: 0, sumY: 0, byAddress: new Map() };
    const heard = square.byAddress.get(network.bssid) ?? { first: row, count: 0, sumDbm: 0 };
    square.count += count;
    square.sumX += count * x;
    square.sumY += count * y;
    heard.count += count;
    heard.sumDbm += count * network.levelDbm;
    square.byAddress.set(network.bssid, heard);
    this.squares.set(key, square);
  }

  doubled(): Squares {
    const wider = new Squares(2 * this.sideM);
    for (const { row, count } of this.means()) wider.add(row, count);
    return wider;
  }

  /** The rows of a square share one place, so that they read as one scan. */
  means(): { row: PlacedNetwork; count: number }[] {
    return [...this.squares.values()].flatMap((square) => {
      const at = { x: square.sumX / square.count, y: square.sumY / square.count };
      return [...square.byAddress.values()].map(({ first, count, sumDbm }) => ({
        row: { ...first, ...at, network: { ...first.network, levelDbm: sumDbm / count } },
        count,
      }));
    });
  }
}
