export { field, type Check, type FieldInput, type FieldValue, type Validator } from './field.js';
export { parseField, type Given, type Parsed } from './parse-field.js';
export { validateFields, type FieldErrors, type FieldValues } from './validate-fields.js';
