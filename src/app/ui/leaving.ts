/** Has the browser ask before the page is closed or reloaded, whenever `isUnsaved` says so. */
export function askBeforeLeaving(isUnsaved: () => boolean): void {
  addEventListener('beforeunload', (event) => {
    if (isUnsaved()) event.preventDefault();
  });
}
