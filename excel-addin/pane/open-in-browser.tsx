import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Language } from "../../core/text/language.js";
import { fragmentFor } from "../page/address.js";
import { paneText } from "./text.js";

function openPage(language: Language): void {
  const address = new URL(`./${fragmentFor(undefined, language)}`, location.href).href;
  if (Office.context.requirements.isSetSupported("OpenBrowserWindowApi", "1.1"))
    Office.context.ui.openBrowserWindow(address);
  else window.open(address);
}

/** Excel for Mac ignores a download from a task pane (office-js#2700), so there a download opens the page in a browser. */
export function OpenInBrowser({ language }: { language: Language }): JSX.Element {
  const text = paneText[language];
  useEffect(() => {
    const onClick = (event: MouseEvent): void => {
      if (!(event.target instanceof HTMLAnchorElement && event.target.download)) return;
      event.preventDefault();
      openPage(language);
    };
    document.addEventListener("click", onClick);
    return () => document.removeEventListener("click", onClick);
  }, [language]);
  return (
    <p class="note">
      {text.cannotSaveOnMac}{" "}
      <button type="button" class="link" onClick={() => openPage(language)}>
        {text.openInBrowser}
      </button>
    </p>
  );
}
