// Three fields come from one call to an HTTP API, which is made only when one of them is read.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Lazy, lazy, type Reconstitutor, reconstitution, writeField } from '@mikro-inject/reconstitutor';
import { EntitySchema, MikroORM } from '@mikro-orm/sqlite';

interface Tracking {
  status: string;
  location: string;
  daysLeft: number;
}

class Parcel {
  id!: number;
  private readonly tracking!: Lazy<Tracking>;

  async status(): Promise<string> {
    return (await this.tracking.get()).status;
  }
  async location(): Promise<string> {
    return (await this.tracking.get()).location;
  }
  async daysLeft(): Promise<number> {
    return (await this.tracking.get()).daysLeft;
  }
}

let requests = 0;
const carrier = createServer((_, response) => {
  requests++;
  response.end(JSON.stringify({ status: 'in transit', location: 'Lyon', daysLeft: 2 }));
});
await once(carrier.listen(0, '127.0.0.1'), 'listening');
const { port } = carrier.address() as AddressInfo;

async function track(id: number): Promise<unknown> {
  const response = await fetch(`http://127.0.0.1:${port}/parcels/${id}`);
  if (!response.ok) throw new Error(`The carrier answered ${response.status}`);
  return response.json();
}

function attach(parcel: Parcel): void {
  const tracking = lazy(() => track(parcel.id));
  writeField(parcel, 'tracking', tracking);
}
const tracking: Reconstitutor<Parcel> = { appliesTo: Parcel, onCreate: attach, onLoad: attach };

const orm = await MikroORM.init({
  entities: [new EntitySchema({ class: Parcel, properties: { id: { type: 'number', primary: true } } })],
  dbName: ':memory:',
  extensions: [reconstitution([tracking])],
});
await orm.schema.create();
await orm.em.fork().persist(new Parcel()).flush();

const parcel = await orm.em.fork().findOneOrFail(Parcel, 1);
console.log(`requests after loading: ${requests}`);
console.log((await Promise.all([parcel.status(), parcel.location(), parcel.daysLeft()])).join(', '));
console.log(`requests after reading three fields: ${requests}`);

await orm.close();
carrier.closeAllConnections();
carrier.close();
