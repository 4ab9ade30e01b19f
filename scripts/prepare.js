// npm runs this when the package is installed from a git URL, where there is no workspace and no pnpm.
// Under pnpm, "pnpm run build" builds everything.
import { execSync } from 'node:child_process';

if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  execSync('rollup --config --silent', { stdio: 'inherit', env: { ...process.env, ROOT_ONLY: 'true' } });
}
