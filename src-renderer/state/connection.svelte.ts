// The socket to the backend. It comes back by itself when it is lost.
import { createBirpc } from 'birpc';
import type { Argument, Lean, MethodName, Results, WindowEvents } from '../../src-common/api';
import { fromCbor, toCbor } from '../../src-common/cbor';
import type { Grid } from '../../src-common/grid';
import { unwrap, type Reply } from '../../src-common/input-error';
import type { Scene } from '../../src-common/solution';

type Remote = Record<string, (argument: unknown) => Reply<unknown>>;

const RETRY_INTERVAL = 500;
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
    const socket = new WebSocket(`ws://${location.host}/socket${location.search}`);
    socket.binaryType = 'arraybuffer';
    const backend = createBirpc<Remote, WindowEvents>(events, {
      post: (data: Uint8Array<ArrayBuffer>) => socket.send(data),
      on: (receive) =>
        (socket.onmessage = ({ data }) => receive(new Uint8Array(data as ArrayBuffer))),
      serialize: toCbor,
      deserialize: fromCbor,
      timeout: -1,
    });
    socket.onopen = () => {
      this.send = (method, argument) => backend.$call(method, argument);
      this.isOpen = true;
      onOpen();
    };
    socket.onclose = () => {
      this.send = undefined;
      this.isOpen = false;
      backend.$close(new ConnectionLost());
      setTimeout(() => this.open(events, onOpen), RETRY_INTERVAL);
    };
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
