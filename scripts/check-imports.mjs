// Fails on any import against the direction in docs/architecture.md. Tests and configs may import what they like.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { importFault } from './import-rules.mjs';
import { root } from './steps.mjs';

function* sources(folder) {
  for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory() && !['node_modules', 'dist'].includes(entry.name)) yield* sources(path);
    else if (path.endsWith('.ts') && !/\.(test|config)\.ts$/.test(path)) yield path;
  }
}

/** The names in the braces of the import or export whose module is named at `position`. Any other form takes `*`. */
function bindingsAt(text, position) {
  const [, list] = /\{([^{}]*)\}\s*from\s*['"]?$/.exec(text.slice(0, position)) ?? [];
  return list?.match(/(?<=(?:^|,)\s*(?:type\s+)?)(?!type\s)\w+/g) ?? ['*'];
}

for (const file of [...sources('packages'), ...sources('examples')]) {
  const text = readFileSync(join(root, file), 'utf8');
  for (const { fileName, pos } of ts.preProcessFile(text, true, true).importedFiles) {
    const fault = importFault(file, fileName, bindingsAt(text, pos));
    if (!fault) continue;
    console.error(`${file}: imports "${fileName}", but ${fault}`);
    process.exitCode = 1;
  }
}
