import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

const root = join(import.meta.dirname, '../../..');
const dependenciesOf = (folder: string): string[] => {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return Object.keys(dependencies ?? devDependencies ?? {});
};

/**
 * A temporary project with the files of one folder of src/. Our built packages are copied into it, so that
 * they find its MikroORM. MikroORM 6 gets what is usual there: CommonJS and ts-node.
 */
export function newProject(source: string, ormMajor: number): string {
  const project = mkdtempSync(join(tmpdir(), 'mikro-inject-project-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  cpSync(join(root, 'tooling/integrations/src', source), project, { recursive: true });
  const manifest = {
    type: ormMajor === 6 ? 'commonjs' : 'module',
    devDependencies: { '@mikro-orm/cli': '*' },
  };
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions: { target: 'es2022' } }));

  const links = new Map<string, string>();
  const linkFrom = (folder: string, names: string[]) => {
    for (const name of names) links.set(name, join(folder, 'node_modules', name));
  };
  for (const name of ['entity-factory', 'orm', 'awilix', 'audit', 'reconstitutor', 'proxy']) {
    const folder = join(root, 'packages', name);
    for (const part of ['package.json', 'dist']) {
      cpSync(join(folder, part), join(project, 'node_modules/@mikro-inject', name, part), {
        recursive: true,
      });
    }
    linkFrom(folder, dependenciesOf(folder));
  }
  const tools = join(root, ormMajor === 6 ? 'tooling/versions/mikro-orm-6' : 'tooling/integrations');
  linkFrom(tools, dependenciesOf(tools));
  linkFrom(root, ['awilix']);
  if (ormMajor === 6) links.set('@mikro-orm/sqlite', join(tools, 'node_modules/@mikro-orm/libsql'));
  // Vite bundles whatever it cannot find from the project, and a native module does not survive that.
  else
    linkFrom(join(realpathSync(join(tools, 'node_modules/@mikro-orm/sqlite')), '../../..'), [
      'better-sqlite3',
    ]);

  for (const [name, target] of links) {
    if (name.startsWith('@mikro-inject/')) continue;
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(target, link, 'junction');
  }
  return project;
}
