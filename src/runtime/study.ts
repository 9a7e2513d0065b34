export { Session as Study } from './session';
