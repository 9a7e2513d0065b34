import type { Offer } from '../../../plan/coverage';
import type { Plan } from '../../../plan/plan';
import { formatArea } from '../../format';
import { toScreen, type Viewport } from '../viewport';
import type { Painter } from './painter';
import { CHALK, INK } from './theme';

const RADIUS = 9;

/** A hollow marker with a plus, and what it would mend. */
export function paintOffer(
  painter: Painter,
  offer: Offer,
  viewport: Viewport,
  units: Plan['units'],
  prefix = '',
): void {
  const { x, y } = toScreen(viewport, offer.at);
  painter.circle({ x, y }, RADIUS, { fill: CHALK, stroke: INK, width: 2 });
  const arms = [-4.5, 4.5];
  painter.lines([arms.map((dx) => ({ x: x + dx, y })), arms.map((dy) => ({ x, y: y + dy }))], {
    stroke: INK,
    width: 2,
  });
  const text = `${prefix}+${formatArea(offer.gainM2, units)}`;
  const style = { size: 11, colour: CHALK, bold: true, anchor: 'middle' } as const;
  const width = painter.textWidth(text, style) + 14;
  const { box } = viewport;
  const middle = Math.max(box.x + width / 2, Math.min(box.x + box.width - width / 2, x));
  painter.box(
    { x: middle - width / 2, y: y + RADIUS + 4, width, height: 18 },
    { fill: INK, opacity: 0.9 },
    9,
  );
  painter.text(text, { x: middle, y: y + RADIUS + 13 }, style);
}
