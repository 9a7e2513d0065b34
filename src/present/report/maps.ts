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

const IMAGE = /<image ([^>]*) href="([^"]*)"><\/image>/g;
const OF_WRAPPER = / (?:clip-path|style)="[^"]*"/g;

/** A floor's picture lies under every map of it, but is stored once, in `stock`. */
export function withSharedPictures(maps: ReportMap[]): { maps: ReportMap[]; stock: Part } {
  const seen = new Set<string>();
  const sharedIds = new Map<string, string>();
  for (const { svg } of maps) {
    for (const [, , url] of svg.matchAll(IMAGE)) {
      if (seen.has(url) && !sharedIds.has(url)) sharedIds.set(url, `picture${sharedIds.size}`);
      seen.add(url);
    }
  }
  const symbols = [...sharedIds].map(
    ([url, id]) =>
      html`<symbol id="${id}" viewBox="0 0 1 1" preserveAspectRatio="none"
        ><image width="1" height="1" preserveAspectRatio="none" href="${new Html(url)}"></image
      ></symbol>`,
  );
  const shared = (svg: string): string =>
    svg.replace(IMAGE, (image, box, url) =>
      sharedIds.has(url) ? useOf(box, `#${sharedIds.get(url)}`) : image,
    );
  return {
    maps: maps.map((map) => ({ ...map, svg: shared(map.svg) })),
    stock: symbols.length > 0 && html`<svg class="stock" aria-hidden="true">${symbols}</svg>`,
  };
}

/** The place of a `use` would shift its own clip, so a group has that, and with it the blend mode. */
function useOf(attributes: string, href: string): string {
  const outer = attributes.match(OF_WRAPPER)?.join('') ?? '';
  return `<g${outer}><use ${attributes.replace(OF_WRAPPER, '')} href="${href}"></use></g>`;
}
