// Names come from a company directory. One query, with its populated relations, makes one lookup.
import { type Reconstitutor, reconstitution } from '@mikro-inject/reconstitutor';
import { EntitySchema, MikroORM } from '@mikro-orm/sqlite';

class Employee {
  id!: number;
  login!: string;
  manager?: Employee;
  displayName?: string;
}

const directory = {
  async lookUp(logins: string[]): Promise<Map<string, string>> {
    console.log(`directory asked for ${logins.length} logins`);
    return new Map(logins.map((login) => [login, login.replace('user', 'Colleague ')]));
  },
};

const names: Reconstitutor<Employee> = {
  appliesTo: Employee,
  async onLoadMany(employees) {
    const records = await directory.lookUp(employees.map(({ login }) => login));
    for (const employee of employees) employee.displayName = records.get(employee.login);
  },
};

const employees = new EntitySchema<Omit<Employee, 'displayName'>>({
  class: Employee,
  properties: {
    id: { type: 'number', primary: true },
    login: { type: 'string' },
    manager: { kind: 'm:1', entity: () => Employee, nullable: true },
  },
});
const orm = await MikroORM.init({
  entities: [employees],
  dbName: ':memory:',
  extensions: [reconstitution([names])],
});
await orm.schema.create();

const em = orm.em.fork();
const ids = Array.from({ length: 1000 }, (_, index) => index + 1);
await em.insertMany(
  Employee,
  ids.map((id) => ({ id, login: `user${id}`, manager: id === 1 ? undefined : 1 })),
);

const staff = await em.find(Employee, { manager: 1 }, { populate: ['manager'], orderBy: { id: 'asc' } });
console.log(
  `${staff[0]?.displayName} and ${staff.length - 1} others report to ${staff[0]?.manager?.displayName}`,
);

await orm.close();
