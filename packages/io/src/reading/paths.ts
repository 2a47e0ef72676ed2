// Paths as model files write them, which is in any system's manner, whatever system reads them.

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** With its final slash, or empty. */
export function folderOf(path: string): string {
  return path.slice(0, path.length - baseName(path).length);
}

/** In lower case and without its dot, or empty. */
export function endingOf(path: string): string {
  const name = baseName(path);
  return name.slice(stemOf(name).length + 1).toLowerCase();
}

export function stemOf(path: string): string {
  const name = baseName(path);
  const dot = name.lastIndexOf('.');
  return dot > 0 ? name.slice(0, dot) : name;
}

/** Whether it starts at a root, a drive or a URL's scheme. */
export function isAbsolute(path: string): boolean {
  return /^([\\/]|[a-z][a-z\d+.-]*:[\\/]|[a-z]:)/i.test(path);
}

/** With forward slashes, and with `..` nowhere but at the start. */
export function tidyPath(path: string): string {
  if (isAbsolute(path)) return path.replaceAll('\\', '/');
  const steps: string[] = [];
  for (const step of path.split(/[\\/]/)) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** Whether a tidy path leads out of the folder that it starts from. */
export function leavesFolder(path: string): boolean {
  return isAbsolute(path) || path === '..' || path.startsWith('../');
}

/** Equal for names that Windows or macOS would take for one. */
export function foldName(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

/** A reference's path, and its query from the "?" on, which may be empty. */
export function splitQuery(reference: string): [path: string, query: string] {
  const at = reference.indexOf('?');
  // Windows starts a long path with \\?\.
  return at < 0 || /^[\\/]{2}\?/.test(reference) ? [reference, ''] : [reference.slice(0, at), reference.slice(at)];
}

/**
 * Undoes the percent escapes of a URL's path, unless they are malformed, as in a name that was never escaped. A query
 * keeps its own, since a signature in it must reach the server as it is.
 */
export function unescapeUrl(text: string): string {
  const [path, query] = splitQuery(text);
  try {
    return decodeURIComponent(path) + query;
  } catch {
    return text;
  }
}
