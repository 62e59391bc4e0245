import { COMMANDS, type CommandName } from '../../src-common/shell-bridge';

const IS_MAC = navigator.userAgent.includes('Mac');

/** As shown in menus and tips. */
export function keysOf(command: CommandName): string {
  return COMMANDS[command].keys.replace('Mod', IS_MAC ? '⌘' : 'Ctrl');
}

export function tipOf(command: CommandName): string {
  return `${COMMANDS[command].label} (${keysOf(command)})`;
}

function keysPressed(event: KeyboardEvent): string {
  // With Alt held, a Mac types another character, so the key's place is used.
  const key = event.altKey ? event.code.replace(/^(Key|Digit)/, '') : event.key;
  const modifiers = [
    (IS_MAC ? event.metaKey : event.ctrlKey) && 'Mod',
    event.altKey && 'Alt',
    event.shiftKey && 'Shift',
  ];
  return [...modifiers.filter(Boolean), key.length === 1 ? key.toUpperCase() : key].join('+');
}

export function commandFor(event: KeyboardEvent): CommandName | undefined {
  const pressed = keysPressed(event).replace(/^Mod\+Y$/, COMMANDS.redo.keys);
  const name = (Object.keys(COMMANDS) as CommandName[]).find(
    (command) => COMMANDS[command].keys === pressed,
  );
  // Text that is being typed has its own undo.
  const isTyping =
    event.target instanceof Element &&
    event.target.matches('textarea, [data-typing], [type="search"]');
  return isTyping && (name === 'undo' || name === 'redo') ? undefined : name;
}
