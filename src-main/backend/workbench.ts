// The backend as the window sees it: every method of the API, on the one open project.
import { EventEmitter } from 'node:events';
import { resolve } from 'node:path';
import type { Argument, Backend, Contents, Lean, Workspace } from '../../src-common/api';
import { withValue } from '../../src-common/case/document';
import { frameAt } from '../../src-common/frames';
import { InputError } from '../../src-common/input-error';
import { isActive } from '../../src-common/outcome';
import type { Scene, Snapshot } from '../../src-common/solution';
import { isStudy } from '../../src-common/studies/description';
import { quoted } from '../../src-common/suggest';
import { checkRefinable, refinementOf } from '../../src-common/sweeps/refinement';
import { EXAMPLES } from '../examples';
import { VERSION } from '../installation';
import { withProject } from '../project/project';
import { reportOf, runDownload, storedRun, type ExportedRun } from '../run-export';
import { Sweep } from '../sweeps/sweep';
import { Numerics } from '../workers/numerics';
import { changeFluid } from './fluid-change';
import { listFolder } from './folders';
import { caseFrom, contentOf, projectPathOf } from './imports';
import { OpenProject, shownPartOf } from './open-project';
import {
  defaultProjectPath,
  preferences,
  projectInfoOf,
  recentProjects,
  rememberProject,
  setPreference,
} from './user-data';

interface Events {
  changed: [];
  progress: [id: number, snapshot: Snapshot];
}

function lean<T extends { scene?: Scene }>(value: T, knownGrids: string[]): Lean<T> {
  const isKnown = value.scene && knownGrids.includes(value.scene.gridKey);
  return isKnown ? { ...value, scene: { ...value.scene, grid: undefined } } : value;
}

export class Workbench implements Backend {
  readonly events = new EventEmitter<Events>();
  open: OpenProject;
  /** For all that is quick, so that it never waits behind a solve. */
  private readonly helper = new Numerics();

  constructor(path = defaultProjectPath()) {
    this.open = this.opened(path, true);
  }

  contents(): Contents {
    return this.open.contents();
  }

  async close(): Promise<void> {
    await Promise.all([this.open.close(), this.helper.close()]);
  }

  workspace(): Workspace {
    const recents = recentProjects().map(projectInfoOf);
    return {
      ...this.contents(),
      recents,
      examples: EXAMPLES,
      preferences: preferences(),
      version: VERSION,
    };
  }

  async openProject({ path = defaultProjectPath(), create }: Argument<'openProject'>) {
    const previous = this.open;
    if (resolve(path) !== previous.project.path) {
      this.open = this.opened(path, create || path === defaultProjectPath());
      this.events.emit('changed');
      await previous.close();
    }
    return this.workspace();
  }

  listFolder({ path }: Argument<'listFolder'>) {
    return listFolder(path);
  }

  async importFile({ source }: Argument<'importFile'>) {
    const path = projectPathOf(source);
    if (path !== undefined) return this.openProject({ path, create: false }).then(() => ({}));
    const { document, files } = await caseFrom(source, this.helper);
    return { caseId: this.changing(({ cases }) => cases.create(document, files)) };
  }

  setPreference({ key, value }: Argument<'setPreference'>) {
    setPreference(key, value);
  }

  createCase({ document }: Argument<'createCase'>) {
    return this.changing(({ cases }) => cases.create(document));
  }

  saveCase({ id, document }: Argument<'saveCase'>) {
    this.changing(({ cases }) => cases.save(id, document));
  }

  attachFile({ id, source }: Argument<'attachFile'>) {
    return this.open.project.cases.attach(id, contentOf(source));
  }

  deleteCase({ id, deleted }: Argument<'deleteCase'>) {
    for (const run of this.contents().runs) if (run.caseId === id) this.open.stop(run.id);
    this.changing(({ cases }) => cases.setDeleted(id, deleted));
  }

  caseFromRun({ id }: Argument<'caseFromRun'>) {
    const { case: inputs, files } = this.open.project.runs.job(id);
    const document = isStudy(inputs)
      ? { ...inputs }
      : withValue({ ...inputs }, ['solver', 'startFrom'], undefined);
    return this.changing(({ cases }) => cases.create(document, files));
  }

  changeFluid({ id, document, key, value }: Argument<'changeFluid'>) {
    return changeFluid(document, [key, value], (tried) =>
      this.helper.call('check', this.open.jobOf(id, tried)),
    );
  }

  async preview({ id, document, knownGrids }: Argument<'preview'>) {
    return lean(await this.helper.call('preview', this.open.jobOf(id, document)), knownGrids);
  }

  exportMesh({ id, document, extension }: Argument<'exportMesh'>) {
    return this.helper.call('caseFile', this.open.jobOf(id, document), `mesh.${extension}`);
  }

  async startRun({ id, document, stepped }: Argument<'startRun'>) {
    const { open } = this;
    const job = open.jobOf(id, document);
    const started = open.project.withStart(job);
    await this.helper.call('check', job);
    const runId = open.project.runs.add(id, job);
    open.queue.add(runId, started, stepped);
    return runId;
  }

  stepRun({ id, toEnd }: Argument<'stepRun'>) {
    const control = this.open.queue.controlOf(id);
    if (!toEnd) return control?.step();
    control?.release();
    this.events.emit('changed');
  }

  stopRun({ id }: Argument<'stopRun'>) {
    const { queue, project } = this.open;
    if (this.open.stop(id) || queue.unsaved.has(id)) return;
    const { outcome, canResume } = project.runs.entry(id);
    if (!isActive(outcome)) return;
    if (!canResume) throw new InputError(`Run ${id} belongs to another process. Stop it there.`);
    // It was left on a cluster.
    this.resumeRun({ id });
    this.open.stop(id);
  }

  resumeRun({ id }: Argument<'resumeRun'>) {
    const { project, queue, sweeps } = this.open;
    if (project.runs.entry(id).sweep) sweeps.add(id, Sweep.resumed(project, id));
    else queue.add(id, project.resumed(id));
  }

  startSweep({ id, ...plan }: Argument<'startSweep'>) {
    const { cases } = this.open.project;
    return this.queued(id, new Sweep(plan, (checked) => cases.files(id, checked)));
  }

  async refineRun({ id }: Argument<'refineRun'>) {
    const { runs } = this.open.project;
    const job = runs.job(id);
    checkRefinable({ ...job.case });
    const { scene } = await this.helper.call('preview', job);
    const document = withValue({ ...job.case }, ['solver', 'startFrom'], undefined);
    return this.queued(
      runs.entry(id).caseId,
      new Sweep(refinementOf(document, scene, 3), () => job.files),
    );
  }

  tracePath({ id, ...point }: Argument<'tracePath'>) {
    return this.open.project.joins.flowOf(id).pathFor(point);
  }

  async copyRun({ id, path }: Argument<'copyRun'>) {
    const [job, solution] = [this.open.project.runs.job(id), this.open.flowOf(id)];
    await withProject(path, (other) => other.adopt(job, solution), { create: true });
    rememberProject(resolve(path));
  }

  run({ id, knownGrids }: Argument<'run'>) {
    return lean(this.open.detailOf(id), knownGrids);
  }

  labelRun({ id, labels }: Argument<'labelRun'>) {
    this.changing(({ runs }) => runs.label(id, labels));
  }

  deleteRuns({ ids, deleted }: Argument<'deleteRuns'>) {
    for (const id of ids) this.open.stop(id);
    this.changing(({ runs }) => runs.setDeleted(ids, deleted));
  }

  difference({ base, other, field, time }: Argument<'difference'>) {
    const fieldOf = (id: number) => {
      const solution = this.open.flowOf(id);
      const { fields } = frameAt(solution, time);
      if (!Object.hasOwn(fields, field))
        throw new InputError(`Run ${id} has no field ${quoted(field)}.`);
      return { grid: solution.scene.grid, values: fields[field] };
    };
    return this.helper.call('difference', fieldOf(base), fieldOf(other));
  }

  exportRun({ id, file }: Argument<'exportRun'>) {
    return runDownload(this.helper, this.exported(id), file);
  }

  report({ ids }: Argument<'report'>) {
    return reportOf(
      this.helper,
      ids.map((id) => this.exported(id)),
    );
  }

  async addMeasurement({ id, source, quantity }: Argument<'addMeasurement'>) {
    const { name, bytes } = contentOf(source);
    const { series, warnings } = await this.helper.call('readMeasurements', bytes, name, quantity);
    this.changing(({ measurements }) => measurements.add(id, series));
    return { quantity: series[0].quantity, warnings };
  }

  deleteMeasurement({ id, deleted }: Argument<'deleteMeasurement'>) {
    this.changing(({ measurements }) => measurements.setDeleted(id, deleted));
  }

  async solveLive({ id, document, draft, knownGrids }: Argument<'solveLive'>) {
    const solution = await this.open.live.solve(id, this.open.jobOf(id, document), draft);
    return lean(shownPartOf(solution), knownGrids);
  }

  async keepLive() {
    const { live, project } = this.open;
    const { caseId, job, solution } = live.toKeep();
    const id = project.runs.add(caseId, job);
    await project.runs.saveSolution(id, solution);
    this.events.emit('changed');
    return id;
  }

  endLive() {
    return this.open.live.close();
  }

  private async queued(caseId: number, sweep: Sweep): Promise<number> {
    const { project, sweeps } = this.open;
    await sweep.check(this.helper);
    const id = sweep.storeIn(project, caseId);
    sweeps.add(id, sweep);
    return id;
  }

  private exported(id: number): ExportedRun {
    return storedRun(this.open.project, id, this.open.flowOf(id));
  }

  private opened(path: string, create: boolean): OpenProject {
    const open = new OpenProject(resolve(path), create, {
      onChange: () => this.events.emit('changed'),
      onSnapshot: (id, snapshot) =>
        open === this.open && this.events.emit('progress', id, snapshot),
    });
    rememberProject(open.project.path);
    return open;
  }

  private changing<T>(work: (project: OpenProject['project']) => T): T {
    const result = work(this.open.project);
    this.events.emit('changed');
    return result;
  }
}
