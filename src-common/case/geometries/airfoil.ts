import { InputError } from '../../input-error';
import { freeStream } from '../flows';
import { optionalFile, optionalText, readText, shown } from '../inputs';
import type { GeometryDescription } from './description';

function readNaca(value: unknown): string {
  const digits = readText(value, 20).replace(/^\s*naca[\s-]*|\s+$/gi, '');
  if (/^\d{4,5}$/.test(digits)) return digits;
  throw new InputError(`must be 4 or 5 digits in quotes, such as "0012", not ${shown(value)}.`);
}

const inputs = {
  naca: optionalText(
    {
      label: 'NACA section',
      help: 'Four or five digits, such as 2412 or 23012. The trailing edge is closed.',
      replaces: 'file',
    },
    readNaca,
  ),
  file: optionalFile({
    label: 'Coordinate file',
    help: 'The outline, in Selig or Lednicer order. It is scaled to a chord of 1.',
    reads: 'airfoil',
    replaces: 'naca',
  }),
};

export const airfoil = {
  title: 'Airfoil',
  inputs,
  flow: () => ({ shape: freeStream }),
  meshed: true,
  complete: (values) => (values.file === undefined ? { naca: '0012', ...values } : values),
} satisfies GeometryDescription;
