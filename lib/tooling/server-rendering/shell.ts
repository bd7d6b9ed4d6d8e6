/** The HTML before and after the app's, as the functions of `viewright/server` take it. */
export type Shell = [before: string, after: string];

const OUTLET = '<!--app-->';

/** Cuts the page in two where the app goes. */
export function shellOf(html: string): Shell {
  const parts = html.split(OUTLET);
  if (parts.length === 2) return parts as Shell;
  throw new Error(
    `index.html must have one ${OUTLET}, where the server's HTML goes, and has ${parts.length - 1}.`,
  );
}
