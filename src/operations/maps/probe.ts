import { hasUsers } from '../../plan/users';
import { cellAt, type Probe, type ProbeRequest } from '../../present/maps';
import type { Session } from '../../runtime/session';
import { underChannels } from './layers';

const INTERFERERS_NAMED = 3;

export function probe({ latest }: Session, { floor, band, at, channels }: ProbeRequest): Probe | undefined {
  const { grids = [], firstCell = 0 } = latest?.coverage.floors[floor] ?? {};
  const cell = cellAt(grids, at);
  if (!latest || cell < 0) return undefined;
  const analysis = underChannels(latest, band, channels);
  const reading = analysis.band(band).reading(firstCell + cell);
  if (!reading) return undefined;
  const { server, channel, signalDbm, sinrDb, rateMbps, theoreticalRateMbps } = reading;
  const interferers = reading.interferers
    .slice(0, INTERFERERS_NAMED)
    .map(({ name, channel, interferenceDbm }) => ({ radio: name, channel, levelDbm: interferenceDbm }));
  const link = { server, channel, signalDbm, sinrDb, rateMbps, theoreticalRateMbps, interferers };
  if (!hasUsers(analysis.plan)) return link;
  const { users, airtime } = analysis.load().radio(server);
  return { ...link, load: { users, airtime } };
}
