import type { Columns } from '../../src-common/solution';

/** A row of numbers for each iteration. */
export class History {
  private readonly lists = new Map<string, number[]>();
  private rows = 0;

  add(row: Record<string, number>): void {
    for (const name of Object.keys(row)) {
      if (!this.lists.has(name)) this.lists.set(name, new Array<number>(this.rows).fill(NaN));
    }
    for (const [name, list] of this.lists) list.push(row[name] ?? NaN);
    this.rows++;
  }

  latest(name: string): number | undefined {
    return this.lists.get(name)?.at(-1);
  }

  /** The spread of a quantity over its last few values. */
  swing(name: string, count: number): number | undefined {
    const recent = this.lists.get(name)?.slice(-count);
    return recent && recent.length > 1 ? Math.max(...recent) - Math.min(...recent) : undefined;
  }

  columns(): Columns {
    return Object.fromEntries(
      [...this.lists].map(([name, list]) => [name, Float64Array.from(list)]),
    );
  }
}
