const [STOP, ALLOWED] = [0, 1];
const UNLIMITED = -1;

/** A solve is synchronous and hears no message, so it is stopped and stepped through shared flags. */
export class RunControl {
  constructor(readonly flags: Int32Array = new Int32Array(new SharedArrayBuffer(8))) {}

  static running({ stepped = false } = {}): RunControl {
    const control = new RunControl();
    if (!stepped) control.release();
    return control;
  }

  get isStopped(): boolean {
    return Atomics.load(this.flags, STOP) !== 0;
  }

  get isStepped(): boolean {
    return Atomics.load(this.flags, ALLOWED) !== UNLIMITED;
  }

  /** The run ends as `stopped`, with its flow. */
  stop(): void {
    Atomics.store(this.flags, STOP, 1);
    this.release();
  }

  step(): void {
    if (this.isStepped) Atomics.add(this.flags, ALLOWED, 1);
    Atomics.notify(this.flags, ALLOWED);
  }

  release(): void {
    Atomics.store(this.flags, ALLOWED, UNLIMITED);
    Atomics.notify(this.flags, ALLOWED);
  }

  /** For the worker: blocks until a run that has taken this many steps may take another. */
  awaitTurn(taken: number): void {
    Atomics.wait(this.flags, ALLOWED, taken);
  }
}
