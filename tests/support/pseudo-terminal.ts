import { spawn } from '@lydell/node-pty';
import { Terminal } from '@xterm/headless';
import { expect, onTestFinished } from 'vitest';
import { rowsOf } from './emulator';

/** A shell with job control in a real pseudo-terminal, whose screen an emulator keeps. It ends with the test. */
export async function openShell(env = {}) {
  const size = { cols: 80, rows: 24 };
  const terminal = new Terminal({ ...size, allowProposedApi: true });
  const shell = spawn('/bin/sh', ['-i'], {
    ...size,
    name: 'xterm-256color',
    cwd: process.cwd(),
    env: { PATH: process.env.PATH, PS1: 'ready> ', LANG: 'C.UTF-8', ...env },
  });
  const ended = new Promise((done) => shell.onExit(done));
  onTestFinished(async () => {
    shell.kill('SIGHUP');
    await ended;
  });
  let output = '';
  shell.onData((data) => {
    output += data;
    terminal.write(data);
  });
  // It answers questions as a real one does, though it has no pixels to tell of.
  terminal.onData((answer) => shell.write(answer));
  const text = () => rowsOf(terminal).join('\n');
  const until = (read) => expect.poll(read, { timeout: 60_000, interval: 20 });
  await until(text).toContain('ready>');
  return {
    terminal,
    text,
    until,
    type: (keys) => shell.write(keys),
    shows: (wanted) => until(text).toMatch(wanted),
    /** All that has been printed since the last call. */
    takeOutput() {
      const taken = output;
      output = '';
      return taken;
    },
    resize(cols, rows) {
      terminal.resize(cols, rows);
      shell.resize(cols, rows);
    },
  };
}
