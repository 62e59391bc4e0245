import { expect, test } from 'vitest';
import { readWall } from '../../src-workers/formats/wall';

const read = (text) => readWall(Buffer.from(text), 'wall.csv').points;

test.each([
  ['plain', '0 1\n0.5 0.25\n2 1\n'],
  ['from a spreadsheet', '\ufeffNozzle 3\r\n\r\nx;y\r\n0;1\r\n0,5;0,25\r\n\r\n2;1\r\n'],
  ['backward', 'x,y\n2,1\n0.5,0.25\n0,1\n'],
  ['with its columns swapped', 'y,x\n1,0\n0.25,0.5\n1,2\n'],
  ['in millimetres', 'x (mm),r (mm)\n0,1000\n500,250\n2000,1000\n'],
  ['with units in its names', 'x_cm,area_cm2\n0,10000\n50,2500\n200,10000\n'],
  ['with a count', '3\n0 1\n0.5 0.25\n2 1\n'],
  ['with numbered rows', ',x,y\n0,0,1\n1,0.5,0.25\n2,2,1\n'],
  ['with a z of 0', '0 1 0\n0.5 0.25 0\n2 1 0\n'],
  ['with a point twice', '0 1\n0.5 0.25\n0.5 0.25\n2 1\n'],
])('a wall reads the same %s', (_, text) => {
  expect(read(text).flat()).toEqual(
    [0, 1, 0.5, 0.25, 2, 1].map((value) => expect.closeTo(value, 12)),
  );
});

test.each([
  ['x y\n', /no rows of numbers/],
  ['x,y\nNaN,1\n1,1\n2,1\n', /the first row, "NaN,1", cannot be read/],
  ['0 1\n', /from 2 to 20,000 points, not 1/],
  ['0 1\n2 1\n1 1\n3 1\n', /line 3: x must keep running one way/],
  ['0 1 5\n0.5 1 6\n', /line 1: a point needs two numbers, and this row has 3/],
  ['lower\n0 0\n1 0\nupper wall\n0 1\n1 1\n', /line 5: a second table/],
  ['x (mm),y\n0,1\n1,1\n', /gives mm for only one column/],
])('the wall %j is refused with its cause', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
