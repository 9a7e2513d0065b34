import type { Plan } from './plan';

/** Whether a plan says who uses the network. Clients alone do not: they may be there for their links. */
export function hasUsers({ users, clients }: Plan): boolean {
  return users.length > 0 || clients.some(({ demandMbps }) => demandMbps !== undefined);
}
