import { once } from 'node:events';
import { app, dialog, utilityProcess } from 'electron';
import { unwrap, type Reply } from '../../src-common/input-error';
import { builtPath } from '../installation';

export interface BackendProcess {
  url: string;
  close(): Promise<void>;
}

/** The same server that `fanno serve` runs, in a process of its own so that the window never waits on it. */
export async function startBackend(project?: string): Promise<BackendProcess> {
  const child = utilityProcess.fork(builtPath('node', 'backend.js'), project ? [project] : [], {
    serviceName: 'Fanno backend',
  });
  const exited = once(child, 'exit');
  const ended = exited.then((): never => {
    throw new Error('The backend ended before it was ready.');
  });
  const [reply] = (await Promise.race([once(child, 'message'), ended])) as [Reply<string>];
  const url = unwrap(reply);

  let isClosing = false;
  void exited.then(() => {
    if (isClosing) return;
    dialog.showErrorBox(
      'Fanno has stopped',
      'Its backend ended unexpectedly. Finished runs are safe in the project.',
    );
    app.exit(1);
  });
  return {
    url,
    async close() {
      isClosing = true;
      child.postMessage('close');
      await exited;
    },
  };
}
