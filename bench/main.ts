// npm run bench -- [NAME...] [--peer COMMAND] [--judge COMMAND] [--drawings FOLDER] [--pictures FOLDER --scorer COMMAND]
import { Argument, program } from 'commander';
import type { BenchOptions } from './measure';

const BENCHMARKS: Record<string, () => Promise<{ run(options: BenchOptions): Promise<void> }>> = {
  solver: () => import('./solver'),
  scale: () => import('./scale'),
  campus: () => import('./campus'),
  kernels: () => import('./kernels'),
  search: () => import('./search'),
  'search-depth': () => import('./search-depth'),
  'search-paper': () => import('./search-paper'),
  throughput: () => import('./throughput'),
  tuning: () => import('./tuning'),
  'channel-edit': () => import('./channel-edit'),
  'survey-edit': () => import('./survey-edit'),
  placement: () => import('./placement'),
  tower: () => import('./tower'),
  language: () => import('./language'),
  calibration: () => import('./calibration'),
  import: () => import('./import'),
  walls: () => import('./walls'),
  editor: () => import('./editor'),
};
const NAMES = Object.keys(BENCHMARKS);

void program
  .name('npm run bench --')
  .addArgument(new Argument('[names...]', 'the benchmarks to run; all by default').choices(NAMES))
  .option('--peer <command>', 'a sparse direct solver to compare with; see docs/performance.md')
  .option('--judge <command>', 'a packet simulator to compare with; see docs/capacity.md')
  .option('--drawings <folder>', 'holds the real drawings to design for; see docs/design.md')
  .option('--pictures <folder>', 'holds labelled pictures of floors; see docs/finding-walls.md')
  .option('--scorer <command>', 'scores the walls found in those pictures')
  .action(async (names: string[], options: BenchOptions) => {
    for (const name of names.length > 0 ? names : NAMES) {
      console.log(`\n## ${name}\n`);
      await (await BENCHMARKS[name]()).run(options);
    }
  })
  .parseAsync();
