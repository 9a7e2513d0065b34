import type { Plan, Point } from './plan';
import type { Band } from './radio-terms';

export function withDeviceMoved(plan: Plan, line: number, to: Point): Plan {
  const moved = <Device extends { line: number }>(device: Device): Device =>
    device.line === line ? { ...device, at: to } : device;
  return { ...plan, accessPoints: plan.accessPoints.map(moved), clients: plan.clients.map(moved) };
}

/** Users choose among the bands, so they go too. */
export function withBandAlone(plan: Plan, band: Band): Plan {
  return {
    ...plan,
    accessPoints: plan.accessPoints.map((one) => ({
      ...one,
      radios: one.radios.filter((radio) => radio.band === band),
    })),
    users: [],
    clients: plan.clients.map((client) => ({ ...client, demandMbps: undefined })),
  };
}
