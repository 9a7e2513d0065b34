import { sum } from '../base';
import { radarRisk } from '../wifi';
import { allowedChannels, onePerBlock } from './allowed-channels';
import { JammedCells } from './blame';
import { addInterference, leaksOf, stepsAt, type Downlink } from './downlink';
import { COST_TOLERANCE, costUnder, totalsOf } from './figures';
import type { CostsOnChannel, Explanation, Jammer } from './results';

/** Jammers below this share of the interference are not worth naming. */
const LEAST_SHARE = 0.01;

/** `mayTake` rules out channels as the best one. */
export function explain(
  downlink: Downlink,
  index: number,
  mayTake: (channel: number) => boolean,
): Explanation {
  const { plan, criterion, transmitters, channels, tunings } = downlink;
  const { radio } = transmitters[index];
  const present = channels[index];
  const allowed = allowedChannels(plan, radio);
  if (present !== undefined) allowed.unshift(present);
  const ownCells = [...downlink.server.keys()].filter((cell) => downlink.server[cell] === index);
  const interferenceMw = new Map<number, number>();
  const choices = onePerBlock(tunings, radio, allowed, present).map((channel): CostsOnChannel => {
    const moved = retuned(downlink, index, channel, ownCells);
    interferenceMw.set(
      channel,
      moved.interferenceMw.reduce((total, mw, cell) => total + mw * moved.share[cell], 0),
    );
    const { jammed, throughputLoss, referenceCost, radios } = totalsOf(moved);
    const costs = { jammed, throughputLoss, referenceCost };
    const cost = costUnder(criterion, costs);
    const { jammedAreaM2 } = radios[index];
    return { channel, cost, ...costs, jammedAreaM2, current: channel === present };
  });
  const presentCost = choices.find(({ current }) => current)?.cost ?? Infinity;
  const better = choices.filter(({ cost }) => cost < presentCost - COST_TOLERANCE);
  const least = better.toSorted((a, b) => a.cost - b.cost).find(({ channel }) => mayTake(channel));
  const riskOf = (channel: number): number => radarRisk(radio, channel, plan.region);
  const best = better
    .filter(({ cost }) => least && Math.abs(cost - least.cost) <= COST_TOLERANCE)
    .map(({ channel }) => channel)
    .sort((a, b) => riskOf(a) - riskOf(b) || (interferenceMw.get(a) ?? 0) - (interferenceMw.get(b) ?? 0))
    .find((channel) => channel === least?.channel || mayTake(channel));
  const locked = radio.locked && present !== undefined;
  const jammers = jammersOf(downlink, index);
  return { radio: radio.name, locked, jammers, choices, best: locked ? undefined : best };
}

function jammersOf(downlink: Downlink, victim: number): Jammer[] {
  const jammedCells = new JammedCells(downlink, victim);
  const causes = downlink.transmitters.flatMap(({ radio }, sender) => {
    const channel = downlink.channels[sender];
    if (channel === undefined) return [];
    jammedCells.blame(sender);
    return {
      name: radio.name,
      channel,
      causedM2: jammedCells.causedM2[victim],
      freedAreaM2: jammedCells.freedM2[victim],
    };
  });
  const jammedM2 = sum(causes.map(({ causedM2 }) => causedM2));
  return causes
    .map(({ causedM2, ...jammer }) => ({ ...jammer, share: causedM2 / jammedM2 }))
    .filter(({ share }) => share >= LEAST_SHARE)
    .sort((a, b) => b.share - a.share);
}

/** The band with one radio on another channel, at the price of one pass over the cells. */
function retuned(downlink: Downlink, index: number, channel: number, ownCells: number[]): Downlink {
  const { transmitters, tunings, server } = downlink;
  const sending = tunings.of(transmitters[index].radio, channel);
  const interferenceMw = downlink.interferenceMw.slice();
  const beforeMw = leaksOf(downlink, index);
  const changesMw = leaksOf(downlink, index, sending).map((mw, victim) => mw - beforeMw[victim]);
  addInterference(transmitters[index].reach.toCells, changesMw, server, interferenceMw);
  for (const cell of ownCells) interferenceMw[cell] = 0;
  transmitters.forEach(({ powerMw, reach }, sender) => {
    const leakMw = sender === index ? 0 : powerMw * tunings.factor(sending, downlink.tuning[sender]);
    if (leakMw > 0) for (const cell of ownCells) interferenceMw[cell] += leakMw * reach.toCells[cell];
  });
  return {
    ...downlink,
    channels: downlink.channels.with(index, channel),
    tuning: downlink.tuning.with(index, sending),
    interferenceMw,
    step: stepsAt(downlink, interferenceMw),
  };
}
