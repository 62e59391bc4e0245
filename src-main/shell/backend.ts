// The entry of the backend's process under Electron.
import { replyOf } from '../../src-common/input-error';
import { startServer } from '../server/server';

const { parentPort } = process;

async function serve(): Promise<string> {
  const server = await startServer(process.argv.at(2));
  parentPort.once('message', () => void server.close().finally(() => process.exit()));
  return server.url;
}

void replyOf(serve).then((reply) => parentPort.postMessage(reply));
