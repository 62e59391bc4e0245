import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cellShapesOf } from '../../src-common/grid';
import { InputError } from '../../src-common/input-error';
import { readAirfoil } from '../../src-workers/formats/airfoil';
import { readMeasurements } from '../../src-workers/formats/measurements';
import { readMesh, writeMesh } from '../../src-workers/formats/mesh';
import { qualityOf } from '../../src-workers/mesh/quality';
import { seligText } from '../support/sections.js';
import { preview } from '../support/solve.js';

const ring = preview({ geometry: { naca: '2412' }, mesh: { cells: [16, 4] } }).scene.grid;
const channel = preview({ geometry: { kind: 'bump' }, mesh: { cells: [8, 4] } }).scene.grid;
const read = (content, map) => readMesh(Buffer.from(content), 'grid', map && Buffer.from(map));
const countsOf = (content, map) => qualityOf(read(content, map).grid).boundaries;

// A square and a triangle beside it; the triangle is listed clockwise.
const SU2 = `% Two cells
NDIME= 2
NPOIN= 5
0 0\n1 0\n1 1\n0 1\n2 0.5
NELEM= 2
9 0 1 2 3\n5 1 2 4
NMARK= 1
MARKER_TAG= in
MARKER_ELEMS= 1
3 0 3
`;

const GMSH_4 = `$MeshFormat\n4.1 0 8\n$EndMeshFormat
$PhysicalNames\n1\n1 7 "in"\n$EndPhysicalNames
$Entities\n0 1 1 0\n4 0 0 0 0 1 0 1 7 0\n1 0 0 0 2 1 0 0 0\n$EndEntities
$Nodes\n1 5 10 50\n2 1 0 5\n10\n20\n30\n40\n50\n0 0 0\n1 0 0\n1 1 0\n0 1 0\n2 0.5 0\n$EndNodes
$Elements\n3 3 1 3\n1 4 1 1\n1 10 40\n2 1 3 1\n2 10 20 30 40\n2 1 2 1\n3 20 30 50\n$EndElements
`;

describe('a mesh file', () => {
  test.each(['su2', 'msh', 'p2dfmt'])(
    'written as .%s reads back with the same cells',
    (extension) => {
      for (const grid of [ring, channel]) {
        const text = writeMesh(grid, `mesh.${extension}`);
        for (const content of [text, gzipSync(text), `\uFEFF${text.replaceAll('\n', '\r\n')}`]) {
          const again = read(content).grid;
          expect(cellShapesOf(again)).toEqual(cellShapesOf(grid));
          expect(Object.values(qualityOf(again).boundaries).sort()).toEqual(
            Object.values(qualityOf(grid).boundaries).sort(),
          );
        }
      }
    },
  );

  test.each([SU2, GMSH_4])(
    'number %# has its cells turned and its loose edges named',
    (content) => {
      const { grid, warnings } = read(content);
      expect([...cellShapesOf(grid).area]).toEqual([1, 0.5]);
      expect(qualityOf(grid).boundaries).toEqual({ in: 1, unnamed: 4 });
      expect(warnings).toEqual(['4 boundary edges have no marker; they are named "unnamed".']);
    },
  );

  test('in Plot3D has its seam joined, its blocks joined, and its map obeyed', () => {
    expect(countsOf(writeMesh(ring, 'ring.x'))).toEqual({ wall: 16, farfield: 16 });
    const twoBlocks = '2\n2 2\n2 2\n0 1 0 1 0 0 1 1\n2 1 2 1 0 0 1 1\n';
    expect(Object.values(countsOf(twoBlocks))).toEqual([1, 1, 1, 1, 1, 1]);
    const map =
      "1\n1 2 9 5\n'viscous_solid' 1 1 1 2 3 7\n'symmetry_z' 1 1 1 2 1 3\n'back_pressure' 1 6 1 5 1 2\n";
    expect(countsOf(writeMesh(channel, 'channel.x'), map)).toEqual({
      wall: 4,
      symmetry: 2,
      outlet: 4,
      unnamed: 14,
    });
    expect(() => read(writeMesh(ring, 'ring.x'), map)).toThrow(
      /grid.nmf, line 2: the block's size is not the grid's 17 × 5/,
    );
  });

  test.each([
    [SU2.replace('NDIME= 2', 'NDIME= 3'), /grid, line 2: this is a 3D mesh/],
    [
      SU2.replace('NELEM= 2', 'NELEM= 3'),
      /line 12: "NMARK=" is not the type of one of the 3 cells stated/,
    ],
    [SU2.replace('NELEM= 2', 'NELEM= 1'), /line 11: "5 1 2 4" is a row more than the count/],
    [SU2.replace('NELEM= 2', 'NELEM= 900000000'), /over the limit of 2,000,000/],
    [SU2.replace('5 1 2 4', '5 1 2 9'), /line 11: there is no point 9/],
    [SU2.replace('2 0.5', '0.5 0.5'), /folded or overlap at x = 1/],
    [SU2.replace('2 0.5', '2 0,5'), /line 8: "0,5" is not a coordinate/],
    [SU2.replace('3 0 3', '3 0 2'), /marker "in" has an edge of no cell/],
    [SU2.slice(0, SU2.indexOf('NMARK')), /cut short/],
    [GMSH_4.replace('4.1 0', '4.1 1'), /line 2: this is a binary Gmsh mesh/],
    [GMSH_4.replace('2 0.5 0', '2 0.5 1'), /3D mesh/],
    [GMSH_4.replace('1 5 10 50', '1 6 10 50'), /6 nodes are stated, but there are 5/],
    ['1\n2 2 2\n0 0 0', /3D grid of 2 × 2 × 2/],
    ['1\n2 2\n0 1 0 1\n0 0 1', /cut short/],
    ['1\n2 2\n0 1 0 1\n0 0 1 1 5', /more numbers than the 4 points/],
    [gzipSync(SU2).subarray(0, 40), /damaged or cut short/],
    [Buffer.from([4, 0, 0, 0, 1, 0, 0, 0, 4, 0, 0, 0]), /binary file/],
    [seligText(), /not a text mesh/],
  ])('number %# is refused with its cause', (content, cause) =>
    expect(() => read(content)).toThrow(cause),
  );
});

const edits = fc.array(
  fc.record({
    at: fc.nat(),
    removed: fc.constantFrom(0, 1, 1, 3, 40, 5000),
    added: fc.constantFrom(
      '',
      '',
      ' ',
      '\n',
      '-',
      '.',
      ',',
      '0',
      '7',
      '999999999',
      'e99',
      'x',
      '\0',
      '$End',
      '1e308',
      '"',
    ),
  }),
  { minLength: 1, maxLength: 4 },
);

test.each([
  ['SU2', writeMesh(channel, 'a.su2'), readMesh],
  ['Gmsh 2.2', writeMesh(channel, 'a.msh'), readMesh],
  ['Gmsh 4.1', GMSH_4, readMesh],
  ['Plot3D', writeMesh(ring, 'a.x'), readMesh],
  ['airfoil', seligText({ count: 12 }), readAirfoil],
  [
    'measurements',
    'x,cp\n0.1,-0.5\n0.3,-0.4\n0.6,0.2\n',
    (bytes, name) => readMeasurements(bytes, name, 'cp'),
  ],
])('the %s reader gives a sound result or a refusal for any damaged file', (_, valid, reader) => {
  const property = fc.property(edits, (changes) => {
    const text = changes.reduce(
      (old, { at, removed, added }) =>
        old.slice(0, at % (old.length + 1)) + added + old.slice((at % (old.length + 1)) + removed),
      valid,
    );
    let result;
    try {
      result = reader(Buffer.from(text), 'damaged');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).toMatch(/^damaged/);
      return;
    }
    const { grid, outline, series } = result;
    const numbers = grid
      ? [...cellShapesOf(grid).area]
      : (outline?.flatMap(({ x, y }) => [x, y]) ?? series.flatMap(({ values }) => values));
    expect(numbers.every(Number.isFinite)).toBe(true);
    if (grid) expect(Math.min(...numbers)).toBeGreaterThan(0);
  });
  fc.assert(property, { seed: 3, numRuns: 1500 });
});
