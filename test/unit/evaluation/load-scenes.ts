import { emptyFloor } from '../../../src/plan/defaults';
import type { Plan, Requirement, UserGroup } from '../../../src/plan/plan';
import { Analysis } from '../../../src/evaluation';
import { assertNear, scene, SILENCE_DBM, type zone, type Sender } from './scenes';

/** 802.11ax at 143.4 Mb/s: 63 packets in 5.43 ms, and 0.21 ms for each turn, less 2% for beacons and repeats. */
export const LINK_MBPS = (0.98 * 63 * 12_000) / (210.5 + (63 * 8 * 1544) / 143.4);
export const [NEAR, NONE] = [-40, SILENCE_DBM];
const HEARD = -70;

/** Radio n serves cell n and client n. `hears` lists pairs; nothing else reaches anyone, unless `others` says so. */
export function radios(count: number, hears: number[][] = [], others: Partial<Sender>[] = []): Sender[] {
  const indices = [...Array(count).keys()];
  return indices.map((own) => {
    const levels = indices.map((each) => (each === own ? NEAR : NONE));
    const isHeard = (other: number) =>
      other !== own && hears.some((pair) => pair.includes(own) && pair.includes(other));
    return {
      name: `ap${own}`,
      standard: '802.11ax',
      channel: 1,
      cellsDbm: levels,
      clientsDbm: levels,
      accessPointsDbm: indices.map((other) => (isHeard(other) ? HEARD : NONE)),
      ...others[own],
    };
  });
}

export function withClients(
  senders: Sender[],
  demands: (number | undefined)[],
  settings: Partial<Plan> = {},
) {
  const { plan, coverage } = scene(
    senders,
    settings,
    demands.map(() => []),
  );
  plan.clients.forEach((client, at) =>
    Object.assign(client, { demandMbps: demands[at], band: senders[0].band ?? '2.4GHz' }),
  );
  return new Analysis(plan, coverage);
}

export function withUsers(senders: Sender[], users: Omit<UserGroup, 'line'>[], settings: Partial<Plan> = {}) {
  const { plan, coverage } = scene(senders, {
    ...settings,
    users: users.map((group) => ({ ...group, line: -1 })),
  });
  return new Analysis(plan, coverage);
}

export const ALL = undefined;
export const gets = (analysis: Analysis) =>
  analysis.plan.clients.map((_, at) => analysis.load().clientMbps(at));
export const airtime = (analysis: Analysis, radio = 'ap0') => analysis.load().radio(radio).airtime;
export const assertAllNear = (actual: number[], expected: number[], tolerance: number) =>
  expected.forEach((value, at) => assertNear(actual[at], value, tolerance));
export const zones = (...all: ReturnType<typeof zone>[]) => ({ floors: [{ ...emptyFloor(), zones: all }] });
export const required = (
  metric: Requirement['metric'],
  threshold: number,
  rest: Partial<Requirement> = {},
) => ({
  requirements: [{ metric, threshold, share: 1, line: 0, ...rest }],
});
