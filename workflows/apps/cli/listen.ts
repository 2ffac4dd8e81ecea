import { errorCode } from '../../base/disk/index.ts';
import { Refusal, say } from '../../base/messages/index.ts';

interface Address {
  host: string;
  /** This is the port that the user asked for, if any. */
  port: number | undefined;
  defaultPort: number;
}

/** Windows keeps ranges of ports for itself, and refuses one of those with EACCES. */
const PORT_IS_TAKEN = ['EADDRINUSE', 'EACCES'];

/** Starts a server. A port that was asked for must be that port, but any free one will do if the default is taken. */
export async function listen<Server>(
  start: (port: number) => Promise<Server>,
  { host, port, defaultPort }: Address,
): Promise<Server> {
  try {
    return await start(port ?? defaultPort);
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    if (port === undefined && PORT_IS_TAKEN.includes(code)) return start(0);
    throw new Refusal(say('publish.cannot-listen', { host, port: port ?? defaultPort, code }));
  }
}
