import { antennaText, formatNumber, formatPlace, lengthNumber, unbrokenBand } from '../format';
import type { AccessPoint, Plan, Point, Radio } from '../../plan/plan';
import { ourAccessPoints } from '../../plan/radios';
import { roomAt } from '../../plan/rooms';
import { Sight } from '../../plan/segment-index';
import { wallsOf, type Wall } from '../../plan/walls';
import type { ReportContent } from './content';
import { figure } from './maps';
import { html, section, table, type Part } from './html';

/** No one measures further than this. */
const TAPE_M = 24;
/** Opposite sides, as the plan is printed, with their directions in quarter turns from the right. */
const SIDES = [
  { left: 2, right: 0 },
  { top: 1, bottom: 3 },
];

/** For each floor, a numbered plan and a list to tick off. */
export function mounting({ plan, maps }: ReportContent): Part {
  return maps
    .filter(({ isForMounting }) => isForMounting)
    .map((map) => {
      const floor = plan.floors[map.floor];
      const sight = new Sight(wallsOf(floor, plan.materials));
      const here = ourAccessPoints(plan).filter((accessPoint) => accessPoint.floor === map.floor);
      const list = table<AccessPoint>(here, [
        [
          'Access point',
          (row) => html`<span class="tick"></span><b>${here.indexOf(row) + 1}</b> ${row.name}`,
          'left',
        ],
        ['Room', (row) => roomAt(plan, row), 'left'],
        [`Place ${plan.units}`, ({ at }) => formatPlace(at, plan.units)],
        [`From the walls ${plan.units}`, ({ at }) => stacked(fromWalls(plan, sight, at))],
        [`Height ${plan.units}`, ({ heightM }) => lengthNumber(heightM, plan.units)],
        ['Model', ({ model }) => model, 'left'],
        [
          'Antenna',
          ({ radios }) => stacked([...new Set(radios.map(({ antenna }) => antennaText(plan, antenna)))]),
          'left',
        ],
        ['Radios', ({ radios }) => stacked(radios.map(settingsOf)), 'left'],
      ]);
      return section(
        plan.floors.length > 1 ? `Mounting list: ${floor.name}` : 'Mounting list',
        [figure(map), list],
        'new-page',
      );
    });
}

/** To the middle of the nearer wall across the plan, and of the nearer one along it. */
function fromWalls(plan: Plan, sight: Sight<Wall>, at: Point): string[] {
  return SIDES.flatMap((opposite) => {
    const hits = Object.entries(opposite).flatMap(([side, quarters]) => {
      const hit = sight.firstHit(at, (quarters * Math.PI) / 2, TAPE_M);
      return hit ? { side, distanceM: hit.distanceM } : [];
    });
    const nearer = hits.sort((a, b) => a.distanceM - b.distanceM).at(0);
    return nearer ? `${lengthNumber(nearer.distanceM, plan.units)} from ${nearer.side}` : [];
  });
}

function settingsOf({ band, off, channel, widthMhz, powerDbm }: Radio): string {
  const tuning = channel === undefined ? 'no channel' : `ch ${channel}`;
  return `${unbrokenBand(band)}: ${off ? 'off' : `${tuning}, ${widthMhz}\u00a0MHz, ${formatNumber(powerDbm, 1)}\u00a0dBm`}`;
}

function stacked(lines: string[]): Part {
  return lines.filter(Boolean).map((line) => html`<div>${line}</div>`);
}
