import { TerminalRenderer } from '@viewplane/renderers';

export const terminal = (): TerminalRenderer => new TerminalRenderer();
