// The case being edited. Every change is checked, saved and previewed, and can be undone.
import { SvelteSet } from 'svelte/reactivity';
import {
  sectionOf,
  valueAt,
  withValue,
  type CaseDocument,
  type Path,
} from '../../src-common/case/document';
import type { GeometryKind } from '../../src-common/case/geometries';
import { checkCase, describeCase, inputAt, withInput } from '../../src-common/case/schema';
import { newCase } from '../../src-common/case/variations';
import { failureOf, type Failure } from '../../src-common/input-error';
import { LatestOnly } from '../../src-common/latest-only';
import type { CaseEntry } from '../../src-common/records';
import type { Preview } from '../../src-common/solution';
import { isStudy } from '../../src-common/studies/description';
import { backend, ConnectionLost } from './connection.svelte';
import { attempt, notices } from './notices.svelte';
import { Ranges } from './ranges.svelte';

const MOST_UNDO_STEPS = 200;
const NAMING_FLUID = ['fluid.kind', 'fluid.name'];

/** A choice may take away other keys of its section; what was written for those goes with them. */
function withChoice(document: CaseDocument, path: Path, value: unknown): CaseDocument {
  if (path.join('.') === 'geometry.kind') return newCase(value as GeometryKind, document.name);
  const section = path.slice(0, -1);
  const changed = withInput(document, path, value);
  const orphans = Object.keys(sectionOf(valueAt(changed, section))).filter(
    (key) => !inputAt(changed, [...section, key]),
  );
  return orphans.reduce((pruned, key) => withValue(pruned, [...section, key], undefined), changed);
}

/** In ms. A write in every frame of a drag would hold up Live mode's answers. */
const SAVE_PAUSE = 200;

export class Editor {
  readonly id: number;
  document = $state.raw<CaseDocument>({});
  preview = $state.raw<Preview>();
  /** What the backend refused, such as a file that cannot be read. */
  refusal = $state.raw<Failure>();
  /** True while a slider or a handle is held. */
  isDragging = $state(false);
  selectedBoundary = $state<string>();
  /** The fields that hold text which is not a valid value, and so is not in the document. */
  readonly invalidFields = new SvelteSet<string>();

  readonly ranges = new Ranges();

  readonly inputs = $derived(describeCase(this.document));
  private readonly check = $derived(checkCase(this.document));
  readonly resolved = $derived(this.check.problems ? undefined : this.check.case);
  readonly problems = $derived(this.check.problems ?? []);

  private past = $state.raw<CaseDocument[]>([]);
  private future = $state.raw<CaseDocument[]>([]);
  private isSaved = true;
  private readonly saving = new LatestOnly();
  private readonly previewing = new LatestOnly();

  constructor({ id, document }: CaseEntry) {
    this.id = id;
    this.document = document;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  get isValid(): boolean {
    return this.resolved !== undefined && this.invalidFields.size === 0;
  }

  /** An input's value in SI units, or its default. */
  valueOf(path: Path): unknown {
    return valueAt(this.resolved ?? this.document, path);
  }

  problemAt(path: Path): string | undefined {
    const key = path.join('.');
    const problem = this.problems.find((one) => one.path === key);
    if (problem) return `This ${problem.predicate}`;
    return this.refusal?.path === key ? this.refusal.message : undefined;
  }

  set(path: Path, value: unknown): void {
    if (NAMING_FLUID.includes(path.join('.'))) return void this.changeFluid(path[1], String(value));
    this.change(this.edited(path, value));
    this.isDragging = false;
  }

  /** All the changes of one drag are undone together. */
  drag(changes: [Path, unknown][]): void {
    const document = changes.reduce(
      (edited, [path, value]) => this.edited(path, value, edited),
      this.document,
    );
    if (this.change(document, this.isDragging)) this.isDragging = true;
  }

  undo(): void {
    const previous = this.past.at(-1);
    if (!previous) return;
    [this.past, this.future] = [this.past.slice(0, -1), [...this.future, this.document]];
    this.take(previous);
  }

  redo(): void {
    const next = this.future.at(-1);
    if (!next) return;
    [this.past, this.future] = [[...this.past, this.document], this.future.slice(0, -1)];
    this.take(next);
  }

  /** For edits made while the connection was lost. */
  catchUp(): void {
    if (this.isSaved) return;
    this.save();
    this.updatePreview();
  }

  /** The choice shows at once. What must change with it follows, as part of the same step. */
  private async changeFluid(key: string, value: string): Promise<void> {
    const { id, document } = this;
    if (!this.change(this.edited(['fluid', key], value))) return;
    const chosen = this.document;
    const suited = await attempt(() => backend.call('changeFluid', { id, document, key, value }));
    if (!suited || this.document !== chosen) return;
    this.change(suited.document, true);
    if (suited.notes.length > 0) notices.show({ text: suited.notes.join(' ') });
  }

  private save(): void {
    this.saving.run(async () => {
      const { id, document } = this;
      if (this.isSaved || !backend.isOpen) return;
      await attempt(async () => {
        await backend.call('saveCase', { id, document });
        this.isSaved = document === this.document;
      });
      if (this.isDragging) await new Promise((resolve) => setTimeout(resolve, SAVE_PAUSE));
    });
  }

  updatePreview(): void {
    this.previewing.run(async () => {
      const { id, document } = this;
      if (!this.resolved || isStudy(document)) return;
      try {
        this.preview = await backend.withGrid<Preview>((knownGrids) =>
          backend.call('preview', { id, document, knownGrids }),
        );
        this.refusal = undefined;
      } catch (error) {
        if (!(error instanceof ConnectionLost)) this.refusal = failureOf(error);
      }
    });
  }

  /** The document as it would be with this change. */
  edited(path: Path, value: unknown, document = this.document): CaseDocument {
    const listEnd = path.findIndex((key) => /^\d+$/.test(key));
    const list = path.slice(0, listEnd);
    // One entry of a list can be changed only once the whole list is written, not left to its default.
    const isInDefault =
      listEnd > 0 && path[0] !== 'boundaries' && valueAt(document, list) === undefined;
    const written = isInDefault
      ? withValue(document, list, this.valueOf(list))
      : this.withKindOf(path, document);
    const isChoice = listEnd < 0 && inputAt(written, path)?.type === 'choice';
    return isChoice ? withChoice(written, path, value) : withInput(written, path, value);
  }

  /** A boundary that is given a value must first have its usual kind written down. */
  private withKindOf([section, name, key]: Path, document: CaseDocument): CaseDocument {
    if (section !== 'boundaries' || !key || valueAt(document, [section, name]) || !this.preview)
      return document;
    const { grid, kinds } = this.preview.scene;
    return withValue(
      document,
      [section, name],
      kinds[grid.boundaries.findIndex((one) => one.name === name)],
    );
  }

  private change(document: CaseDocument, continuesLast = false): boolean {
    if (JSON.stringify(document) === JSON.stringify(this.document)) return false;
    if (!continuesLast) this.past = [...this.past.slice(-MOST_UNDO_STEPS), this.document];
    this.future = [];
    this.take(document);
    return true;
  }

  private take(document: CaseDocument): void {
    this.document = document;
    for (const path of this.ranges.byPath.keys()) {
      const input = inputAt(document, path.split('.'));
      if (!input || input.hidden) this.ranges.byPath.delete(path);
    }
    this.isSaved = false;
    this.save();
  }
}
