import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';

const LOOPBACK = '127.0.0.1';
const ANY_FREE_PORT = 0;

export interface RunningServer {
  /** The origin, with a closing slash. */
  url: string;
  close(): Promise<void>;
}

/** Listens on loopback: on `port` if it is free, else on any port that is. */
export async function listen(server: Server, port: number = ANY_FREE_PORT): Promise<RunningServer> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    await once(server.listen(ANY_FREE_PORT, LOOPBACK), 'listening');
  }
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
