import { MikroInjectError } from '@mikro-inject/entity-factory';

/** Thrown by `applyChanges` when the entity has changed in the same properties as the draft. */
export class ConflictError extends MikroInjectError {
  override name = 'ConflictError';
  /** Every property in conflict. */
  readonly properties: readonly string[];

  constructor(entityName: string, properties: readonly string[]) {
    super(
      'DRAFT_CONFLICT',
      `Cannot apply the changes to ${entityName}: ${properties.join(', ')} changed after the draft was made. ` +
        'Nothing was applied. Make the edit again on a new draft.',
    );
    this.properties = properties;
  }
}
