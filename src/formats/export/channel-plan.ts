import { jsonText, rounded } from '../../base';
import type { Plan, Radio } from '../../plan/plan';
import type { Band, Bond } from '../../plan/radio-terms';
import { installedRadios } from '../../plan/radios';
import { bondTowards, centreChannel, hasChoiceOfBlocks, occupiedBlock } from '../../wifi';
import { writeCsv } from '../csv/write';

interface ChannelSetting {
  name: string;
  accessPoint: string;
  floor: string;
  x: number;
  y: number;
  heightM: number;
  band: Band;
  channel: number | null;
  widthMhz: number;
  powerDbm: number;
  /** Only where the channel and the width leave the block open. */
  bond?: Bond;
  off?: true;
}

/** Our own radios, in the order of the plan: nobody here configures a neighbour's. */
function channelSettings(plan: Plan): ChannelSetting[] {
  return installedRadios(plan)
    .filter(({ accessPoint }) => !accessPoint.neighbour)
    .map(({ radio, accessPoint }) => ({
      name: radio.name,
      accessPoint: accessPoint.name,
      floor: plan.floors[accessPoint.floor].name,
      x: rounded(accessPoint.at.x, 3),
      y: rounded(accessPoint.at.y, 3),
      heightM: rounded(accessPoint.heightM, 3),
      band: radio.band,
      channel: radio.channel ?? null,
      widthMhz: radio.widthMhz,
      powerDbm: rounded(radio.powerDbm, 2),
      bond: bondOf(plan, radio),
      off: radio.off,
    }));
}

function bondOf({ region }: Plan, radio: Radio): Bond | undefined {
  if (radio.channel === undefined || !hasChoiceOfBlocks(radio)) return undefined;
  return bondTowards(radio.channel, centreChannel(occupiedBlock(radio, radio.channel, region)));
}

export function channelPlanCsv(plan: Plan): string {
  const settings = channelSettings(plan);
  const header = 'name,access_point,floor,x,y,height_m,band,channel,width_mhz,power_dbm'.split(',');
  const optional = (['bond', 'off'] as const).filter((key) => settings.some((setting) => setting[key]));
  const rows = settings.map((setting) => [
    ...Object.values(setting)
      .slice(0, header.length)
      .map((cell) => cell ?? undefined),
    ...optional.map((key) => setting[key] && String(setting[key])),
  ]);
  return writeCsv([[...header, ...optional], ...rows]);
}

/** Scripts take each of `radios` to send, and to have a column in the cells. */
export function channelPlanJson(plan: Plan): string {
  const settings = channelSettings(plan);
  const [radios, off] = [settings.filter(({ off }) => !off), settings.filter(({ off }) => off)];
  return jsonText({
    site: plan.site,
    region: plan.region,
    radios,
    offRadios: off.length > 0 ? off : undefined,
  });
}
