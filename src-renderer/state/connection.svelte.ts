// The socket to the backend. It comes back by itself when it is lost.
import { createBirpc } from 'birpc';
import type { Argument, Lean, MethodName, Results, WindowEvents } from '../../src-common/api';
import { toCbor, viewOfCbor } from '../../src-common/cbor';
import type { Grid } from '../../src-common/grid';
import { unwrap, type Reply } from '../../src-common/input-error';
import type { Scene } from '../../src-common/solution';
import { nextTask } from './next-task';
import type { SocketEvent } from './socket-worker';

type Remote = Record<string, (argument: unknown) => Reply<unknown>>;

const MOST_GRIDS_KEPT = 8;

export class ConnectionLost extends Error {
  constructor() {
    super('The connection to Fanno is lost. It is being restored.');
  }
}

class Connection {
  isOpen = $state(false);
  private send?: (method: string, argument: unknown) => Promise<Reply<unknown>>;
  /** The latest last. One object stands for each grid, so a view can tell that it is the same. */
  private grids: [key: string, grid: Grid][] = [];

  open(events: WindowEvents, onOpen: () => void): void {
    const socket = new Worker(new URL('./socket-worker.ts', import.meta.url), { type: 'module' });
    let receive: (bytes: Uint8Array) => void;
    const backend = createBirpc<Remote, WindowEvents>(events, {
      post: (bytes: Uint8Array) => socket.postMessage(bytes),
      on: (listener) => (receive = listener),
      serialize: toCbor,
      deserialize: viewOfCbor,
      timeout: -1,
    });
    socket.onmessage = ({ data }: MessageEvent<SocketEvent>) => {
      if (typeof data !== 'string') return receive(new Uint8Array(data));
      this.isOpen = data === 'open';
      this.send = this.isOpen ? (method, argument) => backend.$call(method, argument) : undefined;
      if (this.isOpen) onOpen();
      else void backend.$rejectPendingCalls();
    };
    socket.postMessage(`ws://${location.host}/socket${location.search}`);
  }

  async call<M extends MethodName>(method: M, argument: Argument<M>): Promise<Results[M]> {
    if (!this.send) throw new ConnectionLost();
    const reply = await this.send(method, argument).catch(() =>
      Promise.reject(new ConnectionLost()),
    );
    return unwrap(reply) as Results[M];
  }

  /** Asks for something with a scene, and spares the backend sending a grid that is here already. */
  async withGrid<T extends { scene?: Scene }>(
    ask: (knownGrids: string[]) => Promise<Lean<T>>,
  ): Promise<T> {
    const known = this.grids;
    const reply = await ask(known.map(([key]) => key));
    await nextTask();
    const { scene } = reply;
    if (!scene) return reply as T;
    const grid =
      [...this.grids, ...known].find(([key]) => key === scene.gridKey)?.[1] ?? scene.grid;
    if (!grid) throw new Error('The backend sent a scene without its grid.');
    const others = this.grids.filter(([key]) => key !== scene.gridKey);
    this.grids = [...others.slice(1 - MOST_GRIDS_KEPT), [scene.gridKey, grid]];
    return { ...reply, scene: { ...scene, grid } } as T;
  }
}

export const backend = new Connection();
