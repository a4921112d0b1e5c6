import { MikroInjectError } from '@mikro-inject/entity-factory';
import type { InjectionToken, NestModule, OnApplicationShutdown, OnModuleInit } from '@nestjs/common';
import type { ModuleRef, ModulesContainer } from '@nestjs/core';
import { Application } from './application.ts';
import type { Catalog } from './catalog.ts';
import { RequestServer, servers } from './scopes/request-server.ts';
import { verifyOrm } from './verify-orm.ts';
import { warnOfBareInstances } from './warn-of-bare-instances.ts';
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
    this.#application = new Application(catalog, new Providers(modules, moduleRef), perRequest);
    catalog.running = [this.#application, ...catalog.running];
  }

  /** Nest calls this in an HTTP application, before it adds any module's middleware or any route. */
  configure(): void {
    const application = this.#application;
    this.#starting(() => {
      application.verify();
      if (application.perRequest().length === 0) return;
      const { providers } = application;
      const server = servers.get(providers.modules) ?? new RequestServer(providers);
      servers.set(providers.modules, server);
      server.add(application.orms(), application.perRequest());
    });
  }

  onModuleInit(): void {
    this.#starting(() => {
      this.#application.verify();
      const { providers } = this.#application;
      const users = this.#application.orms();
      for (const orm of providers.orms()) verifyOrm(orm, this.#catalog, providers, users.length > 0);
      for (const orm of users) warnOfBareInstances(orm, this.#catalog, this.#application);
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
