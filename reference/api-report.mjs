// Compares every public entry's built types with its report in reports/. With --update, it rewrites the reports.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { manifestOf, PACKAGES, root } from '../scripts/steps.mjs';

const update = process.argv.includes('--update');
const silent = { default: { logLevel: 'none' } };
mkdirSync(join(root, 'reference/reports'), { recursive: true });

for (const at of ['.', ...PACKAGES]) {
  const isRoot = at === '.';
  for (const [entry, target] of Object.entries(manifestOf(at).exports ?? {})) {
    // The root's other entries only pass on what the packages export.
    if (entry === './internal' || !target.import?.types || (isRoot && entry !== './element')) continue;
    const name = `${isRoot ? 'viewplane' : at.replace('packages/', '')}${entry.slice(1).replace('/', '-')}`;
    const types = join(root, at, target.import.types);
    const config = ExtractorConfig.prepare({
      configObjectFullPath: undefined,
      packageJsonFullPath: join(root, at, 'package.json'),
      configObject: {
        projectFolder: join(root, at),
        mainEntryPointFilePath: types,
        newlineKind: 'lf',
        compiler: {
          overrideTsconfig: {
            compilerOptions: { target: 'ES2022', module: 'NodeNext', skipLibCheck: true, types: [] },
            files: [types],
          },
        },
        apiReport: {
          enabled: true,
          reportFileName: name,
          reportFolder: join(root, 'reference/reports'),
          reportTempFolder: join(root, 'reference/dist/reports'),
          includeForgottenExports: !isRoot,
        },
        messages: {
          compilerMessageReporting: silent,
          extractorMessageReporting: silent,
          tsdocMessageReporting: silent,
        },
      },
    });
    const quiet = (message) => Object.assign(message, { handled: true });
    const { apiReportChanged, succeeded } = Extractor.invoke(config, { localBuild: update, messageCallback: quiet });
    if (succeeded && (update || !apiReportChanged)) continue;
    console.error(`The API differs from reference/reports/${name}.api.md. Every export is a promise: if the change`);
    console.error('only adds to it, run "npm run api -- --update" and commit the report.');
    process.exitCode = 1;
  }
}
