import { InputError } from '../../base/input-error';

const NOT_ALLOWED = 'permission is denied. Check its permissions, and close other programs that hold it';

const CAUSES: Record<string, string> = {
  EACCES: NOT_ALLOWED,
  EPERM: NOT_ALLOWED,
  EBUSY: 'another program holds it. Close it there',
  EISDIR: 'it is a folder. Name a file',
  ENOTDIR: 'a part of its path is not a folder. Check the path',
  ENAMETOOLONG: 'its name is too long. Use a shorter one',
  ELOOP: 'its links form a loop. Check the path',
  ENOSPC: 'the disk is full. Free some space',
  EDQUOT: 'the disk quota is used up. Free some space',
  EROFS: 'the disk is read-only. Choose another place',
};

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Turns an error of the file system into one that names the cause and the fix. Others pass through. */
export function fileError(error: unknown, file: string, action: 'read' | 'written'): unknown {
  const code = codeOf(error);
  if (!code) return error;
  const missing = `${action === 'read' ? 'it' : 'its folder'} does not exist. Check the path`;
  const cause = code === 'ENOENT' ? missing : (CAUSES[code] ?? `the system reports ${code}`);
  return new InputError(`The file cannot be ${action}: ${cause}.`, { file });
}
