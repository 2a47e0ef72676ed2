// Runs the modules that are named, each once the one before has nothing left to do, and writes down how each ended.
// One process for them all loads the library once.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const [report, ...waiting] = process.argv.slice(2);
const endings = {};
let running;

function fail(error) {
  endings[running] = `${error?.stack ?? error}`;
}

function runNext() {
  if (process.exitCode) fail(`the status is ${process.exitCode}`);
  process.exitCode = 0;
  running = waiting.shift();
  if (!running) return;
  const name = running;
  endings[name] = 'unfinished';
  // The timer keeps the process alive for another turn, even if the module does all of its work at once.
  setTimeout(() =>
    import(pathToFileURL(name)).then(() => {
      if (endings[name] === 'unfinished') endings[name] = 'finished';
    }, fail),
  );
}

process.on('uncaughtException', fail);
process.on('beforeExit', runNext);
process.on('exit', () => writeFileSync(report, JSON.stringify(endings)));
