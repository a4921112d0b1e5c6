import { MikroInjectError } from '@mikro-inject/entity-factory';
import type { InjectionToken, NestModule, OnApplicationShutdown, OnModuleInit } from '@nestjs/common';
import { ApplicationConfig, HttpAdapterHost, type ModuleRef, type ModulesContainer } from '@nestjs/core';
import { Application } from './application.ts';
import type { Catalog } from './catalog.ts';
import { configuredFactoryOf, ormFactoriesIn } from './orm-factory.ts';
import { scopeGuard, scopeMiddleware } from './scopes/served-requests.ts';
import { verifyOrm } from './verify-orm.ts';
import { Providers } from './wiring/providers.ts';

/** The module's instance in one application. It depends on no provider of the user's, so it is made first. */
export class InjectionLifecycle implements NestModule, OnModuleInit, OnApplicationShutdown {
  readonly #catalog: Catalog;
  readonly #application: Application;

  constructor(
    catalog: Catalog,
    perRequest: readonly InjectionToken[],
    modules: ModulesContainer,
    moduleRef: ModuleRef,
  ) {
    if (catalog.running.some(({ providers }) => providers.modules === modules)) {
      throw new MikroInjectError(
        'DUPLICATE_FACTORY',
        'The application imports EntityInjectionModule.forRoot() twice with one factory. Import it once, ' +
          'in the root module.',
      );
    }
    this.#catalog = catalog;
    this.#application = new Application(catalog.classes, new Providers(modules, moduleRef), perRequest);
    catalog.running = [this.#application, ...catalog.running];
  }

  /** Nest calls this in an HTTP application, before it adds any module's middleware or any route. */
  configure(): void {
    const application = this.#application;
    this.#starting(() => {
      if (application.perRequest().length === 0) return;
      const { moduleRef } = application.providers;
      const orms = application.providers
        .orms()
        .filter((orm) =>
          ormFactoriesIn(configuredFactoryOf(orm)).some(({ catalog }) => catalog === this.#catalog),
        );
      const { httpAdapter } = moduleRef.get(HttpAdapterHost, { strict: false });
      httpAdapter.use(scopeMiddleware(this.#catalog, application, orms, httpAdapter.getType() === 'fastify'));
      // Not APP_GUARD, which every application would pay for, and which may come after the user's guards.
      moduleRef.get(ApplicationConfig).getGlobalGuards().unshift(scopeGuard());
    });
  }

  onModuleInit(): void {
    this.#starting(() => {
      this.#application.perRequest();
      const { providers } = this.#application;
      for (const orm of providers.orms()) verifyOrm(orm, this.#catalog, providers);
    });
  }

  onApplicationShutdown(): void {
    this.#catalog.running = this.#catalog.running.filter((other) => other !== this.#application);
  }

  /** Nobody closes an application that failed to start. */
  #starting(step: () => void): void {
    try {
      step();
    } catch (error) {
      this.onApplicationShutdown();
      throw error;
    }
  }
}
