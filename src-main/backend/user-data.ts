// The default project and the list of recent ones, in the user's data folder.
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import envPaths from 'env-paths';
import * as z from 'zod';
import type { ProjectInfo } from '../../src-common/records';
import { writeOutput } from '../files';

const MOST_RECENTS = 10;

export function dataFolder(): string {
  return process.env.FANNO_DATA ?? envPaths('fanno', { suffix: '' }).data;
}

export function defaultProjectPath(): string {
  return join(dataFolder(), 'default.fanno');
}

export function projectInfoOf(path: string): ProjectInfo {
  const isDefault = path === defaultProjectPath();
  return { path, name: isDefault ? 'Default project' : basename(path), isDefault };
}

export function recentProjects(): string[] {
  try {
    const paths = z
      .array(z.string())
      .parse(JSON.parse(readFileSync(join(dataFolder(), 'recents.json'), 'utf8')));
    return paths.filter((path) => existsSync(path));
  } catch {
    return [];
  }
}

export function rememberProject(path: string): void {
  if (path === defaultProjectPath()) return;
  const paths = [path, ...recentProjects().filter((other) => other !== path)].slice(
    0,
    MOST_RECENTS,
  );
  try {
    writeOutput(join(dataFolder(), 'recents.json'), JSON.stringify(paths));
  } catch {
    // The list is a convenience; a read-only home must not keep a project from opening.
  }
}
