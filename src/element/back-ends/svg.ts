import type { Renderer } from '@viewplane/core';
import { SvgRenderer, withDrafts } from '@viewplane/renderers';

export const svg = (): Renderer => withDrafts(new SvgRenderer());
