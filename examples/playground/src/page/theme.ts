import type { State, Store } from '../store';
import { byId } from './elements';

/** The page is as light or dark as the system, until its button says otherwise. The pictures' paper goes along. */
export function followTheme(store: Store): void {
  const toggle = byId('theme');
  const system = matchMedia('(prefers-color-scheme: dark)');
  const choose = (theme: State['theme']): void =>
    store.set({ theme, paper: store.state.paper === 'none' ? 'none' : theme });
  toggle.onclick = () => choose(store.state.theme === 'dark' ? 'light' : 'dark');
  system.onchange = () => choose(system.matches ? 'dark' : 'light');
  store.watch(['theme'], ({ theme }) => {
    document.documentElement.dataset.theme = theme;
    toggle.ariaPressed = `${theme === 'dark'}`;
  });
}
