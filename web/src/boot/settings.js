/**
 * Returns settings as they stand in a link, without the "#".
 * @param {string | Record<string, string | number | boolean | string[]>} settings
 */
export function toHash(settings) {
  if (typeof settings === "string") return settings.replace(/^#/, "");
  return new URLSearchParams(Object.entries(settings ?? {}).map(([name, value]) => [name, String(value)])).toString();
}
