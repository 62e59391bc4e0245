import { Menu, type MenuItemConstructorOptions } from 'electron';
import { COMMANDS, type CommandName, type ShellMessage } from '../../src-common/shell-bridge';

export function installMenu(tell: (message: ShellMessage) => void): void {
  // The page hears the keys itself, as it must in a browser; the menu only shows them.
  const item = (command: CommandName): MenuItemConstructorOptions => ({
    label: COMMANDS[command].label,
    accelerator: COMMANDS[command].keys.replace('Mod', 'CommandOrControl'),
    registerAccelerator: false,
    click: () => tell({ command }),
  });
  const rule: MenuItemConstructorOptions = { type: 'separator' };
  const roles = (...names: MenuItemConstructorOptions['role'][]) => names.map((role) => ({ role }));
  const isMac = process.platform === 'darwin';
  const recents: MenuItemConstructorOptions[] = isMac
    ? [{ role: 'recentDocuments', submenu: roles('clearRecentDocuments') }]
    : [];

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(isMac ? roles('appMenu') : []),
      {
        label: '&File',
        submenu: [
          item('newProject'),
          item('openProject'),
          ...recents,
          item('closeProject'),
          rule,
          item('importFile'),
          rule,
          ...roles(isMac ? 'close' : 'quit'),
        ],
      },
      {
        label: '&Edit',
        submenu: [item('undo'), item('redo'), rule, ...roles('cut', 'copy', 'paste', 'selectAll')],
      },
      {
        label: '&View',
        submenu: [
          item('showStart'),
          item('showSetup'),
          item('showResults'),
          item('showCompare'),
          rule,
          ...roles('resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen'),
        ],
      },
      { label: '&Run', submenu: [item('run'), item('stop'), item('live')] },
      { role: 'windowMenu' },
      { role: 'help', submenu: [item('showHelp'), ...roles('about')] },
    ]),
  );
}
