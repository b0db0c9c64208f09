// Installs the locked dependencies unless they are there. It needs nothing but Node.
const { spawnSync } = require('node:child_process');
const { existsSync, statSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { ROOT, digestOf, isStamped } = require('./stamp');

const stamp = join(ROOT, 'node_modules', '.halley-installed');
const digest = digestOf(['package-lock.json']);

// npm writes this last, so if it is newer than the lock file then somebody has just run the install themselves.
const npmStamp = join(ROOT, 'node_modules', '.package-lock.json');
const isInstalledByHand = () =>
  existsSync(npmStamp) &&
  existsSync(join(ROOT, 'node_modules', 'webpack')) &&
  statSync(npmStamp).mtimeMs >= statSync(join(ROOT, 'package-lock.json')).mtimeMs;

if (!isStamped(stamp, digest)) {
  if (!isInstalledByHand()) {
    console.log('Installing dependencies, which takes a few minutes the first time.');
    const { status } = spawnSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
      cwd: ROOT,
      stdio: 'inherit',
      shell: true,
    });
    if (status !== 0) process.exit(status ?? 1);
  }
  writeFileSync(stamp, digest);
}
