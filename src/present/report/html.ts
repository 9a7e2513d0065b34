import { spelledOut } from '../../base';

/** Markup that is safe to put in a page. Everything else is text, and is escaped. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Part = Html | string | number | false | undefined | Part[];

export function html(literals: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(literals.reduce((markup, literal, index) => markup + markupOf(parts[index - 1]) + literal));
}

function markupOf(part: Part): string {
  if (part instanceof Html) return part.markup;
  if (Array.isArray(part)) return part.map(markupOf).join('');
  if (part === false || part === undefined) return '';
  return spelledOut(String(part)).replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A title, and how to get the content of a row. Words stand to the left, and figures to the right. */
export type Column<Row> = [title: string, contentOf: (row: Row) => Part, align?: 'left'];

/** Such a table is never split between pages. */
const SHORT_TABLE_ROWS = 14;

/** A column with nothing in it is left out, and so is a table without rows. */
export function table<Row>(rows: Row[], columns: Column<Row>[]): Part {
  const filled = columns.filter(([, contentOf]) => rows.some((row) => markupOf(contentOf(row)) !== ''));
  const head = filled.map(([title, , align = 'right']) => html`<th class="${align}">${title}</th>`);
  const cellsOf = (row: Row): Part =>
    filled.map(([, contentOf, align = 'right']) => html`<td class="${align}">${contentOf(row)}</td>`);
  const body = rows.map(
    (row) =>
      html`<tr>
        ${cellsOf(row)}
      </tr>`,
  );
  return (
    rows.length > 0 &&
    html`<div class="table ${rows.length <= SHORT_TABLE_ROWS && 'short'}">
      <table>
        <thead>
          <tr>
            ${head}
          </tr>
        </thead>
        <tbody>
          ${body}
        </tbody>
      </table>
    </div>`
  );
}

/** Nothing where the content is empty. */
export function section(title: string, content: Part, kind: 'flowing' | 'new-page' = 'flowing'): Part {
  return (
    markupOf(content) !== '' &&
    html`<section class="${kind}">
      <h2>${title}</h2>
      ${content}
    </section>`
  );
}
