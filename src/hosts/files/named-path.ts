import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';

/** Where a file that a plan names lies. A plan written on Windows may have backslashes. */
export function namedPath(planPath: string, path: string): string {
  return resolve(dirname(planPath), path.replaceAll('\\', '/'));
}

/** How a plan would name a file that lies in its folder, or under it. Undefined for any other. */
export function pathInPlan(planPath: string, path: string): string | undefined {
  const way = relative(dirname(planPath), path);
  const steps = way.split(sep);
  return isAbsolute(way) || steps[0] === '..' || steps.join().includes('\\') ? undefined : steps.join('/');
}
