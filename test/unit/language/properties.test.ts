import assert from 'node:assert/strict';
import fc from 'fast-check';
import { splitLines } from '../../../src/base';
import * as language from '../../../src/language';
import { applyEdits, formatEdits, parsePlan, printPlan, type Range } from '../../../src/language';
import { tokenize } from '../../../src/language/syntax/reader';
import type { PlanChange } from '../../../src/plan/change';
import { distance } from '../../../src/plan/geometry';
import type { Plan } from '../../../src/plan/plan';
import { radiosOf } from '../../../src/plan/radios';
import { legalChannels } from '../../../src/wifi';
import { anyText, block, head, numbered, pick, place, planText, runs } from './arbitraries';
import { assertSafeToSimulate } from './safety';
import { changed, planOf, withoutLines } from './support';

const meaning = (text: string) => withoutLines(parsePlan(text).plan);
const comments = (text: string) =>
  splitLines(text)
    .map((line) => line.slice(tokenize(line).commentStart).trimEnd())
    .filter(Boolean);
const some = <T>(all: T[], index: number) => all[index % all.length];
const structuresOf = (plan: Plan) => plan.floors.flatMap(({ structures }) => structures);

function assertWithin(text: string, { start, end }: Range) {
  const all = splitLines(text);
  assert.ok(start.column >= 0 && end.column <= all[end.line].length);
  assert.ok(start.line < end.line || start.column <= end.column);
}

function assertOnlyLineChanged(before: string, after: string, line: number) {
  const [old, now] = [before, after].map((text) => text.split(/(?<=\n|\r(?!\n))/).toSpliced(line, 1));
  assert.deepEqual(now, old);
  assert.deepEqual(comments(after), comments(before));
}

describe('for any text', () => {
  it('the plan is safe to simulate, and diagnostics and their fixes lie within the text', () => {
    const property = fc.property(anyText, (text) => {
      const { plan, diagnostics } = parsePlan(text);
      assertSafeToSimulate(plan);
      for (const { range, message, fixes } of diagnostics) {
        assertWithin(text, range);
        assert.doesNotMatch(message.replace(/".*"/, ''), /undefined|NaN|Infinity|∞|[\r\n]/);
        for (const { edits } of fixes) assert.notEqual(applyEdits(text, edits), text);
      }
    });
    fc.assert(property, runs(400));
  });

  it('the editor features give plain data', () => {
    const property = fc.property(anyText, fc.nat(), fc.nat(), (text, row, offset) => {
      const line = row % splitLines(text).length;
      const position = { line, column: offset % (splitLines(text)[line].length + 1) };
      const { completionsAt, hoverAt, referencesAt, outlineOf, foldingRanges } = language;
      const results = [
        ...[completionsAt, hoverAt, referencesAt].map((ask) => ask(text, position)),
        outlineOf(text),
        foldingRanges(text),
      ];
      assert.deepEqual(structuredClone(results), results);
    });
    fc.assert(property, runs(150));
  });

  it('formatting is idempotent, and keeps meaning and comments', () => {
    const property = fc.property(anyText, (text) => {
      const tidy = applyEdits(text, formatEdits(text));
      assert.deepEqual(formatEdits(tidy), []);
      assert.deepEqual(meaning(tidy), meaning(text));
      assert.deepEqual(comments(tidy), comments(text));
    });
    fc.assert(property, runs(200));
  });
});

describe('for any plan', () => {
  it('printing and parsing gives it back', () => {
    const property = fc.property(planText, (text) => {
      const printed = printPlan(planOf(text));
      assert.deepEqual(withoutLines(planOf(printed)), meaning(text));
      assert.deepEqual(formatEdits(printed), []);
    });
    fc.assert(property, runs(100));
  });

  it('the order of the lines within a floor does not matter', () => {
    const orders = fc.tuple(head, fc.array(block, { maxLength: 8 })).chain(([settings, blocks]) => {
      const all = [...settings.map((line) => [line]), ...numbered(blocks)];
      return fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length }));
    });
    const contents = (blocks: string[][]) => {
      const { floors, accessPoints, spots, clients, ...settings } = planOf(blocks.flat().join('\n'));
      const things = [
        floors[0].structures,
        floors[0].zones,
        floors[0].areas,
        accessPoints,
        spots,
        clients,
      ].flat();
      return [withoutLines(settings), things.map((each) => JSON.stringify(withoutLines(each))).sort()];
    };
    fc.assert(
      fc.property(orders, ([first, second]) => assert.deepEqual(contents(second), contents(first))),
      runs(60),
    );
  });

  it('setting channels touches nothing else', () => {
    const property = fc.property(planText, fc.nat(), (text, seed) => {
      const plan = planOf(text);
      const channels = radiosOf(plan).map(({ radio }, index) => {
        radio.channel = some(legalChannels(radio, plan.region), seed + index);
        return { radio: radio.name, channel: radio.channel };
      });
      const after = changed(text, { kind: 'setChannels', channels });
      assert.deepEqual(planOf(after), plan);
      const withoutChannels = (source: string) => source.replace(/\schannel\s+\d+/g, '');
      assert.equal(withoutChannels(after), withoutChannels(text));
    });
    fc.assert(property, runs(100));
  });

  it('a dragged corner lands where it was dropped, and only its line changes', () => {
    const property = fc.property(planText, fc.nat(), fc.nat(), place, (text, which, index, to) => {
      const structures = structuresOf(planOf(text)).filter(({ kind }) => kind !== 'outline');
      fc.pre(structures.length > 0);
      const { line, copy, points } = some(structures, which);
      const after = changed(text, { kind: 'moveCorner', line, copy, corner: index % points.length, to });
      const moved = structuresOf(parsePlan(after).plan).find(
        (each) => each.line === line && each.copy === copy,
      )!;
      assert.ok(moved.points.some((point) => distance(point, to) < 1e-3));
      assertOnlyLineChanged(text, after, line);
    });
    fc.assert(property, runs(100));
  });

  it('what is added lands on its floor, and deleting it gives the plan back', () => {
    const addition = fc.oneof(
      fc.record({
        kind: pick('addDevice' as const),
        device: pick('ap' as const, 'neighbour' as const, 'client' as const),
        at: pick({ x: 1, y: 1 }),
      }),
      fc.record({
        kind: pick('addShape' as const),
        shape: pick('zone' as const),
        points: fc.tuple(place, place),
      }),
      fc.record({
        kind: pick('addShape' as const),
        shape: pick('wall' as const, 'room' as const, 'door' as const),
        material: pick('foam'),
        points: fc.tuple(place, place),
      }),
    );
    const linesOn = (plan: Plan, floor: number) => {
      const devices = [...plan.accessPoints, ...plan.clients].filter((each) => each.floor === floor);
      return [...plan.floors[floor].structures, ...plan.floors[floor].zones, ...devices].map(
        ({ line }) => line,
      );
    };
    const property = fc.property(planText, addition, fc.nat(), (text, change, index) => {
      const floor = index % planOf(text).floors.length;
      const [edit, ...more] = language.editsFor(text, [{ ...change, floor } as PlanChange]);
      assert.deepEqual([edit.range.end, more], [edit.range.start, []]);
      const after = applyEdits(text, [edit]);
      const line = edit.range.start.line + splitLines(edit.newText).findIndex(Boolean);
      assert.ok(linesOn(planOf(after), floor).includes(line));
      const restored = changed(after, { kind: 'delete', lines: [line] });
      assert.deepEqual(meaning(restored), meaning(text));
      assert.deepEqual(comments(restored), comments(text));
    });
    fc.assert(property, runs(100));
  });
});
