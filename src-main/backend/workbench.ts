// The backend as the window sees it: every method of the API, on the one open project.
import { EventEmitter } from 'node:events';
import { resolve } from 'node:path';
import type { Argument, Backend, Contents, Lean, Workspace } from '../../src-common/api';
import { withValue } from '../../src-common/case/document';
import { InputError } from '../../src-common/input-error';
import type { Scene, Snapshot } from '../../src-common/solution';
import { quoted } from '../../src-common/suggest';
import { EXAMPLES } from '../examples';
import { VERSION } from '../installation';
import { runFile } from '../run-export';
import { Numerics } from '../workers/numerics';
import { listFolder } from './folders';
import { caseFrom, contentOf, projectPathOf } from './imports';
import { OpenProject, shownPartOf } from './open-project';
import { defaultProjectPath, projectInfoOf, recentProjects, rememberProject } from './user-data';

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
    return { ...this.contents(), recents, examples: EXAMPLES, version: VERSION };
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

  createCase({ document }: Argument<'createCase'>) {
    return this.changing(({ cases }) => cases.create(document));
  }

  saveCase({ id, document }: Argument<'saveCase'>) {
    this.changing(({ cases }) => cases.save(id, document));
  }

  attachFile({ id, source }: Argument<'attachFile'>) {
    const { name, bytes } = contentOf(source);
    return this.open.project.cases.attach(id, name, bytes);
  }

  deleteCase({ id, deleted }: Argument<'deleteCase'>) {
    for (const run of this.contents().runs) if (run.caseId === id) this.open.queue.stop(run.id);
    this.changing(({ cases }) => cases.setDeleted(id, deleted));
  }

  caseFromRun({ id }: Argument<'caseFromRun'>) {
    const { case: inputs, files } = this.open.project.runs.job(id);
    const document = withValue({ ...inputs }, ['solver', 'startFrom'], undefined);
    return this.changing(({ cases }) => cases.create(document, files));
  }

  async preview({ id, document, knownGrids }: Argument<'preview'>) {
    return lean(await this.helper.call('preview', this.open.jobOf(id, document)), knownGrids);
  }

  async startRun({ id, document }: Argument<'startRun'>) {
    const { open } = this;
    const job = open.jobOf(id, document);
    const started = open.project.withStart(job);
    await this.helper.call('check', job);
    const runId = open.project.runs.add(id, job);
    open.queue.add(runId, started);
    return runId;
  }

  stopRun({ id }: Argument<'stopRun'>) {
    this.open.queue.stop(id);
  }

  run({ id, knownGrids }: Argument<'run'>) {
    return lean(this.open.detailOf(id), knownGrids);
  }

  labelRun({ id, labels }: Argument<'labelRun'>) {
    this.changing(({ runs }) => runs.label(id, labels));
  }

  deleteRuns({ ids, deleted }: Argument<'deleteRuns'>) {
    for (const id of ids) this.open.queue.stop(id);
    this.changing(({ runs }) => runs.setDeleted(ids, deleted));
  }

  difference({ base, other, field }: Argument<'difference'>) {
    const fieldOf = (id: number) => {
      const { scene, frames } = this.open.flowOf(id);
      const { fields } = frames[frames.length - 1];
      if (!Object.hasOwn(fields, field))
        throw new InputError(`Run ${id} has no field ${quoted(field)}.`);
      return { grid: scene.grid, values: fields[field] };
    };
    return this.helper.call('difference', fieldOf(base), fieldOf(other));
  }

  exportRun({ id, file }: Argument<'exportRun'>) {
    const { runs } = this.open.project;
    return runFile(
      this.helper,
      { id, case: runs.inputs(id), solution: this.open.flowOf(id) },
      file,
    );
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
