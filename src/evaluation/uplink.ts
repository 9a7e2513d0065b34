import { fromDb, sum, toDb } from '../base';
import { clientLimitDbm } from '../wifi';
import { claimCells, serversByName, stepAt } from './band-model';
import { addInterference, leaksOf, type Downlink } from './downlink';
import { linkGain } from './radio-links';
import type { ClientLink } from './results';

const NO_LINK = { downlinkSinrDb: -Infinity, downlinkMbps: 0, uplinkSinrDb: -Infinity, uplinkMbps: 0 };

/** A client of this band. */
interface User {
  name: string;
  /** An index into `Plan.clients`. */
  index: number;
  powerMw: number;
  /** The strongest transmitter of ours, or -1. */
  server: number;
  signalMw: number;
  connected: boolean;
}

export function usersOf({ plan, band, transmitters, channels }: Downlink): User[] {
  const servers = serversByName(transmitters);
  return plan.clients.flatMap((client, index) => {
    if (client.band !== band) return [];
    let [server, signalMw] = [-1, 0];
    for (const candidate of servers) {
      const receivedMw = transmitters[candidate].powerMw * transmitters[candidate].reach.toClients[index];
      if (receivedMw > signalMw) [server, signalMw] = [candidate, receivedMw];
    }
    const connected =
      server >= 0 && transmitters[server].noiseMw / signalMw <= transmitters[server].stepLimits[1];
    const mostDbm =
      server < 0 ? Infinity : clientLimitDbm(transmitters[server].radio, channels[server], plan.region);
    const powerMw = fromDb(Math.min(client.powerDbm, mostDbm));
    return { name: client.name, index, powerMw, server, signalMw, connected };
  });
}

export function clientLinks(downlink: Downlink): ClientLink[] {
  const { transmitters, tunings, tuning } = downlink;
  const users = usersOf(downlink);
  const servers = new Set(users.map(({ server }) => server));
  const heardAt = transmitters.map((_, server) =>
    servers.has(server) ? uplinkInterferenceMw(downlink, users, server) : 0,
  );
  return users.map(({ name, index, powerMw, server, signalMw, connected }) => {
    const signalDbm = toDb(signalMw);
    if (server < 0) return { name, signalDbm, ...NO_LINK };
    const { radio, reach, noiseMw, stepLimits, stepMbps } = transmitters[server];
    const interferenceMw = transmitters.reduce((total, sender, other) => {
      const factor = other === server ? 0 : tunings.factor(tuning[server], tuning[other]);
      return total + factor * sender.powerMw * sender.reach.toClients[index];
    }, 0);
    const downlinkLoad = (noiseMw + interferenceMw) / signalMw;
    const uplinkLoad = (noiseMw + heardAt[server]) / (powerMw * reach.toClients[index]);
    return {
      name,
      ...(connected && { server: radio.name }),
      signalDbm,
      downlinkSinrDb: -toDb(downlinkLoad),
      downlinkMbps: stepMbps[stepAt(stepLimits, downlinkLoad)],
      uplinkSinrDb: -toDb(uplinkLoad),
      uplinkMbps: connected ? stepMbps[stepAt(stepLimits, uplinkLoad)] : 0,
    };
  });
}

/** At one of our radios. The clients of a radio take turns, so only the loudest of each counts. */
function uplinkInterferenceMw(downlink: Downlink, users: User[], receiver: number): number {
  const { transmitters, tunings, tuning } = downlink;
  const { reach } = transmitters[receiver];
  const loudestMw = transmitters.map((sender) =>
    sender.neighbour ? sender.powerMw * linkGain(sender, transmitters[receiver]) : 0,
  );
  for (const { index, powerMw, server, connected } of users) {
    if (connected && server !== receiver)
      loudestMw[server] = Math.max(loudestMw[server], powerMw * reach.toClients[index]);
  }
  return sum(loudestMw.map((mw, sender) => mw * tunings.factor(tuning[receiver], tuning[sender])));
}

/** The paper's Figures 7 and 8, as ratios: clients send in place of our radios. Undefined if none does. */
export function uplinkSinr(downlink: Downlink, channel?: number): Float64Array | undefined {
  const { transmitters, coverage } = downlink;
  const { count } = coverage.cells;
  // By transmitter: its loudest client in each cell, scaled like a gain of the transmitter itself.
  const gains = transmitters.map(({ neighbour, reach }) => (neighbour ? reach.toCells : undefined));
  for (const user of usersOf(downlink)) {
    const reach = coverage.clients.get(user.name);
    if (!reach || !user.connected) continue;
    const loudest = (gains[user.server] ??= new Float32Array(count));
    const scale = user.powerMw / transmitters[user.server].powerMw;
    for (let cell = 0; cell < count; cell++)
      loudest[cell] = Math.max(loudest[cell], scale * reach.toCells[cell]);
  }
  const active = serversByName(transmitters).filter((index) => gains[index]);
  if (active.length === 0) return undefined;
  const servers = active.filter((index) => channel === undefined || downlink.channels[index] === channel);

  const server = new Int16Array(count).fill(-1);
  const [signalMw, interferenceMw] = [new Float64Array(count), new Float64Array(count)];
  for (const index of servers)
    claimCells(gains[index] as Float32Array, transmitters[index].powerMw, index, server, signalMw);
  gains.forEach(
    (toCells, index) => toCells && addInterference(toCells, leaksOf(downlink, index), server, interferenceMw),
  );
  return signalMw.map((mw, cell) => mw && mw / (transmitters[server[cell]].noiseMw + interferenceMw[cell]));
}
