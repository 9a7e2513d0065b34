// The phrases that the lenses, the hover, the status bar and the command share.
import type { BandResult, Simulation } from '../../operations/results';
import type { Plan } from '../../plan/plan';
import type { ErrorFigures } from '../../survey';
import { formatArea, formatShare, formatUsers } from '../format';
import { fixed } from '../table';

export function radioFacts(radio: BandResult['radios'][number], { units, users: all }: Simulation): string {
  const { channel, servedAreaM2, jammedAreaM2, users, airtime } = radio;
  const serves = `serves ${formatArea(servedAreaM2, units)}`;
  if (channel === undefined) return `no channel · ${serves} · left out of interference`;
  const share = formatShare(servedAreaM2 > 0 ? jammedAreaM2 / servedAreaM2 : 0);
  const load = all ? ` · ${formatUsers(users)} · ${formatShare(airtime)} busy` : '';
  return `ch ${channel}${load} · ${serves} · jammed ${formatArea(jammedAreaM2, units)} (${share})`;
}

export function bandSummary(result: BandResult, units: Plan['units']): string {
  const { band, areaM2, jammed, jammedAreaM2, uncovered, sinrAbove10 } = result;
  return (
    `${band}: of ${formatArea(areaM2, units)}, ${formatArea(jammedAreaM2, units)} (${formatShare(jammed)}) is jammed, ` +
    `${formatShare(uncovered)} has no service, and ${formatShare(sinrAbove10)} has a SINR above 10 dB.`
  );
}

/** What another channel would give a radio. */
export function choiceFacts(
  { jammedAreaM2, jammed }: { jammedAreaM2: number; jammed: number },
  units: Plan['units'],
): string {
  return `jammed ${formatArea(jammedAreaM2, units)} here, ${formatShare(jammed)} in all`;
}

export function errorFacts({ biasDb, rmseDb }: ErrorFigures): string[] {
  return [`bias ${biasDb > 0 ? '+' : ''}${fixed(biasDb)} dB`, `RMSE ${fixed(rmseDb)} dB`];
}
