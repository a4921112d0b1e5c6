import { type EntityClass, MikroInjectError } from '@mikro-inject/entity-factory';
import { buildFailed, describeValue } from '@mikro-inject/entity-factory/internals';
import type { Name } from './recipe.ts';

export function missingDependency(
  entityClass: EntityClass,
  needer: string,
  dependency: Name,
  cause: unknown,
): MikroInjectError {
  return new MikroInjectError(
    'MISSING_DEPENDENCY',
    `Cannot build ${entityClass.name}: ${needer} needs '${String(dependency)}', which the container does not ` +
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
export function explain(entityClass: EntityClass, error: unknown): MikroInjectError {
  const failed = (code: string, message: string): MikroInjectError =>
    new MikroInjectError(code, `Cannot build ${entityClass.name}: ${message}`, { cause: error });

  if (error instanceof MikroInjectError && error.code === 'NOT_PROVIDED_BY_SCOPE') {
    return failed(error.code, error.message);
  }
  // By name, because an application may hold both Awilix's ESM and CommonJS builds.
  if (!(error instanceof Error) || error.name !== 'AwilixResolutionError')
    return buildFailed(entityClass, error);

  const [, dependency = '', reason = '', path = ''] =
    /^Could not resolve '(.*?)'\.(.*?)Resolution path: (.*)$/s.exec(error.message) ?? [];
  if (/dispos/.test(reason)) {
    return failed(
      'SCOPE_DISPOSED',
      'its scope has been disposed. Finish all loading before the request ends, and give work that ' +
        'outlives the request a scope of its own.',
    );
  }
  if (dependency && reason.trim() === '') {
    const via = path.split(' -> ').slice(0, -1).join(' -> ');
    return missingDependency(
      entityClass,
      via ? `its dependency ${via}` : 'its constructor',
      dependency,
      error,
    );
  }
  return failed(
    'RESOLUTION_FAILED',
    `${error.message.replace(/\s+/g, ' ')}. Correct the registrations along that path.`,
  );
}
