// Electron's main process: one window, its menu and its dialogs. All else is in the backend.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import {
  app,
  BrowserWindow,
  dialog,
  ipcMain,
  session,
  type IpcMainEvent,
  type IpcMainInvokeEvent,
} from 'electron';
import type { FileRequest, ShellBridge, ShellMessage } from '../../src-common/shell-bridge';
import { builtPath } from '../installation';
import { startBackend, type BackendProcess } from './backend-process';
import { CHANNELS } from './channels';
import { installMenu } from './menu';

let window: BrowserWindow | undefined;
let backend: BackendProcess | undefined;
let activeRuns = 0;
/** A file that the system asked for before the page could hear of it. */
let waitingFile: string | undefined;
let isPageListening = false;

function tell(message: ShellMessage): void {
  if (isPageListening) window?.webContents.send(CHANNELS.message, message);
  else if ('open' in message) waitingFile = message.open;
}

function projectIn(argv: string[], folder: string): string | undefined {
  const file = argv.findLast((argument) => /\.fanno$/i.test(argument));
  return file && resolve(folder, file);
}

async function chooseFile(
  parent: BrowserWindow,
  { title, create, extension }: FileRequest,
): Promise<string | undefined> {
  const filters = extension ? [{ name: 'Fanno project', extensions: [extension] }] : [];
  if (!create)
    return (
      await dialog.showOpenDialog(parent, { title, filters, properties: ['openFile'] })
    ).filePaths.at(0);
  const { canceled, filePath } = await dialog.showSaveDialog(parent, {
    title,
    filters,
    properties: ['createDirectory'],
  });
  if (canceled) return undefined;
  return extension && !filePath.toLowerCase().endsWith(`.${extension}`)
    ? `${filePath}.${extension}`
    : filePath;
}

function answerPage(page: BrowserWindow, origin: string): void {
  const isOurs = ({ senderFrame }: IpcMainEvent | IpcMainInvokeEvent) =>
    senderFrame?.origin === origin;
  ipcMain.handle(CHANNELS.chooseFile, (event, request: FileRequest) =>
    isOurs(event) ? chooseFile(page, request) : undefined,
  );
  ipcMain.on(CHANNELS.report, (event, state: Parameters<ShellBridge['report']>[0]) => {
    if (!isOurs(event)) return;
    activeRuns = state.activeRuns;
    if (!state.isDefault) app.addRecentDocument(state.projectPath);
  });
  ipcMain.on(CHANNELS.listening, (event) => {
    isPageListening ||= isOurs(event);
    if (isPageListening && waitingFile) tell({ open: waitingFile });
    waitingFile = undefined;
  });
}

function mayClose(page: BrowserWindow): boolean {
  if (activeRuns === 0) return true;
  const answer = dialog.showMessageBoxSync(page, {
    type: 'warning',
    message: activeRuns === 1 ? 'A run is still going.' : `${activeRuns} runs are still going.`,
    detail:
      'If you quit, each is stopped and kept as far as it has come, and can be resumed later.',
    buttons: ['Keep running', 'Stop and quit'],
    defaultId: 0,
    cancelId: 0,
  });
  return answer === 1;
}

async function openWindow(): Promise<void> {
  const project = waitingFile ?? projectIn(process.argv, process.cwd());
  waitingFile = undefined;
  backend = await startBackend(project);
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, answer) =>
    answer(false),
  );
  session.defaultSession.setPermissionCheckHandler(() => false);

  const page = (window = new BrowserWindow({
    name: 'main',
    windowStatePersistence: true,
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 640,
    show: false,
    webPreferences: {
      preload: builtPath('node', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  }));
  page.webContents.on('will-navigate', (event) => event.preventDefault());
  page.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  page.once('ready-to-show', () => page.show());
  page.on('close', (event) => mayClose(page) || event.preventDefault());
  page.on('closed', () => (window = undefined));
  answerPage(page, new URL(backend.url).origin);
  installMenu(tell);
  await page.loadURL(backend.url);
}

/** An AppImage installs nothing, so it is its own command: `Fanno.AppImage run case.json`. */
function runAsCommand(): never {
  const args = [builtPath('node', 'fanno.js'), ...process.argv.slice(1)];
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  process.exit(spawnSync(process.execPath, args, { stdio: 'inherit', env }).status ?? 1);
}

if (app.isPackaged && /^[a-z]+$/.test(process.argv.at(1) ?? '')) runAsCommand();

if (app.requestSingleInstanceLock()) {
  app.on('open-file', (event, path) => {
    event.preventDefault();
    tell({ open: path });
  });
  app.on('second-instance', (_event, argv, folder) => {
    const project = projectIn(argv, folder);
    if (project) tell({ open: project });
    if (window?.isMinimized()) window.restore();
    window?.focus();
  });
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', (event) => {
    // The backend first stores what is running.
    if (!backend) return;
    event.preventDefault();
    void backend.close().finally(() => app.exit());
  });
  // Not awaited at the top level: Electron is not ready until this module has finished loading.
  app
    .whenReady()
    .then(openWindow)
    .catch((error: Error) => {
      dialog.showErrorBox('Fanno cannot start', error.message);
      app.exit(2);
    });
} else {
  app.quit();
}
