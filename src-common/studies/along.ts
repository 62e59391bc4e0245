// The `along` section of a study: the flow that it is joined to, and the path that it follows there.
import { COORDINATE } from '../case/flows';
import { group, optionalNumber, optionalText, readText } from '../case/inputs';
import { optionalPoints } from '../case/tables';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import type { Along, AlongDescription, InputProblem, PathChoice } from './description';

/** The states that a parcel of the fluid passes through, in order of time. */
export interface Track {
  /** In seconds, from 0. */
  time: number[];
  x: number[];
  /** A duct or a tube has none. */
  y?: number[];
  fields: Record<string, number[]>;
}

const LONGEST_REMARK = 2000;

function remark(label: string, help: string) {
  return optionalText({ label, help, hidden: true }, (value) => readText(value, LONGEST_REMARK));
}

function place(label: string, help: string, placeholder: string, advanced = false) {
  return optionalNumber({ label, help, placeholder, advanced, ...COORDINATE });
}

function trackInput({ reads }: AlongDescription) {
  const tables = ['x', 'y', ...reads].map((name) => {
    const table = optionalPoints({
      label: name,
      help: 'Rows of time and value.',
      columns: [{ label: 't', unit: 's', min: 0 }, { label: name }],
      hidden: true,
    });
    return [name, table] as const;
  });
  return group(
    {
      label: 'Traced path',
      help: 'Filled in by the run, so that it can be repeated without its flow.',
      hidden: true,
    },
    {
      tracedFor: remark('Traced for', 'If the other keys no longer match this, it is traced anew.'),
      origin: remark('Origin', 'The flow and the path, in words.'),
      warning: remark('Warning', 'Why that flow may not suit the study.'),
      tables: group({ label: 'Tables', help: '', hidden: true }, Object.fromEntries(tables)),
    },
  );
}

export function alongInput(along: AlongDescription) {
  const through =
    'The streamline passes through this point. In an unsteady run, a parcel starts there.';
  return group(
    { label: 'Along a flow', help: along.summary },
    {
      run: optionalNumber({
        label: 'Flow run',
        help: 'The number of a flow run in this project.',
        integer: true,
        min: 1,
        placeholder: 'the example',
        replaces: 'example',
      }),
      example: optionalText(
        {
          label: 'Flow example',
          help: 'In place of a stored run: an example, which is solved first.',
          replaces: 'run',
          hidden: true,
        },
        (value) => readText(value, LIMITS.nameLength),
      ),
      x: place('Through x', through, 'the middle'),
      y: place('Through y', through, 'the middle'),
      from: place('From x', 'The path is cut short here.', 'the left of the view', true),
      to: place('To x', 'The path is cut short here.', 'the right of the view', true),
      track: trackInput(along),
    },
  );
}

export function requestOf({ run, example, x, y, from, to }: Along): string {
  const given = Object.entries({ run, example, x, y, from, to });
  return given.flatMap(([key, value]) => (value === undefined ? [] : `${key} ${value}`)).join(', ');
}

/** True if it holds the path that its other keys ask for, and so needs no flow. */
export function isTraced(along: Along): boolean {
  return along.track?.tracedFor === requestOf(along);
}

function spanProblem({ from = -Infinity, to = Infinity }: PathChoice) {
  return from < to ? undefined : { path: 'to', predicate: `must be above along.from, ${from} m.` };
}

export function alongProblem(along: Along, { reads }: AlongDescription): InputProblem | undefined {
  if ((along.run === undefined) === (along.example === undefined)) {
    return { path: 'run', predicate: 'or along.example must name the flow, but not both.' };
  }
  if (!isTraced(along)) return spanProblem(along);
  const tables = along.track?.tables ?? {};
  const timesOf = (name: string) => tables[name]?.map(([time]) => time).join();
  const odd = ['x', ...reads].find((name) => !tables[name] || timesOf(name) !== timesOf('x'));
  if (odd === undefined) return undefined;
  return { path: 'track', predicate: `needs a table of ${odd}, at the times of all the others.` };
}

export function tablesOf({ time, x, y, fields }: Track): Record<string, number[][]> {
  const columns = Object.entries({ x, ...(y && { y }), ...fields });
  return Object.fromEntries(
    columns.map(([name, values]) => [name, values.map((value, k) => [time[k], value])]),
  );
}

export function trackOf(along: Along): Track {
  if (!isTraced(along))
    throw new InputError('along.run names a stored run, so it needs its project.', 'along.run');
  const tables = along.track?.tables ?? {};
  const columns = Object.entries(tables).map(
    ([name, rows = []]) => [name, rows.map(([, value]) => value)] as const,
  );
  const { x, y, ...fields } = Object.fromEntries(columns);
  return { time: (tables.x ?? []).map(([time]) => time), x, y, fields };
}
