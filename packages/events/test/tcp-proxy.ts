import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { ormAtLeast, ormMajor } from '@mikro-inject/testing';

/** MikroORM 7.0 does not listen for the errors of `pg`, so there a connection that drops ends the process. */
export const survivesCuts = ormMajor === 6 || ormAtLeast('7.2');

/** Stands between a client and a database server on this machine, and breaks their connections on request. */
export async function startProxy(url) {
  const target = new URL(url);
  const links = new Set();
  let trap;

  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ host: target.hostname, port: Number(target.port), noDelay: true });
    const link = {
      /** How it has been broken. */
      how: undefined,
      cut() {
        links.delete(link);
        client.destroy();
        upstream.destroy();
      },
    };
    links.add(link);
    for (const socket of [client, upstream]) socket.on('error', link.cut).on('close', link.cut);
    upstream.on('data', (data) => {
      if (link.how === 'cut the answer') link.cut();
      else if (!link.how) client.write(data);
    });
    client.on('data', (data) => {
      if (trap?.pattern.test(data.toString('latin1'))) {
        const { how, sprung } = trap;
        trap = undefined;
        link.how = how;
        if (how === 'cut') link.cut();
        else if (how !== 'lose the statement') upstream.write(data);
        sprung(link);
      } else if (!link.how) upstream.write(data);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const cutAll = () => {
    for (const link of links) link.cut();
  };
  return {
    url: Object.assign(new URL(url), { host: `127.0.0.1:${server.address().port}` }).href,
    cutAll,
    /** At the next statement that matches, `how` is 'cut', 'cut the answer', 'lose the statement' or 'lose the answer'. */
    at: (pattern, how) =>
      new Promise((sprung) => {
        trap = { pattern, how, sprung };
      }),
    async close() {
      server.close();
      cutAll();
    },
  };
}
