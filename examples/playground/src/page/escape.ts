/** An open dialog has the key to itself. */
export function onEscape(react: () => void): void {
  addEventListener('keydown', ({ key }) => {
    if (key === 'Escape' && !document.querySelector('dialog[open]')) react();
  });
}
