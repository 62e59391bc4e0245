import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** Forwards another loopback port to a server of ours, as an SSH tunnel does, and can be cut. */
export async function tunnelTo(address) {
  const url = new URL(address);
  const target = { host: url.hostname, port: url.port };
  const sockets = new Set();
  let isCut = false;
  const server = createServer((near) => {
    if (isCut) return near.destroy();
    const far = connect(target);
    for (const socket of [near, far]) sockets.add(socket.on('error', () => {}));
    return near.pipe(far).pipe(near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url.port = server.address().port;

  function cut() {
    isCut = true;
    for (const socket of sockets) socket.destroy();
  }
  return { url: url.href, cut, mend: () => (isCut = false), close: () => (cut(), server.close()) };
}
