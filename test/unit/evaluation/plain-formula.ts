import type { Criterion } from '../../../src/plan/radio-terms';
import { occupiedBlock, rateAt, ratesOf, rejectionFactor } from '../../../src/wifi';
import type { Scene } from './scenes';

/** Equations 1 to 5 as the paper writes them, for a scene of one band without zones. */
export function plainCosts(
  { plan, coverage }: Scene,
  channels: (number | undefined)[],
): Record<Criterion, number> {
  const radios = plan.accessPoints.map(
    ({ neighbour, radios: [{ name, band, standard, widthMhz }] }, index) => {
      const channel = channels[index];
      const block =
        channel === undefined ? undefined : occupiedBlock({ band, widthMhz }, channel, plan.region);
      const { toCells, toAccessPoints } = coverage.radios.get(name)!;
      const noiseMw = 10 ** ((plan.noiseDbm + 3 * Math.log2(widthMhz / 20)) / 10);
      return {
        band,
        standard,
        rates: ratesOf(standard, widthMhz),
        noiseMw,
        neighbour,
        index,
        block,
        toCells,
        toAccessPoints,
      };
    },
  );
  const rejection = radios.map((to) =>
    radios.map((from) =>
      from !== to && to.block && from.block ? rejectionFactor(to.block, from.block, from.standard) : 0,
    ),
  );
  const costs = { qos: 0, throughput: 0, reference: 0 };
  const { count } = coverage.cells;
  for (let cell = 0; cell < count; cell++) {
    const server = radios
      .filter(({ neighbour }) => !neighbour)
      .reduce((a, b) => (b.toCells[cell] > a.toCells[cell] ? b : a));
    const interferenceMw = radios.reduce(
      (sum, other) => sum + rejection[server.index][other.index] * other.toCells[cell],
      0,
    );
    const [theoretical, available] = [server.noiseMw, server.noiseMw + interferenceMw].map((mw) =>
      rateAt(server.rates, 10 * Math.log10(server.toCells[cell] / mw)),
    );
    if (available === theoretical) continue;
    costs.qos += 1 / count;
    costs.throughput += (1 - available / theoretical) / count;
  }
  for (const a of radios) {
    for (const b of radios.slice(a.index + 1)) {
      const weakerDbm = 10 * Math.log10(Math.min(a.toAccessPoints[b.index], b.toAccessPoints[a.index]));
      if (!a.block || !b.block || (a.neighbour && b.neighbour) || weakerDbm < plan.carrierSenseDbm) continue;
      const [first, second] = [a.block.channels, b.block.channels];
      const shared =
        first.filter((channel) => second.includes(channel)).length / Math.min(first.length, second.length);
      costs.reference += a.band === '2.4GHz' ? Math.max(0, 4 - Math.abs(first[0] - second[0])) : 4 * shared;
    }
  }
  return costs;
}

/** Every way to pick one from each list. */
export function combinations<T>(lists: T[][]): T[][] {
  return lists.reduce<T[][]>(
    (heads, list) => heads.flatMap((head) => list.map((item) => [...head, item])),
    [[]],
  );
}
