import { extname } from 'node:path';
import { UsageError } from '../../base/input-error';
import type { Control } from '../../base/control';
import type { Rendering } from '../../runtime';
import { readAsset } from '../files';
import { reportProblems, type OpenPlan } from './open-plan';
import { save } from './save';

export function checkPictureName(output: string): void {
  if (!/^\.(png|svg)$/i.test(extname(output)))
    throw new UsageError('The name of the picture must end in .png or .svg.');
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
  const { svgToPng } = await import('../../present/maps/png');
  await save(output, await svgToPng(svg, readAsset));
}
