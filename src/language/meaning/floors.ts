import { LIMITS } from '../../base';
import { DEFAULTS, emptyFloor } from '../../plan/defaults';
import type { Floor } from '../../plan/plan';
import { removeLine } from '../diagnostic';
import { quote } from '../literals';
import type { Document } from '../syntax/document';
import type { Statement } from '../syntax/forms';
import { firstColumn, inserting } from '../text';
import { cite } from '../wording';
import { devicesOf, isAccessPoint, isModel, report, statementsOf, type Analysis } from './analysis';
import { UniqueNames } from './unique-names';

/** A faulty `floor` line still starts a floor: what follows must not fall into the one below. */
export function statementsByFloor(document: Document): Statement[][] {
  const floors: Statement[][] = [];
  const ofModels = new Set(devicesOf(document).flatMap(({ head, radios }) => (isModel(head) ? radios : [])));
  for (const statement of document.statements) {
    const { group } = statement.form;
    if ((group !== 'floor' && group !== 'shape' && group !== 'device') || ofModels.has(statement)) continue;
    if (group === 'floor' || floors.length === 0) floors.push([]);
    floors[floors.length - 1].push(statement);
  }
  return floors;
}

export function addFloors(analysis: Analysis): void {
  const { document, plan } = analysis;
  const all = statementsByFloor(document);
  for (const statements of all) reportStrayRadios(analysis, statements);
  if (all.length > 1 && all[0][0].form.group !== 'floor') {
    const first = all[0].find(({ complete, form }) => complete && form.keyword !== 'radio');
    // A line that is still being typed makes no storey.
    if (first) warnOfUnnamedStorey(analysis, first, all);
    else all.shift();
  }
  const [tooHigh] = all[LIMITS.floors] ?? [];
  if (tooHigh) {
    const message = `A plan may have at most ${LIMITS.floors} floors. This one and those after it are left out; split the plan.`;
    report(analysis, 'error', tooHigh, tooHigh, message);
  }
  analysis.floorStatements = all.length > 0 ? all.slice(0, LIMITS.floors) : [[]];

  const names = new UniqueNames(analysis, statementsOf(document, 'floor'));
  plan.floors = analysis.floorStatements.map(([first], index) =>
    first?.form.group === 'floor'
      ? statedFloor(first, index, names)
      : emptyFloor(names.invent(DEFAULTS.floorName)),
  );
}

function reportStrayRadios(analysis: Analysis, statements: Statement[]): void {
  for (const statement of statements) {
    if (isAccessPoint(statement)) return;
    if (statement.form.keyword !== 'radio' || !statement.complete) continue;
    const message = 'A radio belongs to an access point. Put an "ap" line above it, on the same floor.';
    report(analysis, 'error', statement, statement, message);
  }
}

function warnOfUnnamedStorey(analysis: Analysis, first: Statement, [unnamed, [next]]: Statement[][]): void {
  const { lines, lineEnd } = analysis.document;
  const name = new UniqueNames(analysis, statementsOf(analysis.document, 'floor')).invent(DEFAULTS.floorName);
  const nextName = next.fields.name ? cite(next.fields.name.value) : 'the first floor';
  const texts = unnamed.map(({ line }) => lines[line].slice(firstColumn(lines[line])));
  const [{ line: top }] = unnamed;
  const message = `This stands above the first "floor" line, so it makes a storey of its own under ${nextName}. Move it down, or give that storey a "floor" line.`;
  const removals = unnamed.flatMap(({ line }) => removeLine(line).edits);
  const moved = inserting(next.line, lines[next.line].length, lineEnd + texts.join(lineEnd));
  const floorLine = inserting(top, firstColumn(lines[top]), `floor ${quote(name)}${lineEnd}`);
  const fixes = [
    { title: `Move it to ${nextName}`, edits: [...removals, moved] },
    { title: `Add: floor ${quote(name)}`, edits: [floorLine] },
  ];
  report(analysis, 'warning', first, first, message, ...fixes);
}

function statedFloor(statement: Statement, index: number, names: UniqueNames): Floor {
  const { name, height, loss } = statement.fields;
  const ownName =
    name && names.claim(statement) ? name.value : names.invent(name?.value ?? `Floor ${index + 1}`);
  const floor = emptyFloor(ownName, statement.line);
  return { ...floor, heightM: height?.value ?? floor.heightM, slabLossDb: loss?.value ?? floor.slabLossDb };
}
