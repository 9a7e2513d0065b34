import { METRES_PER, rounded, showable } from '../../base';
import type { Plan, Point } from '../../plan/plan';
import type { HeardNetwork } from '../scans/scan';
import { writeCsv, type Cell } from './write';

/** A row of a survey. In metres. */
export interface PlacedNetwork extends Point {
  /** Its name. */
  floor: string;
  network: HeardNetwork;
  /** The name of one of our radios, for a network without an address. */
  radio?: string;
}

export type ScanColumn = keyof typeof SCAN_TITLES;

/** The name comes last, as it is the only cell of any length. */
export const SCAN_TITLES = {
  x: 'x',
  y: 'y',
  floor: 'floor',
  ap: 'ap',
  rssi: 'rssi_dbm',
  percent: 'from_percent',
  band: 'band',
  channel: 'channel',
  width: 'width_mhz',
  ssid: 'ssid',
};

const BOND_SIGNS = { up: '+', down: '-' };

/** `unitM` is the length of the unit that the places are to have. */
export function scanCells(
  { x, y, floor, network, radio }: PlacedNetwork,
  unitM: number,
): Record<ScanColumn, Cell> {
  const { bssid, levelDbm, percent, band, channel, widthMhz, bond, ssid } = network;
  return {
    x: rounded(x / unitM, 2),
    y: rounded(y / unitM, 2),
    floor,
    ap: bssid ?? radio,
    rssi: rounded(levelDbm, 1),
    percent,
    band,
    channel,
    width: widthMhz && bond ? `${widthMhz}${BOND_SIGNS[bond]}` : widthMhz,
    ssid: showable(ssid),
  };
}

/** A new survey file. */
export function scanCsv(rows: PlacedNetwork[], units: Plan['units']): string {
  const titles = { ...SCAN_TITLES, ...(units !== 'm' && { x: `x (${units})`, y: `y (${units})` }) };
  const cells = rows.map((row) => Object.values(scanCells(row, METRES_PER[units])));
  return writeCsv([Object.values(titles), ...cells]);
}
