import { Command, Option } from 'commander';
import { version } from '../../../package.json';
import { EXPORT_FORMATS, OPTION_RANGES } from '../../runtime/threads';
import { SCAN_COMMANDS } from '../../formats/scans/commands';
import { CHANGE_KINDS } from '../../present/maps/change';
import { MAP_KINDS } from '../../present/maps/kinds';
import { CRITERIA } from '../../plan/radio-terms';
import {
  bandNamed,
  channelNamed,
  choice,
  numberIn,
  placeNamed,
  repeated,
  tunablesNamed,
  wholeNumberIn,
} from './arguments';

const AFTERWORD = `
From a picture to a report:
  wilde import floor.png --width 42m -o office.wlan
  echo "users 80 demand 2" >> office.wlan
  wilde design office.wlan --write
  wilde scan office.wlan scan.txt --at 3,4.5
  wilde report office.wlan -o report.html

Exit status: 0 fine, 1 the input is at fault or a requirement fails, 2 wrong usage.`;

const SCAN_HELP = [
  '',
  'To scan:',
  ...Object.values(SCAN_COMMANDS).map(({ system, command }) => `  ${system.padEnd(8)} ${command}`),
].join('\n');

type Action<Flags> = (file: string, flags: Flags) => Promise<void>;

/** A command's code is loaded only when it runs, which keeps the start of the others quick. */
function lazily<Flags>(load: () => Promise<{ run: Action<Flags> }>): Action<Flags> {
  return async (file, flags) => (await load()).run(file, flags);
}

const json = (): Option => new Option('--json', 'print JSON instead of tables');
const seed = (): Option =>
  new Option('--seed <number>', 'the same seed gives the same result').argParser(
    wholeNumberIn(...OPTION_RANGES.seed),
  );
const carrierSense = (): Option =>
  new Option(
    '--carrier-sense <dBm>',
    "the level at which radios hear each other, in place of the plan's",
  ).argParser(numberIn(...OPTION_RANGES.carrierSense, 'dBm'));
const noUplink = (): Option =>
  new Option('--no-uplink', 'skip the uplink map, for which each client is simulated too');
const allow = (): Option =>
  new Option('--allow <folder>', 'let the plan name files in this folder too; may be repeated').argParser(
    repeated,
  );
const floor = (): Option => new Option('--floor <name>', 'the floor to draw (default: the lowest)');
const band = (): Option =>
  new Option(
    '--band <band>',
    'the band to draw: 2.4GHz, 5GHz or 6GHz (default: the lowest in use; for airtime, the highest)',
  ).argParser(bandNamed);

export function program(): Command {
  const wilde = new Command('wilde')
    .description(
      'Wi-Fi planning as code: from a picture of a floor and a head count to a design that works on site.',
    )
    .version(version)
    .exitOverride()
    .configureHelp({
      subcommandTerm: (command) => `${command.name()} ${command.usage().replace('[options] ', '')}`,
    })
    .showHelpAfterError('Add --help for the usage.')
    .configureOutput({ outputError: (text, write) => write(`wilde: ${text}`) })
    .addHelpText('after', AFTERWORD);
  const onPlan = (name: string, description: string): Command =>
    wilde.command(name).description(description).argument('<plan>', 'a .wlan file');

  wilde.commandsGroup('1. Bring the building:');
  wilde
    .command('import')
    .summary('Make a plan from a picture, a PDF, a DXF, Ekahau or OpenIntent.')
    .description(
      'Make a plan from a picture, a PDF, a DXF, an Ekahau project or an OpenIntent file. A CSV of access points, or a survey of wifi-heatmapper, goes into a plan that exists.',
    )
    .argument('<file>', 'a .png, .jpg, .svg, .pdf, .dxf, .esx, .json, .zip or .csv file')
    .option('-o, --output <plan>', 'the .wlan file to write; its pictures go beside it')
    .option('--add', 'add the floors to that plan, above its top floor and aligned to it')
    .option(
      '--floor <name>',
      'the floor that a survey of wifi-heatmapper is of (default: the one with its picture)',
    )
    .option('--list', 'list the pages, layers, units and parts, and write nothing')
    .option('--width <length>', 'the real width of the whole picture or page, as in 40m')
    .option('--scale <1:N>', "a PDF's scale, in place of the one that its sheet states")
    .option('--page <numbers>', 'the page of a PDF; several, as in 2,3, become floors, lowest first')
    .option('--crop <part>', 'one plan of several on a sheet: its number, or "x1,y1,x2,y2"')
    .option('--floors <numbers>', 'the plans on a sheet that become floors, lowest first, as in 2,1')
    .option(
      '--sensitivity <number>',
      'for walls in pixels: from 0, only sure ones, to 1 (default: 0.5)',
      numberIn(0, 1),
    )
    .option('--layers <list>', 'the layers of a drawing or PDF to take, as in "A-WALL=brick,A-GLAZ*"')
    .option('--units <unit>', "a drawing's units, in place of its header's: mm, cm, m, in or ft")
    .option('--region <country>', "whose rules the radios follow, as in GB (default: the file's)")
    .option('--requirements', "check an Ekahau project's requirements, which are otherwise comments")
    .option('--force', 'overwrite files that exist')
    .action(lazily(() => import('./commands/import')));

  wilde.commandsGroup("2. Say what you need, in the plan's text, and see where it stands:");
  onPlan('check', 'Report faults in the plan, and test its requirements.')
    .addOption(json())
    .action(lazily(() => import('./commands/check')));

  onPlan('simulate', 'Give the figures of the plan as written.')
    .addOption(carrierSense())
    .addOption(noUplink())
    .addOption(json())
    .action(lazily(() => import('./commands/simulate')));

  onPlan('render', 'Draw a map with its legend.')
    .requiredOption('-o, --output <file>', 'a .png or .svg file')
    .addOption(choice('--map <kind>', 'what to draw', MAP_KINDS).default('sinr'))
    .addOption(floor())
    .addOption(band())
    .option(
      '--channel <number>',
      'only radios on this channel serve; "all" draws a map for each',
      channelNamed,
    )
    .option('--radio <name>', 'the signal or the survey error of this radio alone')
    .option('--pixels', 'draw every pixel of the grid, not the cells')
    .option('--no-hatch', 'do not hatch the jammed area')
    .option('--graph', 'add the interference graph')
    .option('--readings', "add the survey's readings")
    .option(
      '--requirement <line>',
      'mark where the requirement on this line fails',
      wholeNumberIn(1, 10_000_000),
    )
    .option(
      '--width <points>',
      'the width of the picture; a PNG has two pixels for each',
      wholeNumberIn(...OPTION_RANGES.width),
      1200,
    )
    .action(lazily(() => import('./commands/render')));

  wilde.commandsGroup('3. Design:');
  onPlan(
    'design',
    'Add access points that meet the requirements with a margin. Ctrl-C gives the best so far.',
  )
    .option('--model <name>', "the kind to add (default: the plan's commonest, or an ordinary one)")
    .option(
      '--count <number>',
      'add exactly so many, as well as they can be placed',
      wholeNumberIn(...OPTION_RANGES.count),
    )
    .option('--replace', 'first remove those that have no locked radio')
    .option(
      '--margin <dB>',
      'keep this much on every link; 0 gives the bare fewest (default: more with distance)',
      numberIn(...OPTION_RANGES.margin, 'dB'),
    )
    .option('--only-spots', "use no place but the plan's spots")
    .addOption(seed())
    .addOption(noUplink())
    .option('--write', 'write the design into the plan')
    .addOption(json())
    .action(lazily(() => import('./commands/design')));

  onPlan('optimize', 'Find the best channels. Ctrl-C gives the best so far.')
    .alias('optimise')
    .addOption(
      choice(
        '--criterion <name>',
        "minimise this alone (default: the plan's, or else the users' throughput decides)",
        CRITERIA,
      ),
    )
    .addOption(
      choice('--search <name>', "our search, or the paper's tabu search", ['auto', 'paper']).default('auto'),
    )
    .addOption(seed())
    .option(
      '--seconds <seconds>',
      'search this long, setting up included (default: a fixed amount of work)',
      numberIn(...OPTION_RANGES.seconds, 's'),
    )
    .option(
      '--tune <list>',
      'also choose width, power or width,power, for the fairest throughput',
      tunablesNamed,
    )
    .option('--non-overlapping', 'at 2.4 GHz, give only channels that do not overlap')
    .option(
      '--max-changes <count>',
      'retune at most so many radios',
      wholeNumberIn(...OPTION_RANGES.maxChanges),
    )
    .addOption(carrierSense())
    .addOption(noUplink())
    .option('--details', 'also print the figures of each band and radio')
    .option('--write', 'write the result into the plan, if it is better')
    .addOption(json())
    .action(lazily(() => import('./commands/optimize')));

  onPlan('compare', "Compare the criteria and searches, as in the paper's Table II.")
    .option('--runs <count>', "runs of each of the paper's searches", wholeNumberIn(1, 10_000), 10)
    .addOption(seed())
    .addOption(carrierSense())
    .option('-o, --output <file>', 'also draw the two best SINR maps side by side (.png or .svg)')
    .addOption(floor())
    .addOption(band())
    .addOption(json())
    .action(lazily(() => import('./commands/compare')));

  wilde.commandsGroup('4. Check on site:');
  onPlan('scan', "Add the output of a Wi-Fi scan to the plan's survey.")
    .argument('[file]', 'what the scan printed (default: standard input)')
    .requiredOption('--at <x,y>', "where it was taken, in the plan's units", placeNamed)
    .option('--floor <name>', 'the floor, in a plan with several')
    .addHelpText('after', SCAN_HELP)
    .action(async (plan, file, flags) => (await import('./commands/scan')).run(plan, file, flags));

  onPlan('survey', 'List the networks that the scans heard, say which are ours, and where to measure next.')
    .option('--write', 'mark those that seem to be ours, and note in the survey how the radios hang')
    .option(
      '--ours <radio=network>',
      'mark one as this radio; a network is an address, a name or a #number',
      repeated,
    )
    .option('--theirs <network>', 'mark as a neighbour', repeated)
    .option('--ignore <network>', 'mark as neither, such as one that will be taken down', repeated)
    .option('--as-surveyed <radio>', 'this radio was as the plan has it now while it was measured', repeated)
    .addOption(json())
    .action(lazily(() => import('./commands/survey')));

  onPlan('calibrate', 'Fit the losses of the walls to measured signal.')
    .option(
      '--survey <csv>',
      'readings x, y, ap, rssi_dbm; may be repeated (default: those that the plan names)',
      repeated,
    )
    .option('--write', 'write the fitted values into the plan, if they help')
    .addOption(json())
    .action(lazily(() => import('./commands/calibrate')));

  onPlan('predict', 'Add the predicted signal to a list of points.')
    .requiredOption('--points <csv>', 'a table with the columns x, y, ap and, if needed, floor')
    .option('-o, --output <file>', 'write to a file')
    .action(lazily(() => import('./commands/predict')));

  wilde.commandsGroup('5. Hand over:');
  onPlan('report', 'Write one self-contained page that prints well.')
    .requiredOption('-o, --output <file>', 'an .html file')
    .action(lazily(() => import('./commands/report')));

  onPlan('export', 'Hand the plan, its channels or its cells to other tools.')
    .addOption(choice('--format <name>', 'what to export', EXPORT_FORMATS).makeOptionMandatory())
    .option('-o, --output <file>', 'write to a file')
    .action(lazily(() => import('./commands/export')));

  wilde
    .command('diff')
    .description('Say what a change to a plan does: to its parts, its figures and its requirements.')
    .argument('<old>', 'the earlier .wlan file')
    .argument('<new>', 'the later one')
    .option('-o, --output <file>', 'also draw the difference (.png or .svg)')
    .addOption(choice('--map <kind>', 'whose difference to draw (default: sinr)', CHANGE_KINDS))
    .option('--floor <name>', 'the floor to draw (default: the one with most changes)')
    .option('--band <band>', 'the band to draw (default: the one whose map changes most)', bandNamed)
    .addOption(json())
    .action(async (before, after, flags) => (await import('./commands/diff')).run(before, after, flags));

  for (const command of wilde.commands) command.addOption(allow());
  wilde.commandsGroup('Help:').helpCommand(true);
  return wilde;
}
