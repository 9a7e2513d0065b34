// `npm run package [-- --repository ADDRESS]`
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { name, version } from '../package.json';
import { build, main, ROOT } from './programs';
import { originAddress, webAddressOf } from './repository';
import { hasFileAddresses, writeVsix } from './vsix';

main(async () => {
  const given = parseArgs({ options: { repository: { type: 'string' } } }).values.repository;
  const repository = given === undefined ? originAddress() : webAddressOf(given);
  if (given !== undefined && !repository)
    throw new Error('--repository takes an address such as https://github.com/OWNER/wilde.');
  build();
  console.log(`Wrote ${await writeVsix(join(ROOT, `${name}-${version}.vsix`), repository)}`);
  if (!hasFileAddresses(repository))
    console.log(
      'Its page has no picture and no links. For those, give --repository an address on GitHub or GitLab.',
    );
});
