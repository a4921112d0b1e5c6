import { once } from 'node:events';
import { createConnection } from 'node:net';

/** A client that does next to nothing, since its CPU time is counted with the server's. */
export function connect(url: string): { get(): Promise<string>; close(): void } {
  const { hostname, port } = new URL(url);
  const socket = createConnection(Number(port), hostname).setEncoding('utf8');
  return {
    async get() {
      socket.write(`GET / HTTP/1.1\r\nHost: ${hostname}\r\n\r\n`);
      // An answer this small is written, and arrives, in one piece.
      const [answer] = await once(socket, 'data');
      if (!answer.startsWith('HTTP/1.1 200') || !answer.endsWith(']')) throw new Error(answer);
      return answer.slice(answer.indexOf('\r\n\r\n'));
    },
    close: () => void socket.destroy(),
  };
}
