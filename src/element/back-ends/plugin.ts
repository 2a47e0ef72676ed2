export { createRenderer } from '@viewplane/renderers';
