// The build without `eval`, which the page's content security policy forbids.
import { Encoder } from 'cbor-x/index-no-eval';

/** Plain CBOR, so that any decoder can read a project. Typed arrays cross as they are. */
const codec = new Encoder({ useRecords: false, mapsAsObjects: true, copyBuffers: true });

export function toCbor(value: unknown): Uint8Array<ArrayBuffer> {
  return codec.encode(value) as Uint8Array<ArrayBuffer>;
}

export function fromCbor(bytes: Uint8Array): unknown {
  return codec.decode(bytes);
}
