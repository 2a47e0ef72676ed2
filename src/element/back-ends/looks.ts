export { looks } from '@viewplane/renderers';
