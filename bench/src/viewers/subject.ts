// What a viewer's page offers to the benchmark that drags it.

export type Motion = 'turn' | 'explode' | 'cut';

/** The slider explodes or cuts the model. Each takes its value, from 0 to 1. */
export interface Subject {
  explode(share: number): void;
  cut(share: number): void;
  /** Numbers that change as the camera turns. */
  eye(): readonly number[];
}

/** Starts a viewer in a container, and calls `onPicture` after each picture that it shows. */
export type Opener = (
  container: HTMLElement,
  url: string,
  backEnd: string,
  onPicture: (isDraft: boolean) => void,
) => Promise<Subject>;

/** What happened since the last reading. Times are in milliseconds. */
export interface Reading {
  pictures: number;
  duration: number;
  /** The median time of the animation callbacks that drew a picture, or 0 where none did. */
  script: number;
  /** 0 where no task took over 50 ms, which is the least that a browser reports. */
  longestTask: number;
  /** The eye and the slider's value, to show that a drag did move something. */
  state: string;
}

/** At full travel, each part has moved this many times its distance from the model's centre. */
export const EXPLOSION = 0.6;

/** Gives the page the functions that the benchmark calls. */
export function offer(open: Opener): void {
  const slider = document.querySelector('input') as HTMLInputElement;
  let subject: Subject;
  let [pictures, longestTask, since, last, isSettled] = [0, 0, 0, 0, false];
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longestTask = Math.max(longestTask, duration);
  }).observe({ type: 'longtask' });
  const scripts: number[] = [];
  const request = requestAnimationFrame;
  Object.assign(globalThis, {
    requestAnimationFrame: (callback: FrameRequestCallback): number =>
      request((time) => {
        const [before, start] = [pictures, performance.now()];
        callback(time);
        if (pictures > before) scripts.push(performance.now() - start);
      }),
    async start(url: string, backEnd: string, motion: Motion): Promise<void> {
      subject = await open(document.querySelector('main') as HTMLElement, url, backEnd, (isDraft) => {
        pictures++;
        [last, isSettled] = [performance.now(), !isDraft];
      });
      if (motion === 'turn') return;
      slider.oninput = () => subject[motion](slider.valueAsNumber);
      subject[motion](slider.valueAsNumber);
    },
    isAtRest: (): boolean => isSettled && performance.now() - last > 700,
    read(): Reading {
      const reading = {
        pictures,
        duration: performance.now() - since,
        longestTask,
        script: scripts.sort((a, b) => a - b)[scripts.length >> 1] ?? 0,
        state: `${subject.eye()} ${slider.value}`,
      };
      [pictures, longestTask, since, scripts.length] = [0, 0, performance.now(), 0];
      return reading;
    },
  });
}
