import { t as describePatch } from "./description.js";
import { _ as shorten } from "./paths.js";
import { hasHeaderToRead, i as isPlaceholder, n as fieldsNamed, r as headerFieldsOf, t as YOCTO_STATUSES } from "./check-headers.js";
// src/rules/headers/inventory.ts
const CVE_ID = /CVE-\d{4}-\d{4,}/gi;
const LONGEST_TEXT = 300;
const COMMIT_URL = /https?:\/\/\S*(\/(commits?|commitdiff|changeset|rev|ci|\+)\/[0-9a-f]{7,}|[?;&](id|h)=[0-9a-f]{7,})/;
const SUBMISSION_URL = /https?:\/\/\S*\/(pulls?|merge[_-]requests|pull-requests)\/\d|https?:\/\/\S*(lists?\.|lore\.|patchwork|pipermail|mailman|mail-archive|inbox\.|marc\.info|\/patches\/)/;
function inventoryOf({ patches }) {
	return patches.filter(hasHeaderToRead).map((patch) => {
		const fields = headerFieldsOf(patch);
		const { author, message } = describePatch(patch.headers);
		const [subject] = message.split("\n", 1);
		const person = author && (author.email ? `${author.name} <${author.email}>` : author.name);
		return {
			name: patch.entry.name,
			subject: subject ? shorten(subject, LONGEST_TEXT) : void 0,
			author: person && shorten(person, LONGEST_TEXT),
			status: yoctoStatus(fields) ?? buildrootStatus(fields) ?? dep3Status(fields),
			cves: cvesOf(patch, fields, message)
		};
	});
}
function valueOf(fields, name) {
	return fieldsNamed(fields, name)[0]?.value;
}
function yoctoStatus(fields) {
	const word = valueOf(fields, "Upstream-Status")?.match(/^[\w-]*/)[0];
	if (word === void 0) return void 0;
	return YOCTO_STATUSES.find((status) => status.toLowerCase() === word.toLowerCase()) ?? "Other";
}
function buildrootStatus(fields) {
	const value = valueOf(fields, "Upstream");
	if (value === void 0) return void 0;
	if (/^(N\/A|not applicable)/i.test(value)) return "Inappropriate";
	if (SUBMISSION_URL.test(value)) return "Submitted";
	return COMMIT_URL.test(value) ? "Backport" : "Other";
}
function dep3Status(all) {
	const fields = all.filter(({ value }) => !isPlaceholder(value));
	if (valueOf(fields, "Applied-Upstream") || /^(upstream|backport)\b/i.test(valueOf(fields, "Origin") ?? "")) return "Backport";
	const forwarded = valueOf(fields, "Forwarded") ?? (valueOf(fields, "Bug")?.startsWith("http") ? "yes" : void 0);
	if (forwarded === void 0) return void 0;
	if (/^not[- ]needed/i.test(forwarded)) return "Inappropriate";
	return /^(no|not[- ]yet)\b/i.test(forwarded) ? "Pending" : "Submitted";
}
function cvesOf({ entry }, fields, message) {
	const stated = fieldsNamed(fields, "CVE").map(({ value }) => value);
	const text = [entry.name, ...stated.length > 0 ? stated : [message]].join("\n");
	return [...new Set(text.match(CVE_ID)?.map((id) => id.toUpperCase()))].sort();
}
export { inventoryOf };
