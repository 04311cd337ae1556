// The hosts of Excel on the web, which may frame the pane. Microsoft publishes no list of them.
const OFFICE_FRAMES = [
  "*.officeapps.live.com",
  "onedrive.live.com",
  "*.office.com",
  "*.office.net",
  "*.office365.com",
  "*.microsoft365.com",
  "*.sharepoint.com",
  "*.cloud.microsoft",
  "*.microsoft.com",
  // Companies that use Defender for Cloud Apps reach Excel through this proxy.
  "*.mcas.ms",
];
const OFFICE_SCRIPTS = "https://appsforoffice.microsoft.com https://ajax.aspnetcdn.com";

export function contentSecurityPolicy(moreFrames: readonly string[]): string {
  return [
    "default-src 'self'",
    `script-src 'self' ${OFFICE_SCRIPTS}`,
    `connect-src 'self' ${OFFICE_SCRIPTS}`,
    // Excel on the web adds inline styles to the pane.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    // The workbook's zip library starts its workers from blobs.
    "worker-src 'self' blob:",
    "object-src 'none'",
    "base-uri 'none'",
    `frame-ancestors 'self' ${[...OFFICE_FRAMES, ...moreFrames].map((host) => `https://${host}`).join(" ")}`,
  ].join("; ");
}
