// The editor as a user meets it, in the browser build of VS Code.
import { setTimeout as sleep } from 'node:timers/promises';
import { build } from '../scripts/programs';
import { parsePlan } from '../src/language';
import type { Workbench } from '../test/browser/harness/workbench';
import { timeDrag } from './in-editor/drag';
import { Digit, longestBlock, samplesSince, withPlan } from './in-editor/session';
import { timeKey, type Paint } from './in-editor/stopwatch';
import { median, planText, rounded } from './measure';

const KEYS = 5;
const EDITS = 500;
const LONG_PLAN_LINES = 50_000;
/** Lets the lenses follow an edit before the next one is timed. */
const REST_MS = 1000;

/** Each is followed by a digit: the decimetres of a coordinate, or a channel. */
const PLACES = {
  channel: /^ap .* channel /m,
  'access point': /^ap \S+ at \(\d+\./m,
  wall: /^wall \w+ \(\d+\./m,
};

async function openPreview(workbench: Workbench): Promise<void> {
  await workbench.command('WILDE: Open Preview');
  await workbench.mapIsCurrent();
  await sleep(REST_MS);
}

async function keyToMap(name: string): Promise<object[]> {
  const text = planText(name);
  return withPlan(text, async (workbench) => {
    await openPreview(workbench);
    const rows = [];
    for (const [edit, before] of Object.entries(PLACES)) {
      const digit = new Digit(workbench, text, before);
      await digit.goTo();
      const startMs = Date.now();
      const paints: Paint[] = [];
      while (paints.length < KEYS) {
        const key = await digit.select();
        await sleep(REST_MS);
        paints.push(await timeKey(workbench, key));
      }
      const typical = (stage: keyof Paint): number => rounded(median(paints.map((paint) => paint[stage])));
      rows.push({
        plan: name,
        edit,
        'walls ms': typical('sceneMs'),
        'first map ms': typical('firstMapMs'),
        'full map ms': typical('fullMapMs'),
        ...longestBlock(startMs),
      });
    }
    return rows;
  });
}

async function drag(): Promise<object[]> {
  return withPlan(planText('lab'), async (workbench) => {
    await openPreview(workbench);
    const drags = [];
    // Each goes its own way, or it would find its fields in the cache.
    for (const { at } of parsePlan(planText('lab')).plan.accessPoints.slice(0, KEYS)) {
      drags.push(await timeDrag(workbench, at, { x: (at.x + 40) % 80, y: 24 - at.y }));
    }
    return drags.map(({ mapsASecond, edits }) => ({ 'maps a second': rounded(mapsASecond), edits }));
  });
}

/** Three digits take turns, so that most edits give a plan that the caches have not seen. */
async function memory(): Promise<object[]> {
  const text = planText('small');
  return withPlan(text, async (workbench) => {
    await openPreview(workbench);
    const rows = [];
    const digits = [PLACES['access point'], PLACES.wall, /^ap \S+ at \(.*?, \d+\./m].map(
      (before) => new Digit(workbench, text, before),
    );
    for (let edit = 0; edit < EDITS; edit++) {
      const digit = digits[Math.floor(edit / 10) % digits.length];
      if (edit % 10 === 0) await digit.goTo();
      await timeKey(workbench, await digit.select());
      if ((edit + 1) % 100 > 0) continue;
      const residentBytes = median(samplesSince(Date.now() - 5000).map((sample) => sample.residentBytes));
      rows.push({ edits: edit + 1, 'extension host MB': Math.round(residentBytes / 1e6) });
    }
    return rows;
  });
}

async function longPlan(): Promise<object[]> {
  const walls = Array.from({ length: LONG_PLAN_LINES }, (_, index) => {
    const [x, y] = [(index % 250) / 5, Math.floor(index / 250) / 5];
    return `wall cubicle (${x}, ${y}) (${(x + 0.1).toFixed(1)}, ${y})\n`;
  });
  return withPlan(`ap hall at (20, 20) channel 1\n${walls.join('')}`, async (workbench) => {
    await openPreview(workbench);
    await workbench.goTo(2);
    const { page } = workbench;
    const startMs = Date.now();
    const timesMs = [];
    for (let round = 0; round < KEYS; round++) {
      for (const key of ['?', 'Backspace']) {
        await sleep(3 * REST_MS);
        const keyMs = performance.now();
        await page.keyboard.press(key);
        await page.waitForFunction(`${key === '?' ? '' : '!'}document.querySelector('.squiggly-error')`);
        timesMs.push(performance.now() - keyMs);
      }
    }
    return [
      {
        lines: LONG_PLAN_LINES,
        'key to diagnostic ms': rounded(median(timesMs)),
        ...longestBlock(startMs),
      },
    ];
  });
}

export async function run(): Promise<void> {
  build();
  console.log(`From a key to the painted preview; medians of ${KEYS}.`);
  console.table([...(await keyToMap('small')), ...(await keyToMap('office'))]);
  console.log('An access point of the lab, dragged for five seconds.');
  console.table(await drag());
  console.log('Diagnostics of a long plan, with its preview open.');
  console.table(await longPlan());
  console.log('Resident memory while access points and walls of the small plan move.');
  console.table(await memory());
}
