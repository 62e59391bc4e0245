// The build without `eval`, which the page's content security policy forbids.
import { Encoder } from 'cbor-x/index-no-eval';

/** Plain CBOR, so that any decoder can read a project. Typed arrays cross as they are. */
const PLAIN = { useRecords: false, mapsAsObjects: true };
const codec = new Encoder({ ...PLAIN, copyBuffers: true });
const viewing = new Encoder(PLAIN);

export function toCbor(value: unknown): Uint8Array<ArrayBuffer> {
  return codec.encode(value) as Uint8Array<ArrayBuffer>;
}

export function fromCbor(bytes: Uint8Array): unknown {
  return codec.decode(bytes);
}

/** Quicker on large fields, but its arrays may be views of `bytes`, all of which a thread would be sent. */
export function viewOfCbor(bytes: Uint8Array): unknown {
  return viewing.decode(bytes);
}
