import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import * as common from '@nestjs/common';
import { Dependencies, type DynamicModule, type InjectionToken } from '@nestjs/common';
import { ModuleRef, ModulesContainer } from '@nestjs/core';
import { InjectionLifecycle } from './injection-lifecycle.ts';
import type { NestEntityFactory } from './nest-entity-factory.ts';
import { directFactories } from './orm-factory.ts';

export interface EntityInjectionOptions {
  /** Request-scoped providers that no entity takes, and that hooks get with `providerOf`. */
  readonly perRequest?: readonly InjectionToken[];
}

/**
 * Gives a `NestEntityFactory` the providers of the application, from whichever module.
 *
 * ```ts
 * @Module({ imports: [MikroOrmModule.forRoot(config), EntityInjectionModule.forRoot(entityFactory)] })
 * export class AppModule {}
 * ```
 */
// biome-ignore lint/complexity/noStaticOnlyClass: the form of every dynamic module in Nest
export class EntityInjectionModule {
  static forRoot(entityFactory: NestEntityFactory, options: EntityInjectionOptions = {}): DynamicModule {
    assertSupportedNest();
    const direct = directFactories.get(entityFactory);
    if (!direct) {
      throw new MikroInjectError(
        'NOT_A_FACTORY',
        `EntityInjectionModule.forRoot() needs a NestEntityFactory, but got ${describeValue(entityFactory)}. ` +
          "Pass the one in the ORM's options, itself and not a registry or composite around it.",
      );
    }
    const { catalog } = direct;
    const { perRequest = [], ...others } = options ?? {};
    const [unknown] = Object.keys(others);
    if (unknown !== undefined || !Array.isArray(perRequest)) {
      throw new MikroInjectError(
        'INVALID_MODULE_OPTIONS',
        `EntityInjectionModule.forRoot() was given ${unknown ? `'${unknown}'` : describeValue(perRequest)}, ` +
          'but its only option is perRequest, an array of tokens.',
      );
    }

    const module = class EntityInjectionModule extends InjectionLifecycle {
      constructor(modules: ModulesContainer, moduleRef: ModuleRef) {
        super(catalog, perRequest, modules, moduleRef);
      }
    };
    Dependencies(ModulesContainer, ModuleRef)(module);
    // Global, so that its checks come before other modules' onModuleInit(), and its shutdown after theirs.
    return { module, global: true };
  }
}

/** An install from git cannot state a peer range for Nest without imposing it on those who use other packages. */
function assertSupportedNest(): void {
  // Nest has no export that gives its version. This one came with 11.
  if ('IntrinsicException' in common) return;
  throw new MikroInjectError(
    'UNSUPPORTED_NEST',
    'EntityInjectionModule needs NestJS 11 or 12, and an older one is installed. Upgrade Nest, or register ' +
      'the entities by hand in an EntityFactoryRegistry.',
  );
}
