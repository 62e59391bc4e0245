import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { ShellBridge, ShellMessage } from '../../src-common/shell-bridge';
import { CHANNELS } from './channels';

const bridge: ShellBridge = {
  chooseFile: (request) =>
    ipcRenderer.invoke(CHANNELS.chooseFile, request) as Promise<string | undefined>,
  pathOf: (file) => webUtils.getPathForFile(file as File),
  report: (state) => ipcRenderer.send(CHANNELS.report, state),
  listen(listener) {
    // The page gets the message alone, never the event, through which it could reach `ipcRenderer`.
    ipcRenderer.on(CHANNELS.message, (_event, message: ShellMessage) => listener(message));
    ipcRenderer.send(CHANNELS.listening);
  },
};

contextBridge.exposeInMainWorld('fannoShell', bridge);
