import type { Snippet } from 'svelte';
import type { Path } from '../../src-common/case/document';
import type { Input } from '../../src-common/case/inputs';

/** Draws the fields of a section that lies within a field. */
export type Nested = Snippet<[inputs: Record<string, Input>, path: Path]>;
