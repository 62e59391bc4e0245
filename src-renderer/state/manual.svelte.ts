// The manual's pages, which the build puts beside the window, and the reader's place in them.
import { failureOf } from '../../src-common/input-error';

interface ManualPage {
  section: string;
  /** From the repository's root, as links name it. */
  path: string;
  title: string;
  html: string;
}

class Manual {
  pages = $state.raw<ManualPage[]>([]);
  failure = $state<string>();
  /** Each is a page's path, with `#heading` if it is further down. The last is shown. */
  private trail = $state.raw(['docs/tutorial.md']);

  private readonly place = $derived(this.trail[this.trail.length - 1].split('#'));
  readonly page = $derived(this.pages.find(({ path }) => path === this.place[0]) ?? this.pages[0]);
  readonly heading = $derived(this.place.at(1));
  readonly canGoBack = $derived(this.trail.length > 1);

  async load(): Promise<void> {
    if (this.pages.length > 0) return;
    try {
      this.pages = (await (await fetch('/assets/manual/pages.json')).json()) as ManualPage[];
      this.failure = undefined;
    } catch (error) {
      this.failure = failureOf(error).message;
    }
  }

  /** A link to a folder opens its first page. */
  open(place: string): void {
    const first = this.pages.find(({ path }) => path.startsWith(`${place}/`));
    if (place !== this.trail.at(-1)) this.trail = [...this.trail, first?.path ?? place];
  }

  back(): void {
    this.trail = this.trail.slice(0, -1);
  }
}

export const manual = new Manual();
