import { counted, groupBy, sum } from '../../base';
import { modelNamed, ourAccessPoints } from '../../plan/radios';
import { unbrokenBand } from '../format';
import type { ReportContent } from './content';
import { html, section, table, type Part } from './html';

interface Item {
  name: Part;
  radios: string;
  count: number;
  price?: number;
  total?: number;
}

/** One row for each model. Access points without one are told apart by their radios. */
export function bill({ plan }: ReportContent): Part {
  const described = ourAccessPoints(plan).map((accessPoint) => {
    const model = modelNamed(plan, accessPoint.model);
    const radios = (model ?? accessPoint).radios
      .map(({ band, standard }) => `${unbrokenBand(band)} ${standard}`)
      .join(', ');
    return { model, radios };
  });
  const items = [...groupBy(described, ({ model, radios }) => model ?? radios).values()].map(
    (alike): Item => {
      const [{ model, radios }] = alike;
      const [count, price] = [alike.length, model?.price];
      return { name: model?.name ?? 'No model', radios, count, price, total: price && price * count };
    },
  );
  const priced = items.flatMap(({ total }) => total ?? []);
  const unpriced = sum(items.flatMap(({ price, count }) => (price === undefined ? count : [])));
  const total = priced.length > 0 ? sum(priced) : undefined;
  const decimals = items.some(({ price = 0 }) => price % 1 !== 0) ? 2 : 0;
  const money = (amount?: number): string | undefined =>
    amount?.toLocaleString('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  const all = { name: html`<b>Total</b>`, radios: '', count: described.length, total };
  return section('Bill of materials', [
    table<Item>(items.length > 1 ? [...items, all] : items, [
      ['Model', ({ name }) => name, 'left'],
      ['Radios', ({ radios }) => radios, 'left'],
      ['Quantity', ({ count }) => count],
      ['Price', ({ price }) => money(price)],
      ['Amount', (item) => money(item.total)],
    ]),
    total !== undefined &&
      unpriced > 0 &&
      html`<p class="alert">The total leaves out ${counted(unpriced, 'access point')} without a price.</p>`,
  ]);
}
