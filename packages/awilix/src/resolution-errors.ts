import { type EntityClass, MikroInjectError } from '@mikro-inject/entity-factory';
import { buildFailed, describeValue } from '@mikro-inject/entity-factory/internals';
import type { Name } from './recipe.ts';

/** `task` is what failed, such as `build User`. */
export function missingDependency(
  task: string,
  needer: string,
  dependency: Name,
  cause: unknown,
): MikroInjectError {
  return new MikroInjectError(
    'MISSING_DEPENDENCY',
    `Cannot ${task}: ${needer} needs '${String(dependency)}', which the container does not ` +
      'have. Register it, or mark it with providedByScope() if each request supplies it.',
    { cause },
  );
}

export function notAFactory(entityClass: EntityClass, name: Name, resolved: unknown): MikroInjectError {
  return new MikroInjectError(
    'NOT_A_FACTORY',
    `Cannot build ${entityClass.name}: '${String(name)}' resolves to ${describeValue(resolved)}, which has no ` +
      `create() method. Give it one that returns a new ${entityClass.name}.`,
  );
}

/** Says what a throw from Awilix, a service or a constructor means for the class being built. */
export function explain(entityClass: EntityClass, error: unknown): Error {
  return (
    resolutionFailure(`build ${entityClass.name}`, 'its constructor', error) ??
    buildFailed(entityClass, error)
  );
}

/** The same for a service property. What the service's own constructor threw is left as it is. */
export function explainRead(entityClass: EntityClass, property: string, error: unknown): unknown {
  return resolutionFailure(`supply ${entityClass.name}.${property}`, 'it', error) ?? error;
}

function resolutionFailure(task: string, asker: string, error: unknown): MikroInjectError | undefined {
  const failed = (code: string, message: string): MikroInjectError =>
    new MikroInjectError(code, `Cannot ${task}: ${message}`, { cause: error });

  if (error instanceof MikroInjectError && error.code === 'NOT_PROVIDED_BY_SCOPE') {
    return failed(error.code, error.message);
  }
  // By name, because an application may hold both Awilix's ESM and CommonJS builds.
  if (!(error instanceof Error) || error.name !== 'AwilixResolutionError') return undefined;

  const failure = parse(error.message);
  if (failure && reasonsOfDisposal(failure.dependency).includes(failure.reason)) {
    return failed(
      'SCOPE_DISPOSED',
      'its scope has been disposed. Finish all loading, and the first read of each service, before the request ends, and give work that ' +
        'outlives the request a scope of its own.',
    );
  }
  if (failure?.reason === '') {
    const needer = failure.via ? `its dependency ${failure.via}` : asker;
    return missingDependency(task, needer, failure.dependency, error);
  }
  return failed(
    'RESOLUTION_FAILED',
    `${error.message.replace(/\s+/g, ' ')}. Correct the registrations along that path.`,
  );
}

/** Awilix's errors have no code. Their text has the name twice, which shows where a name ends, whatever is in it. */
function parse(message: string): { dependency: string; reason: string; via: string } | undefined {
  const [head = '', path = ''] = message.split('\n\nResolution path: ');
  const steps = path.split(' -> ');
  for (let first = 0; first < steps.length; first++) {
    const dependency = steps.slice(first).join(' -> ');
    const opening = `Could not resolve '${dependency}'.`;
    if (!head.startsWith(opening)) continue;
    return { dependency, reason: head.slice(opening.length).trim(), via: steps.slice(0, first).join(' -> ') };
  }
  return undefined;
}

function reasonsOfDisposal(dependency: string): string[] {
  return [
    'Container has been disposed.',
    `Cannot resolve new instance of '${dependency}' because the root container has been disposed.`,
    'Cannot resolve uncached dependencies while disposing.',
  ];
}
