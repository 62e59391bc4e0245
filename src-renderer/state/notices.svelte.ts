import { failureOf } from '../../src-common/input-error';

interface Notice {
  text: string;
  isError?: boolean;
  action?: { label: string; run: () => void };
}

const SHOWN_FOR = 10_000;
const MOST_SHOWN = 3;

/** Short messages that stand in a corner. An error stays until it is dismissed. */
class Notices {
  shown = $state.raw<Notice[]>([]);

  show(notice: Notice): void {
    const others = this.shown.filter(({ text }) => text !== notice.text);
    this.shown = [...others.slice(1 - MOST_SHOWN), notice];
    if (!notice.isError) setTimeout(() => this.dismiss(notice), SHOWN_FOR);
  }

  dismiss(notice: Notice): void {
    this.shown = this.shown.filter((other) => other !== notice);
  }
}

export const notices = new Notices();

/** Does what the user asked for, and tells them if it fails. */
export async function attempt<T>(work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    notices.show({ text: failureOf(error).message, isError: true });
    return undefined;
  }
}
