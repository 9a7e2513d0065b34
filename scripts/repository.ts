import { spawnSync } from 'node:child_process';
import { ROOT } from './programs';

/** The web page of a git remote, without any name or token in it. Undefined for a folder on a disk. */
export function webAddressOf(remote: string): string | undefined {
  const address = remote
    .trim()
    .replace(/^git\+/, '')
    .replace(/^[\w.-]+@([\w.-]+):(?!\/)/, 'ssh://$1/');
  if (!URL.canParse(address)) return undefined;
  const { protocol, host, hostname, pathname } = new URL(address);
  const project = pathname.replace(/(\.git)?\/*$/, '');
  if (!project || !hostname.includes('.')) return undefined;
  if (/^https?:$/.test(protocol)) return `${protocol}//${host}${project}`;
  return /^(ssh|git):$/.test(protocol) ? `https://${hostname}${project}` : undefined;
}

export function originAddress(): string | undefined {
  const { stdout } = spawnSync('git', ['remote', 'get-url', 'origin'], { cwd: ROOT, encoding: 'utf8' });
  return webAddressOf(stdout ?? '');
}
