export { ts } from '../compiler/index.js';
