/** For the screen, and for A4 or Letter. */
export const STYLE = `
:root { color-scheme: light; --ink: #1b2330; --muted: #5b6675; --rule: #d9dee5; --tint: #f3f6f9; --accent: #16609c; }
* { box-sizing: border-box; }
html { background: #e9edf2; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { margin: 0; color: var(--ink); font: 14px/1.5 Inter, 'Segoe UI', system-ui, sans-serif; }
main { max-width: 940px; margin: 24px auto; padding: 48px 56px; background: #fff; box-shadow: 0 1px 6px #1b233026; }

header { padding-bottom: 1.4em; border-bottom: 3px solid var(--accent); }
.kicker { margin: 0; color: var(--accent); font-size: 0.85em; font-weight: 600; letter-spacing: 0.08em; text-transform: uppercase; }
h1 { margin: 0.15em 0; font-size: 2.5em; line-height: 1.15; letter-spacing: -0.02em; overflow-wrap: anywhere; }
.facts { margin: 0; color: var(--muted); font-size: 1.1em; }
h2 { margin: 1.7em 0 0.6em; font-size: 1.45em; letter-spacing: -0.01em; break-after: avoid; }
h3 { margin: 1.2em 0 0.5em; font-size: 1.1em; break-after: avoid; }
small { color: var(--muted); font-size: 0.85em; font-weight: 400; }
h3 small { margin-left: 0.5em; }
ul { padding-left: 1.2em; }
li { margin-bottom: 0.4em; break-inside: avoid; }

.band { break-inside: avoid; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(8.5em, 1fr)); gap: 0.6em; margin: 0; }
.figures div { display: flex; flex-direction: column-reverse; justify-content: flex-end; padding: 0.7em 0.9em; border-radius: 6px; background: var(--tint); }
.figures dd { margin: 0; font-size: 1.7em; font-weight: 600; line-height: 1.25; letter-spacing: -0.02em; }
.figures dt { color: var(--muted); font-size: 0.85em; }
.alert { padding: 0.5em 0.8em; border-left: 3px solid #c77700; background: #fff6e5; break-inside: avoid; }
.verdict { display: inline-block; min-width: 3.6em; padding: 0 0.6em; white-space: nowrap; border-radius: 1em; font-size: 0.9em; font-weight: 600; text-align: center; }
.pass { color: #0c5a36; background: #dcf3e6; }
.risk { color: #5c3a00; background: #ffd98a; }
.fail { color: #fff; background: #b3261e; }

.table { margin: 0.6em 0 1.4em; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 0.92em; font-variant-numeric: tabular-nums; }
th, td { padding: 0.35em 0.55em; border-bottom: 1px solid var(--rule); }
th { border-bottom-color: var(--ink); color: var(--muted); font-size: 0.9em; font-weight: 600; line-height: 1.25; vertical-align: bottom; }
tr, .short { break-inside: avoid; }
.left { text-align: left; }
td.left { max-width: 26em; overflow-wrap: break-word; }
td:first-child { min-width: 7.5em; }
.tick { display: inline-block; width: 0.95em; height: 0.95em; margin-right: 0.6em; border: 1px solid var(--muted); border-radius: 2px; vertical-align: -0.12em; }
.right { text-align: right; }
td.right { white-space: nowrap; }

figure { margin: 0 0 0.8em; border: 1px solid var(--rule); border-radius: 6px; overflow: hidden; break-inside: avoid; }
figure svg { display: block; width: 100%; height: auto; }
figcaption { padding: 0.5em 1em; background: var(--tint); font-weight: 600; }
.chart { border: 0; break-after: avoid; }
.beside { display: grid; grid-template-columns: repeat(auto-fit, minmax(20em, 1fr)); gap: 2em; align-items: start; }
.stock { position: absolute; width: 0; height: 0; }

@media screen and (max-width: 700px) { main { margin: 0; padding: 20px 16px; } }
@page {
  margin: 14mm 15mm 16mm;
  @bottom-left { content: 'Planned with WILDE'; color: #5b6675; font: 8pt Inter, 'Segoe UI', system-ui, sans-serif; }
  @bottom-right { content: counter(page) ' / ' counter(pages); color: #5b6675; font: 8pt Inter, 'Segoe UI', system-ui, sans-serif; }
}
@media print {
  html { background: none; }
  body { font-size: 9.5pt; }
  main { max-width: none; margin: 0; padding: 0; box-shadow: none; }
  .new-page { break-before: page; }
  .new-page h2 { margin-top: 0; }
  .table { overflow: visible; }
  /* Two maps to a page, on either size of paper. */
  figure svg { max-height: 112mm; }
  .tall svg { max-height: 220mm; }
}
`;
