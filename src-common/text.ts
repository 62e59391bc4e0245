/** Text as editors and spreadsheets save it: UTF-8 or UTF-16, with or without a mark, or Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || (first > 0 && second === 0 && !bytes[3]);
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second > 0 && !bytes[2]);
  if (isLittle || isBig) return new TextDecoder(isLittle ? 'utf-16le' : 'utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** The last part of a path written on any system. */
export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** Where a Plot3D grid's neutral map file would be: beside it, with the same stem. */
export function mapFileOf(mesh: string): string {
  return `${mesh.replace(/\.gz$/i, '').replace(/\.\w+$/, '')}.nmf`;
}
