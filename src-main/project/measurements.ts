import type { Measurement } from '../../src-common/records';
import { deletionTime, type Store } from './store';

type Content = Omit<Measurement, 'id' | 'caseId'>;

export class Measurements {
  constructor(private readonly store: Store) {}

  list(): Measurement[] {
    return this.store
      .all<{ id: number; caseId: number; content: string }>(
        'SELECT id, case_id AS caseId, content FROM measurements WHERE deleted IS NULL ORDER BY id',
      )
      .map(({ content, ...keys }) => ({ ...keys, ...(JSON.parse(content) as Content) }));
  }

  add(caseId: number, contents: Content[]): void {
    this.store.write(() => {
      for (const content of contents) {
        this.store.change(
          'INSERT INTO measurements (case_id, content) VALUES (?, ?)',
          caseId,
          JSON.stringify(content),
        );
      }
    });
  }

  setDeleted(id: number, deleted: boolean): void {
    this.store.change(
      'UPDATE measurements SET deleted = ? WHERE id = ?',
      deletionTime(deleted),
      id,
    );
  }
}
