import { hash } from "node:crypto";
// src/stack/trailers.ts
function withoutTrailers(text) {
	return text.includes("Qgate-") ? text.replace(/(?<=^|\n)Qgate-(Patch|Queue|Seal):[^\n]*\n?/g, "") : text;
}
function normalizedMessage(message) {
	return withoutTrailers(message).replace(/\s+/g, " ").trim();
}
function modeAndId(entry) {
	return entry ? `${entry.mode.toString(8)} ${entry.id}` : "";
}
function hashOfChanges(changes) {
	const rows = changes.map(({ path, from, to }) => `${path}\0${modeAndId(from)}\0${modeAndId(to)}`);
	return hash("sha256", rows.sort().join("\0")).slice(0, 16);
}
function hashOfMessage(message) {
	return hash("sha256", normalizedMessage(message)).slice(0, 10);
}
function hashOfFile({ entry, contentId }) {
	return hash("sha256", `${entry.strip} ${entry.reverse ? "R" : "-"} ${contentId}`).slice(0, 10);
}
function hashOfSource(prefix) {
	return hash("sha256", prefix).slice(0, 4);
}
function hashOfAuthor({ name, email }) {
	return hash("sha256", `${name}${email}`.replace(/[^a-z0-9\x80-\uffff]/gi, "")).slice(0, 6);
}
function readSeal(seal) {
	const [version, changes = "", message = "", file = "", source = "", author] = seal.split(":");
	return version === "2" ? {
		changes,
		message,
		file,
		source,
		author
	} : void 0;
}
function sealedMessage({ message: text, author }, patch, { queue, prefix }, changes) {
	const endsInTrailers = /\n\n[\w-]+: .*(\n[\w-]+: .*)*$/.test(text.slice(-2e3));
	const seal = [
		2,
		hashOfChanges(changes),
		hashOfMessage(text),
		hashOfFile(patch),
		hashOfSource(prefix),
		hashOfAuthor(author)
	].join(":");
	const trailers = `Qgate-Patch: ${patch.entry.name}\nQgate-Queue: ${queue}\nQgate-Seal: ${seal}\n`;
	return `${text}\n${endsInTrailers ? "" : "\n"}${trailers}`;
}
function readTrailers(message) {
	const last = (key) => [...message.matchAll(new RegExp(`^Qgate-${key}: (.*)$`, "gm"))].at(-1)?.[1];
	const [patch, queue] = [last("Patch"), last("Queue")];
	return patch && queue ? {
		patch,
		queue,
		seal: last("Seal") ?? ""
	} : void 0;
}
export { withoutTrailers as a, sealedMessage as i, readSeal as n, readTrailers as r, hashOfSource as t };
