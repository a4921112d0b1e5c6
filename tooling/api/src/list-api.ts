import { resolve, sep } from 'node:path';
import { isIdentifier, isModuleDeclaration, isSourceFile, type Node } from 'typescript/ast';
import { API, type Symbol as Declared, type Project, SymbolFlags } from 'typescript/sync';

/**
 * For each folder of declaration files, what its index.d.ts exports, what those exports mention, and what
 * the folder adds to other modules. Sorted by name, so that moving code between files changes nothing.
 */
export function listApi(folders: string[]): string[] {
  const api = new API();
  try {
    const entries = folders.map((folder) => resolve(folder, 'index.d.ts'));
    const project = api.createProgram(entries, { types: [] }).getProject();
    const exported = entries.map((entry) => exportsOf(project, entry));
    const ownFiles = project.program
      .getSourceFileNames()
      .filter((file) => folders.some((f) => isIn(f, file)));

    return folders.map((folder, index) => {
      const own = exported[index] ?? [];
      const augmentations = ownFiles
        .filter((file) => isIn(folder, file))
        .flatMap((file) => [...(project.program.getSourceFile(file)?.statements ?? [])])
        .filter((statement) => isModuleDeclaration(statement) && !isIdentifier(statement.name));

      const listed = new Set([...augmentations, ...exported.flat().flatMap(({ statements }) => statements)]);
      const mentioned: Node[] = [];
      const follow = (node: Node): void => {
        const symbol = isIdentifier(node) ? project.checker.getSymbolAtLocation(node) : undefined;
        for (const statement of symbol ? statementsOf(project, symbol) : []) {
          if (listed.has(statement) || !ownFiles.includes(statement.getSourceFile().fileName)) continue;
          listed.add(statement);
          mentioned.push(statement);
          follow(statement);
        }
        node.forEachChild(follow);
      };
      [...own.flatMap(({ statements }) => statements), ...augmentations].forEach(follow);

      const printed = own.map(({ name, statements }) => `// ${name}\n${statements.map(textOf).join('\n')}`);
      return [
        section('Exports', printed),
        section('Added to other modules', augmentations.map(textOf).sort()),
        section('Mentioned above, but not exported', mentioned.map(textOf).sort()),
      ].join('');
    });
  } finally {
    api.close();
  }
}

function exportsOf(project: Project, entry: string): { name: string; statements: Node[] }[] {
  const file = project.program.getSourceFile(entry);
  const module = file && project.checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`${entry} is not a module.`);
  return project.checker
    .getExportsOfModule(module)
    .map((symbol) => ({ name: labelOf(project, symbol), statements: statementsOf(project, symbol) }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** A class that is exported only as a type has the same declaration, but cannot be constructed. */
function labelOf(project: Project, symbol: Declared): string {
  const specifier = symbol.declarations[0]?.resolve(project);
  const isTypeOnly = [specifier, specifier?.parent.parent].some(
    (node) => node && 'isTypeOnly' in node && node.isTypeOnly,
  );
  return isTypeOnly ? `${symbol.name} (type)` : symbol.name;
}

/** The top-level statements that declare a symbol. */
function statementsOf(project: Project, symbol: Declared): Node[] {
  const target = symbol.flags & SymbolFlags.Alias ? project.checker.getAliasedSymbol(symbol) : symbol;
  return target.declarations.flatMap((handle) => {
    let node: Node | undefined = handle.resolve(project);
    while (node && !isSourceFile(node) && !isSourceFile(node.parent)) node = node.parent;
    return node ?? [];
  });
}

function isIn(folder: string, file: string): boolean {
  return resolve(file).startsWith(resolve(folder) + sep);
}

function textOf(statement: Node): string {
  return statement
    .getText()
    .replace(/^(export )?(declare )?/, '')
    .replace(/^ *#private;\n/gm, '');
}

function section(title: string, entries: string[]): string {
  return entries.length === 0 ? '' : `\n## ${title}\n\n${entries.join('\n\n')}\n`;
}
