// Recognises files that are given as a series by mistake: a patch, or an rpm spec.

const DIFF = /^(diff --git |--- .*\r*\n\+\+\+ .*\r*\n@@ |\*\*\* .*\r*\n--- .*\r*\n\*{15})/m
const RPM_SECTION = /^%(description|prep)\b/m

export function holdsDiff(text: string): boolean {
  return DIFF.test(text)
}

/** Says what the file is, so that its lines are not reported as missing patches. `pattern` is for the advice. */
export function whyNoSeries(text: string, pattern: string): string | undefined {
  const advice = `Set "queue" to a file that lists the patches, one on each line, or to a pattern like ${pattern}.`
  if (holdsDiff(text)) return `This is a patch, not a series. ${advice}`
  return RPM_SECTION.test(text) ? `This is an rpm spec, not a series. ${advice}` : undefined
}
