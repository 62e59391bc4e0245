// What every residual needs of one level's mesh, in the records of its equation set.
import type { BoundaryKind } from '../../../src-common/case/boundaries';
import type { MeshLevel } from '../../mesh/multilevel/level';
import type { Address } from '../../runtime/kernels';
import type { Runtime } from '../../runtime/runtime';
import type { ProblemRecords } from './problem-records';

/** 1 for each boundary of this kind, and 0 for the rest. */
export function marked(kinds: BoundaryKind[], kind: BoundaryKind): Int32Array {
  return Int32Array.from(kinds, (one) => Number(one === kind));
}

export class FaceRecords {
  /** Named as in the kernels' `Discretisation`. */
  readonly fields;
  /** For each boundary face here, where walls come first, its number in the mesh. */
  readonly boundaryOrder: Int32Array;
  readonly perimeter: Float64Array;

  constructor(runtime: Runtime, level: MeshLevel, problem: ProblemRecords) {
    const { mesh: kernels, arena } = runtime;
    const { cellCount, outer, stencils } = level;
    const isWall = marked(problem.kinds, 'wall');
    const wallsFirst = kernels.placesByKey(
      outer.boundary.map((boundary) => 1 - isWall[boundary]),
      2,
    );
    this.boundaryOrder = wallsFirst.items;
    this.perimeter = arena.newReals(cellCount);
    this.fields = {
      cellCount,
      faceCount: level.faces.count,
      boundaryFaceCount: outer.count,
      wallFaceCount: wallsFirst.start[1],
      faces: runtime.records('Face', level.faces.count),
      boundaryFaces: runtime.records('BoundaryFace', outer.count, {
        condition: wallsFirst.items.map((face) => problem.conditions[face]),
      }),
      boundaryCentres: runtime.records('Vector', outer.count),
      volume: level.volume,
      sides: level.outline.hasSides ? runtime.records('Sides', cellCount) : 0,
      steppedPerimeter: arena.newReals(cellCount),
      cellValues: runtime.allocate(8 * cellCount * (runtime.kernels.CELL_VALUES.value as number)),
      stencilStart: stencils.start,
      neighbourEnd: arena.newIndices(cellCount),
      stencilCell: stencils.items,
      stencilWeight: runtime.records('Vector', stencils.items.length),
      stencilOffset: runtime.records('Offset', stencils.items.length),
    };
    kernels.run('findNeighbourEnds', level.at, stencils.at, this.fields.neighbourEnd);
    this.keepFaces(runtime, level, problem);
    if (this.fields.sides) keepSides(runtime, level, this.fields.sides);
  }

  private keepFaces(runtime: Runtime, level: MeshLevel, problem: ProblemRecords): void {
    const { mesh: kernels } = runtime;
    const { fields, boundaryOrder, perimeter } = this;
    const isOpen = marked(problem.kinds, 'open');
    const stencil = kernels.record('Stencil', {
      count: level.cellCount,
      start: fields.stencilStart,
      items: fields.stencilCell,
      weight: fields.stencilWeight,
      offset: fields.stencilOffset,
    });
    const rule = kernels.record('Reconstruction', {
      stencil,
      kappa: runtime.kernels.KAPPA.value as number,
      fading: level.fading,
    });
    const face = runtime.fieldsIn('Face', fields.faces);
    const inner = kernels.record('FaceFields', {
      normal: face('x'),
      area: face('area'),
      share: face('share'),
      leftOffset: face('leftOffsetX'),
      rightOffset: face('rightOffsetX'),
      left: face('left'),
      right: face('right'),
    });
    const boundaryFace = runtime.fieldsIn('BoundaryFace', fields.boundaryFaces);
    const outer = kernels.record('BoundaryFields', {
      normal: boundaryFace('x'),
      area: boundaryFace('area'),
      offset: boundaryFace('offsetX'),
      cell: boundaryFace('cell'),
      centre: fields.boundaryCentres,
    });
    level.keep(() => {
      kernels.run('weighStencils', level.at, isOpen, stencil);
      kernels.run('setFaces', level.at, rule, inner);
      kernels.run('setBoundaryFaces', level.at, rule, boundaryOrder, isOpen, outer);
      kernels.run('setPerimeters', level.at, perimeter, fields.steppedPerimeter);
    });
  }
}

function keepSides(runtime: Runtime, level: MeshLevel, sides: Address): void {
  const [vector, wedge] = ['x', 'wedge'].map(runtime.fieldsIn('Sides', sides));
  level.keep(() => runtime.mesh.run('setSides', level.at, vector, wedge));
}
