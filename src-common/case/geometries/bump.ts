import { bumpFlow } from '../flows';
import { number } from '../inputs';
import type { GeometryDescription } from './description';

const ALONG_CHANNEL = { unit: 'm', min: 0.2, max: 2.8 } as const;

const inputs = {
  thickness: number({
    label: 'Thickness',
    help: 'The height of the circular arc over its chord.',
    min: 0,
    max: 0.3,
    default: 0.1,
    slider: [0, 0.25, 0.001],
  }),
  start: number({
    label: 'Starts at',
    help: 'Where the bump begins, in a channel 3 long and 1 high.',
    ...ALONG_CHANNEL,
    default: 1,
  }),
  end: number({ label: 'Ends at', help: 'Where the bump ends.', ...ALONG_CHANNEL, default: 2 }),
};

export const bump = {
  title: 'Bump in a channel',
  inputs,
  flow: () => ({ shape: bumpFlow }),
  meshed: true,
  gathers: true,
} satisfies GeometryDescription;
