import { anonymous } from './anonymous';
import { assumptions } from './assumptions';
import { bill } from './bill';
import type { ReportContent } from './content';
import { floors, withSharedPictures } from './maps';
import { html, Html, section, table, type Part } from './html';
import { mounting } from './mounting';
import { radios } from './radios';
import { STYLE } from './style';
import { heading, requirements, summary } from './summary';
import { survey } from './survey';

/** No script runs, and nothing is fetched, wherever the page is opened. */
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

export function reportHtml(whole: ReportContent): string {
  const { maps, stock } = withSharedPictures(whole.maps);
  const content = anonymous({ ...whole, maps });
  const parts = [
    heading,
    summary,
    requirements,
    bill,
    floors,
    mounting,
    radios,
    survey,
    assumptions,
    problems,
  ];
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${content.title}: Wi-Fi plan</title>
        ${new Html(`<style>${STYLE}</style>`)}
      </head>
      <body>
        <main>${stock}${parts.map((part) => part(content))}</main>
      </body>
    </html>`.markup;
}

function problems(content: ReportContent): Part {
  return section(
    'Problems in the plan',
    table(content.problems, [
      ['Line', ({ line }) => line + 1, 'left'],
      ['Kind', ({ severity }) => severity, 'left'],
      ['Problem', ({ message }) => message, 'left'],
    ]),
  );
}
