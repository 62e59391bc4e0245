import { counted, LIMITS } from '../../src-common/limits';
import { quoted } from '../../src-common/suggest';
import { refuse } from './table';

const [NEWLINE, RETURN, SPACE, COMMA, ZERO] = [10, 13, 32, 44, 48];

/** Walks the words of a large text file without splitting it, and knows which line it is on. */
export class Scanner {
  line = 1;
  private at = 0;

  constructor(
    private readonly text: string,
    readonly name: string,
  ) {}

  refuse(cause: string): never {
    return refuse(this.name, this.line, cause);
  }

  get isAtEnd(): boolean {
    this.skipBlanks(true);
    return this.at >= this.text.length;
  }

  get isAtLineEnd(): boolean {
    this.skipBlanks(false);
    return this.at >= this.text.length || this.isLineBreak(this.at);
  }

  /** The rest of this line, or the next line that is not blank if this one is used up. */
  restOfLine(): string {
    this.skipBlanks(true);
    const start = this.at;
    this.skipLine();
    return this.text.slice(start, this.at).trim();
  }

  skipLine(): void {
    while (this.at < this.text.length && !this.isLineBreak(this.at)) this.at++;
  }

  /** Moves to the start of the next line with data, past blank lines and comments. */
  skipComments(mark: string): void {
    while (!this.isAtEnd && this.text.startsWith(mark, this.at)) this.skipLine();
  }

  word(wanted: string): string {
    if (this.isAtEnd) this.refuse(`the file is cut short: it ends where ${wanted} should be`);
    const start = this.at;
    while (this.at < this.text.length && !this.isBlank(this.at)) this.at++;
    return this.text.slice(start, this.at);
  }

  real(wanted: string): number {
    const word = this.word(wanted);
    const value = Number(word);
    if (Number.isFinite(value)) return value;
    // Fortran writes D for the exponent of a double.
    const fortran = Number(word.replace(/d/i, 'e'));
    return Number.isFinite(fortran) ? fortran : this.refuse(`${quoted(word)} is not ${wanted}`);
  }

  /** A whole number from 0. */
  index(wanted: string): number {
    this.skipBlanks(true);
    const start = this.at;
    let value = 0;
    for (let digit; (digit = this.text.charCodeAt(this.at) - ZERO) >= 0 && digit <= 9; this.at++) {
      value = 10 * value + digit;
    }
    const isWhole = this.at > start && (this.at === this.text.length || this.isBlank(this.at));
    if (isWhole && value < 2 ** 31) return value;
    this.at = start;
    return this.refuse(`${quoted(this.word(wanted))} is not ${wanted}`);
  }

  /** Checks a stated count before anything is sized by it. */
  checkCount(count: number, things: string, most: number = 3 * LIMITS.cells): number {
    if (!Number.isInteger(count) || count < 0)
      this.refuse(`the count of ${things} is not a whole number`);
    if (count > most)
      this.refuse(`${counted(count)} ${things} are over the limit of ${counted(most)}`);
    if (2 * count > this.text.length - this.at) {
      this.refuse(`the file is cut short: it cannot hold the ${counted(count)} ${things} stated`);
    }
    return count;
  }

  private isLineBreak(at: number): boolean {
    const code = this.text.charCodeAt(at);
    return code === NEWLINE || (code === RETURN && this.text.charCodeAt(at + 1) !== NEWLINE);
  }

  private isBlank(at: number): boolean {
    const code = this.text.charCodeAt(at);
    if (code !== COMMA) return code <= SPACE;
    // A comma between digits may be a decimal one, so it stays in the word and is refused there.
    return !(this.text.charCodeAt(at + 1) >= ZERO);
  }

  private skipBlanks(acrossLines: boolean): void {
    for (; this.at < this.text.length && this.isBlank(this.at); this.at++) {
      if (!this.isLineBreak(this.at)) continue;
      if (!acrossLines) return;
      if (this.at + 1 < this.text.length) this.line++;
    }
  }
}
