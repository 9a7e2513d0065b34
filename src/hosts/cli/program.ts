import { Command } from 'commander';
import { version } from '../../../package.json';
import { SCAN_COMMANDS } from '../../formats/scans/commands';
import { listOf, numberIn, option, TEXT } from '../../operations/options';
import { operationNamed, type OperationName } from '../../operations/table';
import * as commands from './commands';
import { flagOf, runOperation } from './run-operation';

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

const SENSITIVITY = option(
  numberIn(0, 1),
  'number',
  'for walls in pixels: from 0, only sure ones, to 1 (default: 0.5)',
);
const SURVEY = option(
  listOf(TEXT),
  'csv',
  'readings x, y, ap, rssi_dbm; may be repeated (default: those that the plan names)',
);
const ALLOW = option(listOf(TEXT), 'folder', 'let the plan name files in this folder too; may be repeated');
const AS_JSON = ['--json', 'print JSON instead of tables'] as const;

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
  /** With a flag for each of the operation's options. */
  const command = (name: string, operation: OperationName, description: string): Command => {
    const added = wilde.command(name).description(description);
    for (const [key, each] of Object.entries(operationNamed(operation).options ?? {}))
      if (each.help) added.addOption(flagOf(key, each));
    return added;
  };
  /** Unless it is given another action, it runs the operation with its flags as the input. */
  const onPlan = (name: OperationName, description: string): Command =>
    command(name, name, description)
      .argument('<plan>', 'a .wlan file')
      .action((path, flags) => runOperation(name, path, flags, flags));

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
    .addOption(flagOf('sensitivity', SENSITIVITY))
    .option('--layers <list>', 'the layers of a drawing or PDF to take, as in "A-WALL=brick,A-GLAZ*"')
    .option('--units <unit>', "a drawing's units, in place of its header's: mm, cm, m, in or ft")
    .option('--region <country>', "whose rules the radios follow, as in GB (default: the file's)")
    .option('--requirements', "check an Ekahau project's requirements, which are otherwise comments")
    .option('--force', 'overwrite files that exist')
    .action(async (file, flags) => (await import('./import')).importFile(file, flags));

  wilde.commandsGroup("2. Say what you need, in the plan's text, and see where it stands:");
  onPlan('check', 'Report faults in the plan, and test its requirements.')
    .option(...AS_JSON)
    .action((path, flags) => runOperation('check', path, { path }, flags));
  onPlan('simulate', 'Give the figures of the plan as written.').option(...AS_JSON);
  onPlan('render', 'Draw a map with its legend.')
    .requiredOption('-o, --output <file>', 'a .png or .svg file')
    .action(commands.render);

  wilde.commandsGroup('3. Design:');
  onPlan(
    'design',
    'Add access points that meet the requirements with a margin. Ctrl-C gives the best so far.',
  )
    .option('--write', 'write the design into the plan')
    .option(...AS_JSON)
    .action((path, flags) =>
      runOperation('design', path, flags, { ...flags, offer: 'this design into the file' }),
    );
  onPlan('optimize', 'Find the best channels. Ctrl-C gives the best so far.')
    .alias('optimise')
    .option('--details', 'also print the figures of each band and radio')
    .option('--write', 'write the result into the plan, if it is better')
    .option(...AS_JSON)
    .action(commands.optimize);
  onPlan('compare', "Compare the criteria and searches, as in the paper's Table II.")
    .option('-o, --output <file>', 'also draw the two best SINR maps side by side (.png or .svg)')
    .option(...AS_JSON)
    .action(commands.compare);

  wilde.commandsGroup('4. Check on site:');
  command('scan', 'addScan', "Add the output of a Wi-Fi scan to the plan's survey.")
    .argument('<plan>', 'a .wlan file')
    .argument('[file]', 'what the scan printed (default: standard input)')
    .addHelpText('after', SCAN_HELP)
    .action(commands.scan);
  onPlan(
    'survey',
    'List the networks that the scans heard, say which are ours, and where to measure next.',
  ).option(...AS_JSON);
  onPlan('calibrate', 'Fit the losses of the walls to measured signal.')
    .addOption(flagOf('survey', SURVEY))
    .option('--write', 'write the fitted values into the plan, if they help')
    .option(...AS_JSON)
    .action(commands.calibrate);
  onPlan('predict', 'Add the predicted signal to a list of points.')
    .requiredOption('--points <csv>', 'a table with the columns x, y, ap and, if needed, floor')
    .option('-o, --output <file>', 'write to a file')
    .action(commands.predict);

  wilde.commandsGroup('5. Hand over:');
  onPlan('report', 'Write one self-contained page that prints well.')
    .requiredOption('-o, --output <file>', 'an .html file')
    .action(commands.report);
  onPlan('export', 'Hand the plan, its channels or its cells to other tools.')
    .option('-o, --output <file>', 'write to a file')
    .action(commands.exportPlan);
  command('diff', 'diff', 'Say what a change to a plan does: to its parts, its figures and its requirements.')
    .argument('<old>', 'the earlier .wlan file')
    .argument('<new>', 'the later one')
    .option('-o, --output <file>', 'also draw the difference (.png or .svg)')
    .option(...AS_JSON)
    .action(commands.diff);

  for (const each of wilde.commands) each.addOption(flagOf('allow', ALLOW));
  wilde.commandsGroup('Help:').helpCommand(true);
  return wilde;
}
