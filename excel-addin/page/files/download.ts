const KEPT_MS = 60_000;

export function download(contents: Blob, name: string): void {
  const href = URL.createObjectURL(contents);
  const link = Object.assign(document.createElement("a"), { href, download: name });
  // The pane on a Mac listens for this click, which it hears only from a link in the document.
  document.body.append(link);
  link.click();
  link.remove();
  // The browser reads it after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}
