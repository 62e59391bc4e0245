// Gmsh's text formats 2.2 and 4.1.
import { cellCountOf, type Grid } from '../../src-common/grid';
import { counted, LIMITS } from '../../src-common/limits';
import { quoted } from '../../src-common/suggest';
import type { Scanner } from './scanner';

const [LINE, TRIANGLE, QUADRILATERAL, POINT] = [1, 2, 3, 15];
const CORNERS: Partial<Record<number, number>> = {
  [LINE]: 2,
  [TRIANGLE]: 3,
  [QUADRILATERAL]: 4,
  [POINT]: 1,
};
const SOLIDS = [4, 5, 6, 7, 11, 12, 13, 14, 17, 18, 19];

class GmshReader {
  private isVersion4 = false;
  private readonly curveNames = new Map<number, string>();
  private readonly groupOfCurve = new Map<number, number>();
  private readonly pointOfTag = new Map<number, number>();
  private readonly points: number[] = [];
  private plane?: number;
  private readonly cellStart = [0];
  private readonly cellPoints: number[] = [];
  private readonly edgesOfGroup = new Map<number, number[]>();

  constructor(private readonly scanner: Scanner) {}

  read(): Grid {
    const { scanner } = this;
    const sections: Partial<Record<string, () => void>> = {
      MeshFormat: () => this.readFormat(),
      PhysicalNames: () => this.readNames(),
      Entities: () => this.readEntities(),
      Nodes: () => (this.isVersion4 ? this.readNodeBlocks() : this.readNodeRows()),
      Elements: () => (this.isVersion4 ? this.readElementBlocks() : this.readElementRows()),
    };
    let hasElements = false;
    while (!scanner.isAtEnd) {
      const name = /^\$([A-Za-z]+)$/.exec(scanner.restOfLine())?.[1] ?? '';
      if (!Object.hasOwn(sections, name)) continue;
      sections[name]?.();
      const end = scanner.word(`$End${name}`);
      if (end !== `$End${name}`)
        scanner.refuse(`${quoted(end)} is more than the count of $${name} states`);
      hasElements ||= name === 'Elements';
    }
    if (!hasElements) scanner.refuse('the file is cut short: it has no $Elements');
    return {
      points: Float64Array.from(this.points),
      cellStart: Int32Array.from(this.cellStart),
      cellPoints: Int32Array.from(this.cellPoints),
      boundaries: [...this.edgesOfGroup].map(([group, edges]) => ({
        name: this.curveNames.get(group) ?? String(group),
        edges: Int32Array.from(edges),
      })),
    };
  }

  private count(things: string): number {
    return this.scanner.checkCount(this.scanner.index(`the count of ${things}`), things);
  }

  private skipNumbers(count: number): void {
    for (let k = 0; k < count; k++) this.scanner.real('a number');
  }

  private readFormat(): void {
    const { scanner } = this;
    const version = scanner.real('a version');
    if (scanner.index('the file type') !== 0)
      scanner.refuse('this is a binary Gmsh mesh; save it as text');
    this.isVersion4 = version === 4.1;
    if (!this.isVersion4 && Math.floor(version) !== 2)
      scanner.refuse(`Gmsh format ${version} is not read; save it as 2.2 or 4.1`);
    scanner.skipLine();
  }

  private readNames(): void {
    for (let left = this.count('names'); left > 0; left--) {
      const [dimension, group] = [this.scanner.index('a dimension'), this.scanner.index('a tag')];
      const name = this.scanner.restOfLine().replace(/^"(.*)"$/, '$1');
      if (dimension === 1) this.curveNames.set(group, name);
    }
  }

  private readEntities(): void {
    const { scanner } = this;
    const counts = [0, 1, 2, 3].map(() => this.count('entities'));
    counts.forEach((count, dimension) => {
      for (let k = 0; k < count; k++) {
        const tag = scanner.index('a tag');
        this.skipNumbers(dimension === 0 ? 3 : 6);
        const isGrouped = scanner.index('a count of tags') > 0;
        if (dimension === 1 && isGrouped)
          this.groupOfCurve.set(tag, Math.abs(scanner.real('a tag')));
        scanner.skipLine();
      }
    });
  }

  private readNode(tag: number): void {
    const { scanner, points } = this;
    const [x, y, z] = [
      scanner.real('a coordinate'),
      scanner.real('a coordinate'),
      scanner.real('a coordinate'),
    ];
    if (Math.abs(z - (this.plane ??= z)) > 1e-9 * (1 + Math.abs(x) + Math.abs(y))) {
      scanner.refuse('z varies, so this is a 3D mesh; Fanno takes meshes in the x–y plane');
    }
    if (this.pointOfTag.has(tag)) scanner.refuse(`node ${tag} is given twice`);
    this.pointOfTag.set(tag, points.length / 2);
    points.push(x, y);
    scanner.skipLine();
  }

  private readNodeRows(): void {
    const count = this.count('nodes');
    const wanted = `the tag of one of the ${counted(count)} nodes stated`;
    for (let k = 0; k < count; k++) this.readNode(this.scanner.index(wanted));
  }

  /** Calls `readBlock` for each, and checks the total that the section's first line states. */
  private readBlocks(
    things: string,
    readBlock: (entity: number, kind: number, count: number) => void,
  ): void {
    const { scanner } = this;
    const blocks = this.count('blocks');
    const total = this.count(things);
    let found = 0;
    scanner.skipLine();
    for (let block = 0; block < blocks; block++) {
      const [, entity, kind] = ['a dimension', 'a tag', 'a type'].map((wanted) =>
        scanner.index(`${wanted} of a block of ${things}`),
      );
      const count = this.count(things);
      readBlock(entity, kind, count);
      found += count;
    }
    if (found !== total)
      scanner.refuse(`${counted(total)} ${things} are stated, but there are ${counted(found)}`);
  }

  private readNodeBlocks(): void {
    this.readBlocks('nodes', (_entity, _isParametric, count) => {
      const tags = Array.from({ length: count }, () => this.scanner.index('a node tag'));
      for (const tag of tags) this.readNode(tag);
    });
  }

  private readElement(type: number, group: number): void {
    const { scanner, cellStart, cellPoints, edgesOfGroup } = this;
    const corners = CORNERS[type];
    if (SOLIDS.includes(type)) scanner.refuse('this is a 3D mesh; Fanno is 2D');
    if (!corners)
      return scanner.refuse(`element type ${type} is of higher order; mesh with order 1`);
    if (type === LINE && !edgesOfGroup.has(group)) edgesOfGroup.set(group, []);
    const into = corners > 2 ? cellPoints : type === LINE ? edgesOfGroup.get(group) : undefined;
    for (let corner = 0; corner < corners; corner++) {
      if (scanner.isAtLineEnd) scanner.refuse(`the row is cut short: it needs ${corners} nodes`);
      const tag = scanner.index('a node tag');
      const point = this.pointOfTag.get(tag) ?? scanner.refuse(`there is no node ${tag}`);
      into?.push(point);
    }
    if (corners > 2 && cellStart.push(cellPoints.length) > LIMITS.cells + 1) {
      scanner.refuse(`the cells are over the limit of ${counted(LIMITS.cells)}`);
    }
  }

  private readElementRows(): void {
    const { scanner } = this;
    const count = this.count('elements');
    const wanted = `the tag of one of the ${counted(count)} elements stated`;
    for (let k = 0; k < count; k++) {
      scanner.index(wanted);
      const type = scanner.index('an element type');
      const [group = 0, entity = 0] = Array.from(
        { length: scanner.checkCount(scanner.index('a count'), 'tags', 1000) },
        () => scanner.real('a tag'),
      );
      this.readElement(type, group || entity);
    }
  }

  private readElementBlocks(): void {
    this.readBlocks('elements', (entity, type, count) => {
      // Where there are groups, a curve in none has no name: its own tag could be taken for a group's.
      const group = this.groupOfCurve.get(entity) ?? (this.groupOfCurve.size > 0 ? 0 : entity);
      for (let k = 0; k < count; k++) {
        this.scanner.index('an element tag');
        this.readElement(type, group);
      }
    });
  }
}

export function readGmsh(scanner: Scanner): Grid {
  return new GmshReader(scanner).read();
}

/** Format 2.2, which every program that reads Gmsh files knows. */
export function writeGmsh(grid: Grid): string {
  const { points, cellStart, cellPoints, boundaries } = grid;
  const fluid = boundaries.length + 1;
  const elements: string[] = [];
  const add = (type: number, group: number, corners: Int32Array) =>
    elements.push(
      `${elements.length + 1} ${type} 2 ${group} ${group} ${corners.map((point) => point + 1).join(' ')}`,
    );
  boundaries.forEach(({ edges }, index) => {
    for (let k = 0; k < edges.length; k += 2) add(LINE, index + 1, edges.subarray(k, k + 2));
  });
  for (let cell = 0; cell < cellCountOf(grid); cell++) {
    const corners = cellPoints.subarray(cellStart[cell], cellStart[cell + 1]);
    add(corners.length === 3 ? TRIANGLE : QUADRILATERAL, fluid, corners);
  }
  const names = [
    ...boundaries.map(({ name }, k) => `1 ${k + 1} "${name.replaceAll('"', "'")}"`),
    `2 ${fluid} "fluid"`,
  ];
  const nodes = Array.from(
    { length: points.length / 2 },
    (_, k) => `${k + 1} ${points[2 * k]} ${points[2 * k + 1]} 0`,
  );
  const section = (name: string, rows: string[]) =>
    `$${name}\n${rows.length}\n${rows.join('\n')}\n$End${name}\n`;
  return `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n${section('PhysicalNames', names)}${section('Nodes', nodes)}${section('Elements', elements)}`;
}
