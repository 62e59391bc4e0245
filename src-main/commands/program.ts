// The commands and their options. Each is loaded only when it is used, as start-up counts in short runs.
import { existsSync } from 'node:fs';
import { Command, InvalidArgumentError, Option } from 'commander';
import { EQUATION_TITLES, SUBSTANCE_TITLES } from '../../src-common/fluid-names';
import { InputError } from '../../src-common/input-error';
import { quoted, suggest } from '../../src-common/suggest';
import type { DesignOptions } from './design';
import type { ExamplesOptions, InspectOptions, MeshOptions } from './files';
import type { FluidOptions } from './fluid';
import type { CompareOptions, ExportOptions } from './history';
import type { BinOptions } from './keeping';
import type { GradientOptions } from './run';
import type { RunOptions } from './solving';
import type { SweepOptions } from './sweep';
import { interruption, type OutputOptions } from './terminal';
import type { ServeOptions } from './window';
import { VERSION } from '../installation';
import { Numerics } from '../workers/numerics';

const OUT_HELP = 'write the summary, history, surface and field there';
const CASE_HELP = 'a case file, example:NAME, or - for standard input';

export const numerics = new Numerics();
/** Whether these need a worker depends on their case. */
const MAY_BE_SHORT = ['run', 'gradient'];
const files = () => import('./files');
const history = () => import('./history');
const sweeps = () => import('./sweep');
const window = () => import('./window');

function wholeNumber(least: number, most: number) {
  return (text: string) => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (!(value >= least && value <= most))
      throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
    return value;
  };
}

const UNITS_HELP = 'for figures and reports: si, metric, us, or units, as in us,barg';

const runId = wholeNumber(1, 2 ** 31);

export const program = new Command('fanno')
  .description(
    'A workbench for two-dimensional compressible and two-phase flow. With no command, opens the window.',
  )
  .version(VERSION)
  .enablePositionalOptions()
  .exitOverride();

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function alsoOption(): Option {
  return new Option(
    '--also <file>',
    'with --out: report.html, plot.svg, field.png, field.svg, field.dat, case.json or aerodyn.dat',
  ).argParser(collect);
}

function workersOption(solved: string): Option {
  const help = `${solved} solved at once; one for each core by default`;
  return new Option('--workers <n>', help).argParser(wholeNumber(1, 1024));
}

function command(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .option('--json', 'print one JSON value and nothing else');
}

function setOption(): Option {
  const help = 'change an input, such as flow.mach=0.7; may be repeated';
  return new Option('--set <key=value>', help).argParser(collect).default([]);
}

function caseCommand(name: string, description: string): Command {
  return command(name, description)
    .argument('<case>', CASE_HELP)
    .addOption(setOption())
    .hook('preAction', () => void (MAY_BE_SHORT.includes(name) || numerics.warmUp()));
}

program
  .argument('[project]', 'a .fanno file, which is made if need be')
  .action(async (project?: string) => {
    if (project !== undefined && !/\.fanno$/i.test(project) && !existsSync(project)) {
      const names = program.commands.map((known) => known.name());
      throw new InputError(
        `${quoted(project)} is neither a command nor a .fanno project. ${suggest(project, names)}`,
      );
    }
    await (await window()).open(project);
  });

command('serve', 'serve the window on this machine, and print its address')
  .argument('[project]', 'a .fanno file, which is made if need be')
  .option('--port <n>', 'the port; a free one by default', wholeNumber(0, 65535))
  .action(async (project: string | undefined, options: ServeOptions) =>
    (await window()).serve(project, options),
  );

function solvingCommand(name: string, description: string): Command {
  return caseCommand(name, description)
    .option('--out <folder>', OUT_HELP)
    .addOption(alsoOption())
    .option('--measured <file>', 'measured values to draw over the plots, and keep in the project')
    .option('--project <file>', 'store the run in this project, which is made if need be');
}

function sweepCommand(name: string, description: string): Command {
  return solvingCommand(name, description)
    .option('--slurm', 'solve the points as a Slurm job array')
    .option('--partition <name>', 'with --slurm')
    .option('--account <name>', 'with --slurm')
    .option('--time <limit>', 'with --slurm: for each job, as sbatch takes it')
    .option('--detach', 'with --slurm and --project: submit, and leave the rest to collect');
}

solvingCommand('run', 'solve a case').action(async (source: string, options: RunOptions) => {
  process.exitCode = await (await import('./run')).run(numerics, source, options);
});

program
  .command('batch')
  .description(
    'solve one case for each line of standard input, and print one line of JSON for each',
  )
  .option('--json', 'changes nothing, as the output is always JSON')
  .option('--project <file>', 'store the runs in this project, which is made if need be')
  .action(async (options: { project?: string }) => {
    numerics.warmUp();
    process.exitCode = await (await import('./batch')).batch(numerics, options);
  });

solvingCommand('gradient', 'solve a case, and find the derivatives of its results by its inputs')
  .requiredOption('--of <result...>', 'such as CD; may be repeated')
  .option(
    '--by <key...>',
    'such as flow.mach; may be repeated; every number of the case by default',
  )
  .action(async (source: string, options: GradientOptions) => {
    process.exitCode = await (await import('./run')).gradient(numerics, source, options);
  });

solvingCommand('optimise', 'improve a case as its design section asks')
  .alias('optimize')
  .addOption(workersOption('the flight points'))
  .action(async (source: string, options: DesignOptions) => {
    process.exitCode = await (await import('./design')).optimise(numerics, source, options);
  });

sweepCommand('sweep', 'solve a case for many values of one or two inputs')
  .requiredOption('--vary <key=values>', 'FROM:STEP:TO, or V1,V2,…; may be given twice', collect)
  .addOption(workersOption('the points'))
  .action(async (source: string, options: SweepOptions) => {
    process.exitCode = await (await sweeps()).sweep(numerics, source, options);
  });

sweepCommand('refine', 'solve a case on a family of meshes, and give each result an error bar')
  .option('--levels <n>', 'the count of meshes; 3 by default', wholeNumber(3, 6))
  .option('--meshes <file...>', 'for a mesh from a file: three or more of its family')
  .action(async (source: string, options: SweepOptions) => {
    process.exitCode = await (await sweeps()).refine(numerics, source, options);
  });

command('follow', 'solve a study along a stored flow run, and store it beside that run')
  .argument('<project>')
  .argument('<id>', 'the flow’s run number', runId)
  .argument('<study>', 'a study that can follow a flow, such as water-content')
  .addOption(setOption())
  .option('--out <folder>', 'write the summary and the plots there')
  .addOption(alsoOption())
  .action(async (project: string, id: number, model: string, options: RunOptions) => {
    const { follow } = await import('./run');
    process.exitCode = await follow(numerics, [project, id, model], options);
  });

command('collect', 'take in the points of a sweep on Slurm, resubmit any that are lost, and wait')
  .argument('<project>')
  .argument('<id>', 'the sweep’s run number', runId)
  .option('--out <folder>', 'write the sweep’s table and curves there')
  .addOption(alsoOption())
  .option('--detach', 'do not wait')
  .addOption(
    new Option('--cancel', 'cancel its jobs, and keep the points that have ended').conflicts(
      'detach',
    ),
  )
  .action(async (project: string, id: number, options: SweepOptions) => {
    process.exitCode = await (await sweeps()).collect(numerics, project, id, options);
  });

program
  .command('sweep-job', { hidden: true })
  .argument('<folder>')
  .argument('<task>', '', wholeNumber(0, 1e6))
  .action(async (folder: string, task: number) =>
    (await import('../sweeps/cluster')).runJob(folder, task, interruption()),
  );

command('examples', 'list the examples, or print one as a case file')
  .argument('[name]')
  .option('--search <words>', 'list only those with all these words')
  .action(async (name: string | undefined, options: ExamplesOptions) =>
    (await files()).examples(name, options),
  );

command('inspect', 'read a file and say what was understood')
  .argument('<file>')
  .addOption(
    new Option('--as <kind>', 'what the file holds').choices([
      'airfoil',
      'wall',
      'mesh',
      'drawing',
    ]),
  )
  .action(async (file: string, options: InspectOptions) =>
    (await files()).inspect(numerics, file, options),
  );

caseCommand('mesh', 'mesh a case without solving it')
  .option('--out <file>', 'write the mesh, in the format of the extension')
  .action(async (source: string, options: MeshOptions) =>
    (await files()).mesh(numerics, source, options),
  );

command('fluid', 'give the properties of a pure fluid')
  .argument('<name>', Object.keys(SUBSTANCE_TITLES).join(', '))
  .option('--temperature <T>', 'in K, or with a unit, such as "20 °C"')
  .option('--pressure <p>', 'in Pa, or with a unit, such as "5 bar"')
  .option('--saturated', 'both phases, at the temperature or at the pressure')
  .option('--enthalpy <h>', 'in J/kg, with --pressure')
  .option('--entropy <s>', 'in J/(kg K), with --pressure')
  .option('--density <rho>', 'in kg/m³, with --energy')
  .option('--energy <e>', 'the internal energy in J/kg, with --density')
  .addOption(
    new Option('--equation <name>', 'the equation of state')
      .choices(Object.keys(EQUATION_TITLES))
      .default('reference'),
  )
  .action(async (name: string, options: FluidOptions) =>
    (await import('./fluid')).fluid(name, options),
  );

const runIds = (text: string, earlier: number[] = []) => [...earlier, runId(text)];

command('runs', 'list the runs of a project')
  .argument('<project>')
  .action(async (project: string, options: OutputOptions) =>
    (await history()).runs(project, options),
  );

command('compare', 'show the inputs in which runs differ, and their results')
  .argument('<project>')
  .argument('<id...>', 'two or more run numbers', runIds)
  .option('--report <file>', 'also write the comparison as one HTML file')
  .option('--units <list>', UNITS_HELP)
  .action(async (project: string, ids: number[], options: CompareOptions) =>
    (await history()).compare(numerics, project, ids, options),
  );

command(
  'copy',
  'copy runs or sweeps into another project, or save a whole project under a new name',
)
  .argument('<project>')
  .argument('[id...]', 'run numbers; without any, the whole project', runIds)
  .requiredOption('--to <project>', 'for runs, it is made if need be')
  .action(async (project: string, ids: number[] = [], options: OutputOptions & { to: string }) =>
    (await import('./keeping')).copy(project, ids, options),
  );

command('bin', 'list what has been deleted from a project')
  .argument('<project>')
  .option('--restore <item>', 'first bring this back, as in run:17; may be repeated', collect)
  .option('--empty', 'then delete the rest for good')
  .action(async (project: string, options: BinOptions) =>
    (await import('./keeping')).bin(project, options),
  );

command('resume', 'go on with a stopped or interrupted run')
  .argument('<project>')
  .argument('<id>', 'the run number', runId)
  .option('--out <folder>', OUT_HELP)
  .addOption(alsoOption())
  .action(async (project: string, id: number, options: RunOptions) => {
    process.exitCode = await (await import('./run')).resume(numerics, project, id, options);
  });

command('export', 'write a stored run as files')
  .argument('<project>')
  .argument('<id>', 'the run number', runId)
  .requiredOption('--out <folder>', OUT_HELP)
  .addOption(alsoOption())
  .option('--units <list>', UNITS_HELP)
  .action(async (project: string, id: number, options: ExportOptions) =>
    (await history()).exportRun(numerics, project, id, options),
  );
