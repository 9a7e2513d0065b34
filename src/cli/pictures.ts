import { extname } from 'node:path';
import type { Control } from '../base/control';
import type { Rendering } from '../engine';
import { readAsset } from '../files';
import type { Plan } from '../plan/plan';
import { BANDS, type Band } from '../plan/radio-terms';
import { servedBands } from '../plan/radios';
import { UsageError } from './failure';
import { reportProblems, type OpenPlan } from './open-plan';
import { save } from './save';

export function checkPictureName(output: string): void {
  if (!/^\.(png|svg)$/i.test(extname(output)))
    throw new UsageError('The name of the picture must end in .png or .svg.');
}

/** An index into `Plan.floors`. */
export function floorNamed({ floors }: Plan, name?: string): number {
  if (name === undefined) return 0;
  const names = floors.map((floor) => floor.name);
  const folded = (text: string): string => text.normalize().toLowerCase();
  const index = names.includes(name) ? names.indexOf(name) : names.map(folded).indexOf(folded(name));
  if (index >= 0) return index;
  throw new UsageError(
    `The plan has no floor "${name}". It has ${names.map((each) => `"${each}"`).join(', ')}.`,
  );
}

export function bandToDraw(plan: Plan, asked?: Band): Band {
  const served = servedBands(plan);
  if (asked === undefined || served.includes(asked)) return asked ?? served[0] ?? BANDS[0];
  throw new UsageError(`The plan has no radio of its own at ${asked}.`);
}

export async function savePicture(
  output: string,
  { file, session }: OpenPlan,
  rendering: Rendering,
  control: Control,
): Promise<void> {
  const { svg, problems } = await session.render(rendering, control);
  reportProblems(file.path, problems);
  if (/\.svg$/i.test(output)) return save(output, svg);
  const { svgToPng } = await import('../maps/png');
  await save(output, await svgToPng(svg, readAsset));
}
