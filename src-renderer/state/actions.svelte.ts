// What the user can ask for, whether by button, menu or key.
import { untrack } from 'svelte';
import type { FileSource } from '../../src-common/api';
import type { CaseDocument } from '../../src-common/case/document';
import { describedInput } from '../../src-common/comparison';
import {
  caseNameOf,
  type CaseEntry,
  type MeasurementEntry,
  type RunEntry,
  type RunLabels,
} from '../../src-common/records';
import type { CommandName } from '../../src-common/shell-bridge';
import { modelOf } from '../../src-common/studies/description';
import { backend } from './connection.svelte';
import { display } from './display.svelte';
import { Editor } from './editor.svelte';
import { picker, saveAs } from './files.svelte';
import { live } from './live.svelte';
import { manual } from './manual.svelte';
import { attempt, notices } from './notices.svelte';
import { workspace, type Page } from './workspace.svelte';

class Session {
  /** Changes only with the case itself, not with each saved version of it. */
  private readonly caseKey = $derived(
    workspace.currentCase && `${workspace.caseId} ${workspace.whole?.project.path}`,
  );
  readonly editor = $derived.by(() => {
    const entry = this.caseKey && untrack(() => workspace.currentCase);
    return entry ? untrack(() => new Editor(entry)) : undefined;
  });
  readonly steppedRun = $derived(workspace.activeRuns.find(({ stepped }) => stepped));
}

export const session = new Session();

async function showNewCase(make: () => Promise<number | undefined>): Promise<void> {
  await attempt(async () => {
    const id = await make();
    await workspace.refresh();
    if (id !== undefined) workspace.showCase(id);
  });
}

export function createCase(document: CaseDocument): Promise<void> {
  return showNewCase(() => backend.call('createCase', { document }));
}

export function caseFromRun(id: number): Promise<void> {
  return showNewCase(() => backend.call('caseFromRun', { id }));
}

export function importFile(source: FileSource): Promise<void> {
  return showNewCase(async () => (await backend.call('importFile', { source })).caseId);
}

/** Without a path, goes back to the default project. */
export async function openProject(path?: string, create = false): Promise<void> {
  if (live.isOn) live.toggle();
  await attempt(async () => {
    await backend.call('openProject', { path, create });
    await workspace.refresh();
  });
}

async function deleteWithUndo(
  text: string,
  setDeleted: (deleted: boolean) => Promise<void>,
): Promise<void> {
  await attempt(async () => {
    await setDeleted(true);
    notices.show({
      text,
      action: { label: 'Undo', run: () => void attempt(() => setDeleted(false)) },
    });
  });
}

export function labelRun({ id }: RunEntry, labels: Partial<RunLabels>): Promise<void> {
  return attempt(() => backend.call('labelRun', { id, labels }));
}

export function deleteRun({ id }: RunEntry): Promise<void> {
  return deleteWithUndo(`Run ${id} is deleted.`, (deleted) =>
    backend.call('deleteRuns', { ids: [id], deleted }),
  );
}

export function deleteCase({ id, document }: CaseEntry): Promise<void> {
  const text = `“${caseNameOf(document)}” and its runs are deleted.`;
  return deleteWithUndo(text, (deleted) => backend.call('deleteCase', { id, deleted }));
}

export async function addMeasurement(id: number, source: FileSource): Promise<void> {
  const read = await attempt(() =>
    backend.call('addMeasurement', { id, source, quantity: display.plottedQuantity }),
  );
  if (!read) return;
  display.surfaceQuantity = read.quantity;
  for (const text of read.warnings) notices.show({ text });
}

export function deleteMeasurement({ id, name }: MeasurementEntry): Promise<void> {
  return deleteWithUndo(`“${name}” is removed.`, (deleted) =>
    backend.call('deleteMeasurement', { id, deleted }),
  );
}

export async function saveReport(ids: number[]): Promise<void> {
  const name = ids.length > 1 ? `runs ${ids.join(' ')}` : `run ${ids[0]}`;
  await attempt(async () => saveAs(`${name} report.html`, await backend.call('report', { ids })));
}

/** The editor, if its case can run. Otherwise shows the field at fault. */
function readyEditor(): Editor | undefined {
  // A value that is still being typed counts too.
  document.activeElement?.dispatchEvent(new Event('change', { bubbles: true }));
  const { editor } = session;
  if (!editor || editor.isValid) return editor;
  const field = document.querySelector<HTMLElement>('[aria-invalid="true"]');
  if (field) field.focus();
  else workspace.page = 'setup';
  notices.show({ text: 'The run has not started: correct the marked value first.' });
  return undefined;
}

async function startRun(stepped: boolean): Promise<void> {
  const editor = readyEditor();
  if (!editor) return;
  const { id: caseId, document, ranges } = editor;
  const axes = ranges.axes.map(({ path, values }) => ({ path, values }));
  const slurm = $state.snapshot(ranges.slurm);
  const id = await attempt(() =>
    axes.length > 0 && !stepped
      ? backend.call('startSweep', { id: caseId, document, axes, slurm })
      : backend.call('startRun', { id: caseId, document, stepped }),
  );
  if (id !== undefined) workspace.showRun(id, caseId);
}

export async function runUnsteady(end: number): Promise<void> {
  readyEditor()?.set(['time', 'end'], end);
  await startRun(false);
}

export async function refineRun({ id, caseId }: RunEntry): Promise<void> {
  const refinement = await attempt(() => backend.call('refineRun', { id }));
  if (refinement !== undefined) workspace.showRun(refinement, caseId);
}

async function advance(toEnd: boolean): Promise<void> {
  const { steppedRun } = session;
  if (steppedRun) await attempt(() => backend.call('stepRun', { id: steppedRun.id, toEnd }));
  else await startRun(!toEnd);
}

export function step(): Promise<void> {
  return advance(false);
}

/** Runs the case once with each scheme, and opens the comparison. */
export async function compareSchemes(schemes: readonly string[]): Promise<void> {
  const editor = readyEditor();
  if (!editor) return;
  const ids: number[] = [];
  for (const scheme of schemes) {
    const document = editor.edited(
      ['solver', 'scheme'],
      scheme,
      editor.edited(['solver', 'marching'], undefined),
    );
    const id = await attempt(() =>
      backend.call('startRun', { id: editor.id, document, stepped: false }),
    );
    if (id === undefined) break;
    ids.push(id);
    const name = describedInput(document, 'solver.scheme').inWords(scheme);
    await attempt(() => backend.call('labelRun', { id, labels: { name } }));
  }
  if (ids.length > 0) workspace.compare(ids);
}

export async function keepLive(): Promise<void> {
  const id = await attempt(() => backend.call('keepLive', {}));
  if (id === undefined) return;
  workspace.runId = id;
  notices.show({ text: `Kept as run ${id}.` });
}

async function stop(): Promise<void> {
  const { activeRuns, runId } = workspace;
  const run = activeRuns.find(({ id }) => id === runId) ?? activeRuns.at(0);
  if (run) await attempt(() => backend.call('stopRun', { id: run.id }));
}

function toggleLive(): void {
  if (!session.editor) return;
  live.toggle();
  if (live.isOn) workspace.page = 'setup';
}

async function withChosenFile(
  request: Parameters<typeof picker.choose>[0],
  use: (path: string) => Promise<void>,
) {
  const path = await picker.choose(request);
  if (path !== undefined) await use(path);
}

export function copyRun(id: number): Promise<void> {
  return withChosenFile(
    { title: `Copy run ${id} to a project`, create: true, extension: 'fanno' },
    async (path) => {
      await attempt(async () => {
        await backend.call('copyRun', { id, path });
        notices.show({ text: `Run ${id} is copied to ${path}.` });
      });
    },
  );
}

export function showHelp(page?: string): void {
  if (page) manual.open(page);
  workspace.page = 'help';
}

/** Beside a study it opens that study's page, and otherwise where it was left. */
function showHelpInContext(): void {
  const isOnCase = workspace.page === 'setup' || workspace.page === 'results';
  const model = isOnCase && modelOf(session.editor?.document ?? {});
  showHelp(model ? `docs/studies/${model}.md` : undefined);
}

const show = (page: Page) => () => (workspace.page = page);

export const commands: Record<CommandName, () => unknown> = {
  newProject: () =>
    withChosenFile({ title: 'New project', create: true, extension: 'fanno' }, (path) =>
      openProject(path, true),
    ),
  openProject: () => withChosenFile({ title: 'Open project', extension: 'fanno' }, openProject),
  importFile: () =>
    withChosenFile({ title: 'Import a shape, a mesh or a case' }, (path) => importFile({ path })),
  closeProject: () => openProject(),
  undo: () => session.editor?.undo(),
  redo: () => session.editor?.redo(),
  run: () => advance(true),
  stop,
  live: toggleLive,
  showStart: show('start'),
  showSetup: show('setup'),
  showResults: show('results'),
  showCompare: show('compare'),
  showHelp: showHelpInContext,
};
