const [STOP, ALLOWED, SAVING_TIME] = [0, 1, 2];
const UNLIMITED = -1;
const STILL_SAVING = 2 ** 31 - 1;

/** A solve is synchronous and hears no message, so it is stopped and stepped through shared flags. */
export class RunControl {
  constructor(readonly flags: Int32Array = new Int32Array(new SharedArrayBuffer(12))) {}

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

  /** What the last checkpoint took to save, in ms; very long while it is still being saved. */
  get savingTime(): number {
    return Atomics.load(this.flags, SAVING_TIME);
  }

  checkpointSent(): void {
    Atomics.store(this.flags, SAVING_TIME, STILL_SAVING);
  }

  checkpointSaved(milliseconds: number): void {
    Atomics.store(this.flags, SAVING_TIME, milliseconds);
  }

  /** For the worker: blocks until a run that has taken this many steps may take another. */
  awaitTurn(taken: number): void {
    Atomics.wait(this.flags, ALLOWED, taken);
  }
}
