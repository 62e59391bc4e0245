import { describe, expect, test } from 'vitest';
import { readAirfoil, writeSelig } from '../../src-workers/formats/airfoil';
import { readMeasurements } from '../../src-workers/formats/measurements';
import { loopOf, rowsOf, seligText, surfaces } from '../support/sections.js';

const { upper, lower } = surfaces();
const loop = loopOf({ upper, lower });
const selig = seligText();
const lednicer = `Test section\n 31. 31.\n\n${rowsOf(upper)}\n\n${rowsOf(lower)}\n`;
const read = (content) => readAirfoil(Buffer.from(content), 'wing.dat');
const commas = (text) => text.replaceAll('.', ',');
const scaled = (factor) => loop.map((point) => point.map((value) => factor * value));
const withLine = (text, line, row) =>
  text
    .split('\n')
    .toSpliced(line - 1, 1, row)
    .join('\n');

describe('an airfoil file', () => {
  test.each(
    Object.entries({
      Selig: selig,
      Lednicer: lednicer,
      'Lednicer without counts': `${rowsOf(upper)}\n${rowsOf(lower)}`,
      'two surfaces from the tail': `Upper\n${rowsOf(upper.toReversed())}\nLower\n${rowsOf(lower.toReversed())}`,
      'a loop from the nose': rowsOf([...upper, ...lower.toReversed()]),
      clockwise: rowsOf(loop.toReversed()),
      MSES: `Name\n-2 3 -2.5 3.5\n${rowsOf(loop)}`,
      AeroDyn: `62 NumCoords ! count\n! reference\n0.25 0\n! shape\n${rowsOf(loop)}`,
      'a count line': `Name\n61\n${rowsOf(loop)}`,
      'a name of digits': `2412\n${rowsOf(loop)}`,
      commas: `x,y\n${rowsOf(loop, ',')}`,
      'semicolons and decimal commas': `Wing;\nx;y\n${commas(rowsOf(loop, ';'))}\n;\n;`,
      'spaces and decimal commas': commas(rowsOf(loop)),
      'quoted decimal commas': commas(rowsOf(loop, '"|"'))
        .replaceAll('|', ',')
        .replace(/^|$/gm, '"'),
      tabs: `X (mm)\tY (mm)\n${rowsOf(scaled(250), '\t')}`,
      'an index and a z column': `n,x,y,z\n${loop.map(([x, y], k) => [k + 1, x, y, 0]).join('\n')}`,
      'y before x': `y,x\n${loop.map(([x, y]) => [y, x]).join('\n')}`,
      'per cent': rowsOf(scaled(100)),
      'Fortran exponents': loop
        .map((point) => point.map((value) => value.toExponential(6).replace('e', 'D')).join(' '))
        .join('\n'),
      'CRLF and blank rows': selig.replaceAll('\n', '\r\n\r\n'),
      'old Mac line ends': selig.replaceAll('\n', '\r'),
      'UTF-16': Buffer.from(`\uFEFF${selig}`, 'utf16le'),
      'Latin-1 and Ctrl-Z': Buffer.from(`Flügel ${selig}\x1a1 2 3`, 'latin1'),
      'notes after it': `${selig}\nTested at 3 speeds in 1985.\n`,
    }),
  )('reads as the same section in the form: %s', (_, content) => {
    const { points, thickness, camber, trailingEdgeGap, outline } = read(content);
    expect(points).toBe(61);
    expect(thickness).toBeCloseTo(0.12, 3);
    expect(camber).toBeCloseTo(0.02, 4);
    expect(trailingEdgeGap).toBeCloseTo(0.00252, 5);
    outline.forEach(({ x, y }, k) =>
      expect(Math.hypot(x - loop[k][0], y - loop[k][1])).toBeLessThan(2e-6),
    );
  });

  test.each([
    [withLine(selig, 12, '0.75 0.0x3'), /wing.dat, line 12: the row "0.75 0.0x3" cannot be read/],
    [withLine(selig, 12, '0.75'), /line 12/],
    [withLine(selig, 12, '#DIV/0! 0.04'), /line 12: .* error value/],
    [withLine(selig, 12, '0,75 0,04'), /line 12: a comma in a number is ambiguous/],
    [withLine(selig, 12, '75 0.04'), /line 12: x = 75 lies far off/],
    [withLine(selig, 12, '0.75 -0.04'), /line 12: the outline crosses itself near x\/c = 0.75/],
    [selig.split('\n').slice(0, 52).join('\n'), /does not close/],
    [selig.split('\n').slice(0, 32).join('\n'), /does not close/],
    [
      lednicer.split('\n').slice(0, -4).join('\n'),
      /line 2: the counts 31 and 31 do not match the 59 rows/,
    ],
    [`${selig}Flap\n${rowsOf(loop)}`, /more than one outline/],
    [`${selig}999.0 999.0\n${rowsOf(loop)}`, /several elements/],
    [`${selig}${rowsOf(loop)}`, /do not go round one outline/],
    ['alpha CL CD\n0 0 0.01\n1 0.1 0.02\n2 0.2 0.04\n5 0.5 0.09', /not an airfoil/],
    ['\x89PNG\r\n\0\0\0', /binary file/],
    ['', /no table/],
  ])('number %# is refused with its cause', (content, cause) =>
    expect(() => read(content)).toThrow(cause),
  );

  test.each([
    [`${selig}10000 0`, /line 63 has x = 10000/],
    [lednicer.replace('31. 31.', '30. 32.'), /counts at line 2 are wrong/],
    [withLine(selig, 17, '0.5 0.11'), /kink at line 17/],
    [rowsOf(scaled(250)), /scaled to a chord of 1/],
  ])('number %# reports its repair', (content, notice) =>
    expect(read(content).warnings.join()).toMatch(notice),
  );

  test('is written so that it reads back', () => {
    const { outline } = read(selig);
    expect(read(writeSelig(outline, '12 34\n5')).outline).toEqual(outline);
  });
});

describe('a table of measurements', () => {
  const readTable = (text) => readMeasurements(Buffer.from(text), 'tunnel.csv', 'cp');

  test.each([
    '0.1 -0.5\n0.6 0.25',
    'x/c;Cp\n0,1;-0,5\n0,6;0,25',
    '#  x  y  Cp\n0.1 0.04 -0.5\n0.6 0.05 0.25',
    'surface,x_c,cp\nupper,0.1,-0.5\nlower,0.6,0.25',
    'x (%),-Cp\n10,0.5\n60,-0.25',
    'Cp,x\n-0.5,0.1\n0.25,0.6',
  ])('%j gives its values', (text) => {
    expect(readTable(text).series).toEqual([
      { name: 'tunnel', quantity: 'cp', x: [0.1, 0.6], values: [-0.5, 0.25] },
    ]);
  });

  test('gives a series for each zone, and the quantity that it names', () => {
    const { series } = readTable(
      'variables="x","Mach"\nzone, t="low"\n0 0.3\n1 0.4\nzone, t="high"\n0 0.7\n1 0.8',
    );
    expect(series).toMatchObject([
      { name: 'low', quantity: 'mach', values: [0.3, 0.4] },
      { name: 'high', quantity: 'mach', values: [0.7, 0.8] },
    ]);
  });

  test('is refused where it does not say which column is meant', () => {
    expect(() => readTable('0.1 0.04 -0.5\n0.6 0.05 0.25')).toThrow(/line 1: there are 3 columns/);
  });
});

test('negatives that a spreadsheet put in brackets are refused, not read as positive', () => {
  const text = '1,0\n0.5,0.06\n0,0\n0.5,(0.02)\n1,0\n';
  expect(() => readAirfoil(Buffer.from(text), 'a.csv')).toThrow(/line 4: a number in brackets/);
});

test('a spoilt first row of measurements is refused, not taken for a title', () => {
  const bytes = Buffer.from('x,cp\n0.1,0.5-\n0.3,-0.4\n0.6,0.2\n');
  expect(() => readMeasurements(bytes, 'a.csv', 'cp')).toThrow(/first row, "0.1,0.5-"/);
});
