// The module that each of the element's workers runs. It fetches only what its task needs.
import type { Task } from './task';

const task = self.name as Task;
const serving =
  task === 'load'
    ? import('./serve-models').then(({ serveModels }) => serveModels())
    : import('./serve-pictures').then(({ servePictures }) => servePictures(task));

// Only an error, and not a rejected promise, reaches the page.
serving.catch(reportError);
