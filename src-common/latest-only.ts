/** Runs one task at a time. Of those that wait under one key, only the latest is run. */
export class LatestOnly {
  private readonly waiting = new Map<string, () => Promise<unknown>>();
  private isBusy = false;

  get hasWaiting(): boolean {
    return this.waiting.size > 0;
  }

  run(task: () => Promise<unknown>, key = ''): void {
    this.waiting.set(key, task);
    if (!this.isBusy) void this.drain();
  }

  private async drain(): Promise<void> {
    this.isBusy = true;
    try {
      for (const [key, task] of this.waiting) {
        this.waiting.delete(key);
        await task();
      }
    } finally {
      this.isBusy = false;
      if (this.waiting.size > 0) void this.drain();
    }
  }
}
