import type { CaseDocument, CaseFiles } from '../../src-common/case/document';
import { filesOf } from '../../src-common/case/schema';
import { InputError } from '../../src-common/input-error';
import { caseNameOf, type CaseEntry } from '../../src-common/records';
import { mapFileOf } from '../../src-common/text';
import { CASE_FILES, digestOf, type Blobs } from './blobs';
import { deletionTime, type Store } from './store';

export interface FileContent {
  name: string;
  bytes: Uint8Array;
  /** The neutral map file that goes with a Plot3D grid. */
  map?: Uint8Array;
}

export function withMap(path: string, bytes: Uint8Array, map?: Uint8Array): CaseFiles {
  const files = new Map([[path, bytes]]);
  return map ? files.set(mapFileOf(path), map) : files;
}

export class Cases {
  constructor(
    private readonly store: Store,
    private readonly blobs: Blobs,
  ) {}

  list(): CaseEntry[] {
    return this.store
      .all<{ id: number; document: string }>(
        'SELECT id, document FROM cases WHERE deleted IS NULL ORDER BY id',
      )
      .map(({ id, document }) => ({ id, document: JSON.parse(document) as CaseDocument }));
  }

  /** A name that is taken gets a number after it. */
  create(document: CaseDocument, files: CaseFiles = new Map()): number {
    return this.store.write(() => {
      const taken = new Set(this.list().map((entry) => caseNameOf(entry.document)));
      let name = caseNameOf(document);
      for (let copy = 2; taken.has(name); copy++) name = `${caseNameOf(document)} (${copy})`;
      const id = this.store.change(
        'INSERT INTO cases (document) VALUES (?)',
        JSON.stringify({ ...document, name }),
      );
      this.blobs.putFiles(CASE_FILES, id, files);
      return id;
    });
  }

  /** The case of this name, left as it is, or else a new one. */
  namedAs(document: CaseDocument, files: CaseFiles): number {
    const existing = this.list().find(
      (entry) => caseNameOf(entry.document) === caseNameOf(document),
    );
    return existing?.id ?? this.create(document, files);
  }

  save(id: number, document: CaseDocument): void {
    if (!this.store.one('SELECT 1 FROM cases WHERE id = ?', id))
      throw new InputError(`There is no case ${id}.`);
    this.store.change('UPDATE cases SET document = ? WHERE id = ?', JSON.stringify(document), id);
  }

  /** Keeps a file with the case. Other bytes under a known name get a new name, so that undo finds the old. */
  attach(id: number, { name, bytes, map }: FileContent): string {
    return this.store.write(() => {
      const known = this.blobs.digestsOf(CASE_FILES, id);
      const digest = digestOf(bytes);
      let path = name;
      for (let copy = 2; (known.get(path) ?? digest) !== digest; copy++)
        path = name.replace(/(\.|$)/, ` (${copy})$1`);
      this.blobs.putFiles(CASE_FILES, id, withMap(path, bytes, map));
      return path;
    });
  }

  /** Those of the case's files that this version of it names. */
  files(id: number, document: object): CaseFiles {
    return this.blobs.filesOf(
      CASE_FILES,
      id,
      filesOf(document).flatMap(({ file }) => [file, mapFileOf(file)]),
    );
  }

  setDeleted(id: number, deleted: boolean): void {
    this.store.change('UPDATE cases SET deleted = ? WHERE id = ?', deletionTime(deleted), id);
  }
}
