import type { ReportContent, ReportMap } from './content';
import { html, Html, section, type Part } from './html';

export function floors({ plan, maps }: ReportContent): Part {
  return plan.floors.map(({ name }, index) => {
    const figures = maps.filter(({ floor, isForMounting }) => floor === index && !isForMounting).map(figure);
    return section(plan.floors.length > 1 ? `Maps: ${name}` : 'Maps', figures);
  });
}

export function figure({ svg, failed }: ReportMap): Html {
  return html`<figure class="${isTall(svg) && 'tall'}">
    ${failed && html`<figcaption><span class="verdict fail">Fail</span> ${failed}</figcaption>`}${new Html(svg)}
  </figure>`;
}

/** On half a page, its lettering would be too small to read. */
function isTall(svg: string): boolean {
  const [, width, height] = /viewBox="0 0 (\S+) (\S+)"/.exec(svg) ?? [];
  return Number(height) > 0.85 * Number(width);
}
