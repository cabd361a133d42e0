// Which bytes go where, and when?
export type { Message } from './outbox';
export { Outputs } from './outputs';
