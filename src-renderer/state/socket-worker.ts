// Holds the WebSocket, as the browser takes a tenth of a second to put a large mesh's message together.

export type SocketEvent = 'open' | 'closed' | ArrayBuffer;

const RETRY_INTERVAL = 500;

let socket: WebSocket;

function tell(event: SocketEvent): void {
  self.postMessage(event, { transfer: typeof event === 'string' ? [] : [event] });
}

function connect(url: string): void {
  socket = new WebSocket(url);
  socket.binaryType = 'arraybuffer';
  socket.onopen = () => tell('open');
  socket.onmessage = ({ data }: MessageEvent<ArrayBuffer>) => tell(data);
  socket.onclose = () => {
    tell('closed');
    setTimeout(() => connect(url), RETRY_INTERVAL);
  };
}

self.onmessage = ({ data }: MessageEvent<string | Uint8Array<ArrayBuffer>>) => {
  if (typeof data === 'string') connect(data);
  else if (socket.readyState === WebSocket.OPEN) socket.send(data);
};
