import { spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir, userInfo } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Browser, chromium } from 'playwright-core';

type Environment = Record<string, string | undefined>;

/** Where to look and how to install, so that a test can stand in for a machine that has no Chromium. */
export interface Machine {
  env: Environment;
  /** Where Playwright puts its own download. */
  downloaded: string;
  lock: string;
  /** Commands to try in turn. */
  installers: string[][];
}

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const CURE =
  'Install it with "sudo apt-get install chromium" or "npx playwright-core install --with-deps chromium", ' +
  'or set VIEWPLANE_CHROMIUM to its path.';

const UNWANTED = [
  // These start two hidden renderers for each page, which doubles its cost.
  'WebUIOmniboxPopup WebUIOmniboxAimPopup WebUIOmniboxFullPopup InitialWebUI WebUIReloadButton PreloadTopChromeWebUI',
  // Only the last such flag counts, so this repeats what Playwright turns off, some of which would make connections.
  'AimEnabled LensOverlay MediaRouter NetworkTimeServiceQuerying OptimizationHints PreconnectToSearch',
  'HttpsUpgrades HttpsFirstBalancedModeAutoEnable PaintHolding DestroyProfileOnBrowserClose',
  'AvoidUnnecessaryBeforeUnloadCheckSync AvoidCorsURLLoaderRestartOnRedirect ThirdPartyStoragePartitioning',
];

/** A headless Chromium that makes no connections of its own. Close it in `afterAll`. */
export async function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: await ensureChromium(thisMachine()),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      `--disable-features=${UNWANTED.join(' ').replaceAll(' ', ',')}`,
    ],
  });
}

/** Chromium's path. Of several test files that find it missing at once, one installs it and the others wait. */
export async function ensureChromium(machine: Machine): Promise<string> {
  // A file that is there while the lock is held may be half installed.
  const found = existsSync(machine.lock) ? undefined : findChromium(machine);
  if (found) return found;
  await takeLock(machine.lock);
  try {
    return findChromium(machine) ?? install(machine);
  } finally {
    rmSync(machine.lock, { force: true });
  }
}

function findChromium({ env, downloaded }: Machine): string | undefined {
  const setting = env.VIEWPLANE_CHROMIUM;
  if (setting && !isProgram(setting)) throw new Error(`VIEWPLANE_CHROMIUM is "${setting}", which is not a program.`);
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return setting || [...NAMES.flatMap((name) => folders.map((at) => join(at, name))), downloaded].find(isProgram);
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function install(machine: Machine): string {
  const failures = [];
  for (const [command, ...args] of machine.installers) {
    console.error(`Installing Chromium: ${command} ${args.join(' ')}`);
    const { status, stderr, error } = spawnSync(command, args, {
      encoding: 'utf8',
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    const found = status === 0 && findChromium(machine);
    if (found) return found;
    failures.push(`${command}: ${error?.message ?? stderr.trim().slice(-500)}`);
  }
  throw new Error([`These tests need Chromium, which could not be installed. ${CURE}`, ...failures].join('\n'));
}

async function takeLock(lock: string): Promise<void> {
  for (;;) {
    try {
      return writeFileSync(lock, `${process.pid}`, { flag: 'wx' });
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
    }
    if (isAbandoned(lock)) rmSync(lock, { force: true });
    else await sleep(100);
  }
}

function isAbandoned(lock: string): boolean {
  try {
    const owner = Number(readFileSync(lock, 'utf8'));
    // An empty lock is being written, unless it has been so for long.
    if (!(owner > 0)) return Date.now() - statSync(lock).mtimeMs > 10_000;
    // Signal 0 only asks whether the process exists.
    process.kill(owner, 0);
    return false;
  } catch (error) {
    return error.code === 'ESRCH';
  }
}

function thisMachine(): Machine {
  const playwright = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
  const installers = [[process.execPath, join(playwright, 'cli.js'), 'install', '--no-shell', 'chromium']];
  // Ubuntu's package only points at a snap.
  if (existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'))) {
    const script = 'apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y chromium fonts-liberation';
    installers.unshift([...(process.getuid?.() === 0 ? [] : ['sudo', '-n']), 'sh', '-c', script]);
  }
  const lock = join(tmpdir(), `viewplane-chromium-${process.getuid?.() ?? userInfo().username}.lock`);
  return { env: process.env, downloaded: chromium.executablePath(), lock, installers };
}
