export { fieldNamesOf } from '../../constructors/field-names.ts';
export { parameterTexts } from '../../constructors/parameter-texts.ts';
export { declaresPrivate } from '../../constructors/private-members.ts';
export { copyForOrm } from './start-up/own-copy.ts';
