export type { DomainEvent, RaisedEvent } from './domain-event.ts';
export { DomainEvents } from './domain-events.ts';
export type { EventHandler, HandlerContext, HandlerScope } from './handling/event-handler.ts';
export { defineOutbox, type OutboxOptions } from './outbox/define-outbox.ts';
export type { Backlog, FailedEvent, ParkedEvent } from './outbox/reports.ts';
export { type PublishingOptions, publishing } from './publishing.ts';
export type { DeliveryReport, Relay, RelayOptions } from './relay/relay-options.ts';
