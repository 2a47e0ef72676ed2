import type { LoadProgress, Warning } from '@viewplane/io';
import type { Choices } from './choices';
import type { Faults } from './faults';
import type { Loading } from './loading';
import type { Shadow } from './shadow';

/** How an element stands. */
export interface Status {
  readonly choices: Choices;
  /** There is none while it waits to come near the screen. */
  readonly loading: Loading | undefined;
  readonly hasPicture: boolean;
}

/** Sources of faults after which no picture is on its way. */
const FATAL = ['model', 'update', 'picture'];

/** Tells the page how an element is getting on: by events, and by the poster, the progress bar and the message. */
export class Reporter {
  readonly #host: HTMLElement;
  readonly #shadow: Shadow;
  readonly #faults: Faults;

  constructor({ host, shadow, faults }: { host: HTMLElement; shadow: Shadow; faults: Faults }) {
    this.#host = host;
    this.#shadow = shadow;
    this.#faults = faults;
  }

  /** All that shows follows from the status, so nothing can be left behind. */
  report({ choices, loading, hasPicture }: Status): void {
    const shadow = this.#shadow;
    const faults = this.#faults;
    shadow.label(choices.alt ?? '3D model');
    shadow.showPoster(hasPicture ? undefined : choices.poster);
    shadow.showProgress(loading && !FATAL.some((source) => faults.has(source)) ? loading.share : null);
    shadow.showMessages(faults.messages);
    // Until it loads, the script that will listen may not have run.
    for (const error of loading ? faults.takeNews() : [])
      this.#host.dispatchEvent(new ErrorEvent('error', { error, message: error.message }));
  }

  tellProgress({ stage, done: loaded, total }: LoadProgress): void {
    if (stage === 'read')
      this.#host.dispatchEvent(new ProgressEvent('progress', { loaded, total, lengthComputable: !!total }));
  }

  tellLoaded(): void {
    this.#host.dispatchEvent(new Event('load'));
  }

  warn(warning: Warning): void {
    const event = new CustomEvent('warning', { detail: warning, cancelable: true });
    if (this.#host.dispatchEvent(event)) console.warn(warning.message);
  }
}
