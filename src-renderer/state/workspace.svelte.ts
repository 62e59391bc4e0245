// The open project, and what of it is chosen and shown.
import { SvelteMap } from 'svelte/reactivity';
import type { Contents, Workspace as Whole } from '../../src-common/api';
import { LIMITS } from '../../src-common/limits';
import { isActive } from '../../src-common/outcome';
import type { RunEntry } from '../../src-common/records';
import type { Snapshot, Summary } from '../../src-common/solution';
import { inPlanOrder, type SweepPoint } from '../../src-common/sweeps/plan';
import { backend } from './connection.svelte';
import { attempt, notices } from './notices.svelte';
import { preferences } from './preferences.svelte';

export type Page = 'start' | 'setup' | 'results' | 'compare' | 'help';

class Workspace {
  whole = $state.raw<Whole>();
  page = $state<Page>('start');
  caseId = $state<number>();
  runId = $state<number>();
  /** A run keeps its place here, and so its colour, while others come and go. */
  private slots = $state<(number | undefined)[]>([]);
  /** The latest of each run under way. */
  readonly snapshots = new SvelteMap<number, Snapshot>();

  readonly cases = $derived(this.whole?.cases ?? []);
  readonly runs = $derived(this.whole?.runs ?? []);
  readonly measurements = $derived(this.whole?.measurements ?? []);
  readonly currentCase = $derived(this.cases.find(({ id }) => id === this.caseId));
  readonly currentRun = $derived(this.entryOf(this.runId));
  readonly activeRuns = $derived(this.runs.filter(({ outcome }) => isActive(outcome)));
  readonly compared = $derived(
    this.slots.flatMap((id, colour) =>
      id !== undefined && this.entryOf(id) ? [{ id, colour }] : [],
    ),
  );

  connect(): void {
    const events = {
      contentsChanged: (contents: Contents) => this.takeContents(contents),
      progress: ({ id, snapshot }: { id: number; snapshot: Snapshot }) =>
        void this.snapshots.set(id, snapshot),
    };
    backend.open(events, () => void attempt(() => this.refresh()));
  }

  async refresh(): Promise<void> {
    const whole = await backend.call('workspace', {});
    const isAnother = whole.project.path !== this.whole?.project.path;
    if (!this.whole) preferences.values = whole.preferences;
    this.whole = whole;
    if (isAnother) this.showProject(whole);
  }

  entryOf(id?: number): RunEntry | undefined {
    return this.runs.find((run) => run.id === id);
  }

  /** A sweep's points that have ended, in the order of its plan. */
  pointsOf({ id, sweep }: RunEntry): (RunEntry & SweepPoint)[] {
    const points = this.runs.filter((run): run is RunEntry & SweepPoint => run.parent === id);
    return sweep ? inPlanOrder(sweep, points) : [];
  }

  /** A run's summary, as fresh as is known. */
  summaryOf(run: RunEntry): Summary {
    return (isActive(run.outcome) && this.snapshots.get(run.id)?.summary) || run;
  }

  showCase(id: number): void {
    if (this.currentRun?.caseId !== id)
      this.runId = this.runs.findLast((run) => run.caseId === id && !run.parent)?.id;
    this.caseId = id;
    this.page = 'setup';
  }

  showRun(id: number, caseId: number): void {
    [this.runId, this.caseId] = [id, caseId];
    this.page = 'results';
  }

  toggleCompared(id: number): void {
    const slot = this.slots.indexOf(id);
    const free = [...Array(LIMITS.comparedRuns).keys()].find((k) => !this.entryOf(this.slots[k]));
    if (slot >= 0) this.slots[slot] = undefined;
    else if (free !== undefined) this.slots[free] = id;
    else notices.show({ text: `At most ${LIMITS.comparedRuns} runs can be compared at once.` });
  }

  compare(ids: number[]): void {
    this.slots = ids.slice(0, LIMITS.comparedRuns);
    this.page = 'compare';
  }

  private takeContents(contents: Contents): void {
    if (contents.project.path !== this.whole?.project.path)
      return void attempt(() => this.refresh());
    this.whole = { ...this.whole, ...contents };
    for (const id of this.snapshots.keys()) {
      if (!isActive(this.entryOf(id)?.outcome ?? 'queued')) this.snapshots.delete(id);
    }
  }

  private showProject({ project, runs, cases }: Whole): void {
    const last = runs.findLast(({ parent }) => !parent);
    this.slots = [];
    this.snapshots.clear();
    [this.runId, this.caseId] = [last?.id, last?.caseId ?? cases.at(-1)?.id];
    if (project.isDefault || cases.length === 0) this.page = 'start';
    else this.page = last ? 'results' : 'setup';
  }
}

export const workspace = new Workspace();
