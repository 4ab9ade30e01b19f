// Compares the public API with ordered-collections.api.md. With --update, it rewrites that report.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { join } from 'node:path';
import { emptyFolder, ROOT } from './support.js';

const entry = join(ROOT, 'dist/index.d.ts');
const config = ExtractorConfig.prepare({
  configObjectFullPath: undefined,
  packageJsonFullPath: join(ROOT, 'package.json'),
  configObject: {
    projectFolder: ROOT,
    mainEntryPointFilePath: entry,
    newlineKind: 'lf',
    compiler: {
      overrideTsconfig: { compilerOptions: { strict: true, lib: ['ES2022'], types: [] }, files: [entry] },
    },
    apiReport: {
      enabled: true,
      reportFileName: 'ordered-collections',
      reportFolder: join(ROOT, 'checks'),
      reportTempFolder: emptyFolder('api'),
      // The base classes hold most members, though applications cannot name them.
      includeForgottenExports: true,
    },
  },
});

const isUpdate = process.argv.includes('--update');
const { apiReportChanged, errorCount } = Extractor.invoke(config, {
  localBuild: isUpdate,
  printApiReportDiff: true,
});
if (errorCount > 0 || (apiReportChanged && !isUpdate)) {
  console.error('The public API differs from its report. If that is meant, run "npm run api".');
  process.exit(1);
}
