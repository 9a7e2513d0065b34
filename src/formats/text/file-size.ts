import { InputError, LIMITS } from '../../base';

export function mebibytes(bytes: number): string {
  return `${Math.ceil(bytes / 2 ** 20)} MiB`;
}

export function checkSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new InputError(
    `The file has ${mebibytes(bytes)}, and the limit is ${mebibytes(LIMITS.fileBytes)}. Split it, or remove what is not needed.`,
  );
}
